package dev.satisfier.processor.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value that an instance gives under a name: a record's component, or the result of a constrained
 * getter.
 *
 * @param comparedAs the classes that tell which values can equal one of its type, in the order of
 *     the source
 * @param input how {@code parse} finds it, or null if it is computed and so never read
 */
public record Property(
    String name,
    Accessor accessor,
    TypeShape shape,
    boolean sensitive,
    List<TypeRef> comparedAs,
    @Nullable Input input,
    SourceSite site) {
  /** How generated code gets a property's value from an instance. */
  public record Accessor(String member, Kind kind) {
    /** What the member is. */
    public enum Kind {
      /** A method that gives what the instance stores. */
      METHOD,
      /** A method that may compute its result, from secrets too, and may throw. */
      COMPUTING_METHOD,
      FIELD,
      /** None: the property is the instance itself, for a class-level constraint. */
      WHOLE
    }

    public Accessor(String method) {
      this(method, Kind.METHOD);
    }
  }

  /**
   * How {@code parse} finds a property in its input.
   *
   * @param jacksonName what Jackson's annotations call it, which {@code @Key} does not change
   * @param isIgnored whether input must not set it
   * @param filter the keys that are passed over inside its value
   * @param fallback its {@code @Default}, if any
   */
  public record Input(
      InputName name,
      String jacksonName,
      boolean isIgnored,
      IgnoredKeys filter,
      @Nullable AnnotationUse fallback) {
    public String key() {
      return name.key();
    }

    /** Returns whether {@code parse} ever has to make a value for it. */
    public boolean isRead() {
      return !isIgnored || fallback != null;
    }
  }

  /** Returns this property as one that builders and comparisons see, though no parser reads it. */
  public Property listed() {
    Input plain =
        new Input(
            new InputName(name, false, List.of(), false), name, false, IgnoredKeys.NONE, null);
    return new Property(name, accessor, shape, sensitive, comparedAs, plain, site);
  }

  /** Returns whether the instance is made from it, as opposed to computing it. */
  public boolean isStored() {
    return input != null;
  }

  /** Returns the input of a stored property. */
  public Input storedInput() {
    return Objects.requireNonNull(input);
  }
}
