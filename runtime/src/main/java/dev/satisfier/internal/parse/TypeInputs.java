package dev.satisfier.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a record or a sealed interface is read. Generated code fills it in, before a reader sees it.
 */
public final class TypeInputs {
  /** The components or a creator's parameters, in their order, or a sealed interface's members. */
  public final List<InputField> fields = new ArrayList<>();

  /** Whether the style of the call leaves the keys alone. */
  public boolean keepsKeys;

  public boolean ignoresCase;

  /** Whether the one field is read from the bare input. */
  public boolean isWrapper;

  /** Whether the fields are a creator's parameters, so that only its result can be checked. */
  public boolean hasCreator;

  /** Makes the whole record from one value. */
  public @Nullable ValueDecoder delegate;

  /** Whether an object is read by the fields, and only other input by the delegate. */
  public boolean delegatesOnlyBareValues;

  /** How input names the member. For a record, input may leave that out. */
  public @Nullable MemberTag tag;

  /** What such a tag calls this record. */
  public List<String> names = List.of();

  /** The name of the member to read when the input names none that is known. */
  public @Nullable String defaultMember;
}
