package dev.satisfier.processor.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How {@code parse} reads a type as a whole.
 *
 * @param keepsKeys whether it has a key style of its own
 * @param isWrapper whether its one component is read from the bare input
 * @param creator what makes it from keys, in place of the canonical constructor
 * @param delegate what makes it from one value
 * @param delegatesObjects whether an object goes to the delegate too
 * @param tag how input names the member, which for a record it need not do
 * @param names what such a tag calls this record
 * @param unhonoured a Jackson annotation that {@code parse} passes over
 */
public record TypeInput(
    IgnoredKeys ignoredKeys,
    boolean keepsKeys,
    boolean ignoresCase,
    boolean isWrapper,
    @Nullable Creator creator,
    @Nullable UserFunction delegate,
    boolean delegatesObjects,
    @Nullable MemberTag tag,
    List<String> names,
    @Nullable String unhonoured) {

  /**
   * A {@code @JsonCreator} that takes properties.
   *
   * @param factory the static method, or null for a constructor
   */
  public record Creator(@Nullable String factory, List<Property> parameters) {}

  /** The input of a class, which is never parsed. */
  public static final TypeInput NONE =
      new TypeInput(
          IgnoredKeys.NONE, false, false, false, null, null, false, null, List.of(), null);

  /** Returns the input of a sealed interface. */
  public static TypeInput ofSealed(MemberTag tag, @Nullable String unhonoured) {
    return new TypeInput(
        IgnoredKeys.NONE, false, false, false, null, null, false, tag, List.of(), unhonoured);
  }

  /** Returns this input without the creators that Jackson's annotations name. */
  public TypeInput withoutCreators() {
    return new TypeInput(
        ignoredKeys, keepsKeys, ignoresCase, isWrapper, null, null, false, tag, names, unhonoured);
  }

  /** Returns what is read from keys, given the components. */
  public List<Property> fields(List<Property> components) {
    return delegatesObjects ? List.of() : creator != null ? creator.parameters() : components;
  }

  /** Returns the places that are read, given the components. */
  public Stream<TypeShape> places(List<Property> components) {
    return Stream.concat(
        fields(components).stream()
            .filter(field -> field.storedInput().isRead())
            .map(Property::shape),
        Stream.ofNullable(delegate).map(UserFunction::source));
  }
}
