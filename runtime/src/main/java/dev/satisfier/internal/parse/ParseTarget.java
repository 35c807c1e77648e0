package dev.satisfier.internal.parse;

import dev.satisfier.internal.value.TypeModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type that can be parsed: how its parts are read, and how it is made of them. Generated code
 * supplies this.
 */
public interface ParseTarget {
  TypeModel model();

  /** Returns how to read each property or, for a sealed interface, each member. */
  TypeInputs inputs(List<ValueDecoder> typeArguments);

  /** Returns the key that tells a sealed interface's members apart, or null for a record. */
  @Nullable String discriminator();

  IgnoredKeys ignoredKeys();

  /** Returns whether a value of this type can hold another. */
  boolean isRecursive();

  /** Calls the constructor or the creator, with a value for each field. */
  @Nullable Object construct(@Nullable Object[] values) throws Exception;

  /** Like {@link #construct}, with the values that a direct reading gives. */
  @Nullable Object read(DirectParse parse) throws Exception;

  /** Returns false once the type is known to have no rules across properties. */
  boolean mayHaveChecks();

  /** Reports the rules of one property. */
  void explainProperty(String name, @Nullable Object value, ParseReport report);

  /** Reports the rules across properties. */
  void explainChecks(Object value, ParseReport report);

  /** Returns whether this type, or one of its type arguments, can hold a secret. */
  default boolean mayHoldSecrets(List<ValueDecoder> typeArguments) {
    return model().catalog().hasSensitive()
        || typeArguments.stream().anyMatch(argument -> argument.reader().mayHoldSecrets());
  }
}
