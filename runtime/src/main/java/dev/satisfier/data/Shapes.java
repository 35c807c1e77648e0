package dev.satisfier.data;

import dev.satisfier.Expectation;
import dev.satisfier.internal.access.CoreAccess;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Expectations over a tree of {@code Map}, {@code List}, {@code String}, {@code Number}, {@code
 * Boolean} and null, such as a JSON library yields.
 *
 * <p>A missing key is not a null one. It satisfies {@code anything()}, {@link #absent}, {@link
 * #optional(Object)} and the negation of what it does not satisfy, and is otherwise {@code
 * required}. The input is never changed. A literal is copied when its shape is built, and one with
 * a key that is not a {@code String} throws {@link IllegalArgumentException} there.
 */
public final class Shapes {
  private Shapes() {}

  /**
   * Matches a literal loosely, at every depth. A map expects its keys and allows others; a list
   * expects its length, by position; a {@code Pattern} must be found in the text; a predicate is
   * itself; anything else expects an equal value.
   */
  public static Expectation<Object> shape(@Nullable Object literal) {
    return CoreAccess.expectationOf(LiteralReader.loose(literal));
  }

  /** Lets an expectation of any type, or a lambda, check a tree. Null expects null. */
  public static Expectation<Object> shape(@Nullable Predicate<?> expectation) {
    return shape((Object) expectation);
  }

  /**
   * Expects a deeply equal tree, with no other keys at any depth. Numbers compare by value. Nothing
   * in the literal is read as a rule, not even a predicate or a {@code Pattern}.
   */
  public static Expectation<Object> same(@Nullable Object literal) {
    return CoreAccess.expectationOf(LiteralReader.same(literal));
  }

  /**
   * Expects exactly the example's keys and its types, but not its values. A list may have any
   * length, and each element must be like one of the example's; an empty list takes any elements. A
   * predicate or a {@code Pattern} in the example is itself, so {@code optional(string())} marks a
   * key as optional.
   *
   * @throws IllegalArgumentException if the example holds a value of a type that no tree has
   */
  public static Expectation<Object> shapeOf(@Nullable Object example) {
    return CoreAccess.expectationOf(LiteralReader.example(example));
  }

  /** Expects a map. The methods of the result say what its keys hold. */
  public static ObjectShape object() {
    return ObjectShape.ANY;
  }

  /** Expects text. */
  public static Expectation<Object> string() {
    return CoreAccess.expectationOf(TreeType.STRING);
  }

  /** Expects text that satisfies {@code expectation}. */
  public static Expectation<Object> string(Predicate<? super String> expectation) {
    return narrowed(TreeType.STRING, expectation);
  }

  /** Expects a number other than NaN. */
  public static Expectation<Object> number() {
    return CoreAccess.expectationOf(TreeType.NUMBER);
  }

  /** Expects a number, other than NaN, that satisfies {@code expectation}. */
  public static Expectation<Object> number(Predicate<? super Number> expectation) {
    return narrowed(TreeType.NUMBER, expectation);
  }

  /** Expects a number of any type and size that has no fraction, such as 3 or 3.0. */
  public static Expectation<Object> integer() {
    return CoreAccess.expectationOf(TreeType.INTEGER);
  }

  /** Expects a number that has no fraction and satisfies {@code expectation}. */
  public static Expectation<Object> integer(Predicate<? super Number> expectation) {
    return narrowed(TreeType.INTEGER, expectation);
  }

  /** Expects true or false. */
  public static Expectation<Object> bool() {
    return CoreAccess.expectationOf(TreeType.BOOL);
  }

  /** Expects a boolean that satisfies {@code expectation}. */
  public static Expectation<Object> bool(Predicate<? super Boolean> expectation) {
    return narrowed(TreeType.BOOL, expectation);
  }

  /** Expects a list. */
  public static Expectation<Object> array() {
    return CoreAccess.expectationOf(TreeType.ARRAY);
  }

  /**
   * Expects a list that satisfies {@code expectation}.
   *
   * @param <E> lets {@code every(gt(0))} and the like fit. It is not checked, so give a lambda on
   *     the elements its type with {@link #string(Predicate)} or its like
   */
  public static <E> Expectation<Object> array(Predicate<? super List<E>> expectation) {
    return narrowed(TreeType.ARRAY, expectation);
  }

  /** Expects the key to be missing. A key that holds null is not. */
  public static Expectation<Object> absent() {
    return CoreAccess.expectationOf(PresenceChecks.ABSENT);
  }

  /** Expects the key to be there and not null. */
  public static Expectation<Object> defined() {
    return CoreAccess.expectationOf(PresenceChecks.DEFINED);
  }

  /** Expects a value other than null, false, zero, NaN and the empty text. */
  public static Expectation<Object> truthy() {
    return CoreAccess.expectationOf(PresenceChecks.TRUTHY);
  }

  /** Expects a missing key, null, or a value that matches as for {@link #shape(Object)}. */
  public static Expectation<Object> optional(@Nullable Object literal) {
    return CoreAccess.expectationOf(PresenceChecks.optional(LiteralReader.loose(literal)));
  }

  /** Expects a missing key, null, or a value that satisfies an expectation or a lambda. */
  public static Expectation<Object> optional(@Nullable Predicate<?> expectation) {
    return optional((Object) expectation);
  }

  /**
   * Checks a text such as {@code "3"} or {@code "true"} as the {@code BigDecimal} or boolean that
   * it spells, and any other value as it is: for forms, CSV and environment variables.
   *
   * @throws IllegalArgumentException if given the shape of a map or a list, since only the value
   *     itself is converted and not its parts
   */
  public static Expectation<Object> fromText(Predicate<?> expectation) {
    return CoreAccess.expectationOf(new FromText(CoreAccess.checkOf(expectation)));
  }

  private static Expectation<Object> narrowed(TreeType type, Predicate<?> expectation) {
    return CoreAccess.expectationOf(type.narrowedBy(CoreAccess.checkOf(expectation)));
  }
}
