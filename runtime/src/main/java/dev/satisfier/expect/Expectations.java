package dev.satisfier.expect;

import dev.satisfier.Expectation;
import dev.satisfier.format.Format;
import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.check.AllOf;
import dev.satisfier.internal.check.AnyOf;
import dev.satisfier.internal.check.EqualTo;
import dev.satisfier.internal.check.Not;
import dev.satisfier.internal.check.UserPredicate;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.TextRules;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.ValueText;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The built-in expectations.
 *
 * <p>Each is total: null or a value of another type is a mismatch, never an exception, and is never
 * converted. Wherever one takes a {@code Predicate}, it takes a lambda or any expectation. A lambda
 * is not called with null, and an exception from it propagates. A senseless argument throws {@code
 * IllegalArgumentException} at once.
 *
 * <p>Numbers compare by value across types, and a float or a double means its shortest decimal.
 * Times with an offset are ordered by instant.
 */
public final class Expectations {
  // A value's type is not tied to T. That would refuse nothing inside a builder, yet it would stop
  // equalTo(1) from testing a long, and javac from joining entry("a", ...) with entry("b", ...).

  private Expectations() {}

  /** Holds for any value, for null and for a missing key. */
  public static <T> Expectation<T> anything() {
    return of(AllOf.ANYTHING);
  }

  /** Holds for a deeply equal value, and reports the deepest places that differ. */
  public static <T> Expectation<T> equalTo(@Nullable Object value) {
    return of(new EqualTo(value, TypeCatalog.EMPTY));
  }

  /** Holds exactly when {@link #equalTo} does not. */
  public static <T> Expectation<T> notEqualTo(@Nullable Object value) {
    return of(
        new Not(new EqualTo(value, TypeCatalog.EMPTY), equal -> Reason.of("notEqualTo", equal)));
  }

  /** Holds for a value that deeply equals one of these. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <T, V> Expectation<T> oneOf(@Nullable V... values) {
    return of(new OneOfValues(FactoryArguments.values("oneOf", values), true));
  }

  /** Holds for a value that deeply equals an element of the collection. */
  public static <T> Expectation<T> oneOf(Collection<?> values) {
    return oneOf(values.toArray());
  }

  /** Holds for a value that deeply equals none of these. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <T, V> Expectation<T> noneOf(@Nullable V... values) {
    return of(new OneOfValues(FactoryArguments.values("noneOf", values), false));
  }

  /** Holds for a value that deeply equals no element of the collection. */
  public static <T> Expectation<T> noneOf(Collection<?> values) {
    return noneOf(values.toArray());
  }

  /** Holds for null, but not for a missing key. */
  public static <T> Expectation<T> isNull() {
    return of(NullCheck.IS_NULL);
  }

  /** Holds for any value but null. */
  public static <T> Expectation<T> notNull() {
    return of(NullCheck.NOT_NULL);
  }

  /** Holds for null, and for a value that satisfies {@code expectation}. */
  public static <T> Expectation<T> nullOr(Predicate<? super T> expectation) {
    return of(Conditional.nullOr(CoreAccess.checkOf(expectation)));
  }

  /** Holds for this very object. */
  public static <T> Expectation<T> sameAs(@Nullable Object value) {
    return of(new SameInstance(value, TypeCatalog.EMPTY));
  }

  /** Holds for an instance of {@code type}. */
  public static <T> Expectation<T> instanceOf(Class<?> type) {
    return of(new InstanceOf(type, null));
  }

  /** Holds for an instance of {@code type} that satisfies {@code expectation}. */
  public static <T, S> Expectation<T> instanceOf(Class<S> type, Predicate<? super S> expectation) {
    return of(new InstanceOf(type, CoreAccess.checkOf(expectation)));
  }

  /** Names a predicate. Its message is "must satisfy" and the description. */
  public static <T> Expectation<T> satisfies(String description, Predicate<? super T> predicate) {
    Objects.requireNonNull(predicate, "predicate");
    return of(
        new UserPredicate(
            ValueText.line(Objects.requireNonNull(description, "description")), predicate));
  }

  /** Holds exactly when {@code expectation} does not, which is most often so for null. */
  public static <T> Expectation<T> not(Predicate<? super T> expectation) {
    return of(new Not(CoreAccess.checkOf(expectation)));
  }

  /** Holds when all do, and reports the faults of each. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <T> Expectation<T> allOf(Predicate<? super T>... expectations) {
    return of(AllOf.of(FactoryArguments.someChecks("allOf", expectations)));
  }

  /** Holds when one does. If one failed only inside the value, the closest such is reported. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <T> Expectation<T> anyOf(Predicate<? super T>... expectations) {
    return of(AnyOf.of(FactoryArguments.someChecks("anyOf", expectations)));
  }

  /** Holds unless the value satisfies {@code condition} and fails {@code expectation}. */
  public static <T> Expectation<T> when(
      Predicate<? super T> condition, Predicate<? super T> expectation) {
    return of(Conditional.when(CoreAccess.checkOf(condition), CoreAccess.checkOf(expectation)));
  }

  /** Holds for a number from {@code min} to {@code max}, both included. */
  public static <T extends Number> Expectation<T> inRange(long min, long max) {
    return of(RangeCheck.between("inRange", min, false, max, false));
  }

  /** Holds for a number from {@code min} to {@code max}, both included. */
  public static <T extends Number> Expectation<T> inRange(float min, float max) {
    return of(RangeCheck.between("inRange", min, false, max, false));
  }

  /** Holds for a number from {@code min} to {@code max}, both included. */
  public static <T extends Number> Expectation<T> inRange(double min, double max) {
    return of(RangeCheck.between("inRange", min, false, max, false));
  }

  /** Holds for a character from {@code min} to {@code max}, both included. */
  public static Expectation<Character> inRange(char min, char max) {
    return of(RangeCheck.between("inRange", min, false, max, false));
  }

  /** Holds for a value from {@code min} to {@code max}, both included. */
  public static <T extends Comparable<? super T>> Expectation<T> inRange(T min, T max) {
    return of(RangeCheck.between("inRange", min, false, max, false));
  }

  /** Holds for a number between the bounds, of which an open one is left out. */
  public static <T extends Number> Expectation<T> inInterval(
      long min, boolean minOpen, long max, boolean maxOpen) {
    return of(RangeCheck.between("inInterval", min, minOpen, max, maxOpen));
  }

  /** Holds for a number between the bounds, of which an open one is left out. */
  public static <T extends Number> Expectation<T> inInterval(
      float min, boolean minOpen, float max, boolean maxOpen) {
    return of(RangeCheck.between("inInterval", min, minOpen, max, maxOpen));
  }

  /** Holds for a number between the bounds, of which an open one is left out. */
  public static <T extends Number> Expectation<T> inInterval(
      double min, boolean minOpen, double max, boolean maxOpen) {
    return of(RangeCheck.between("inInterval", min, minOpen, max, maxOpen));
  }

  /** Holds for a character between the bounds, of which an open one is left out. */
  public static Expectation<Character> inInterval(
      char min, boolean minOpen, char max, boolean maxOpen) {
    return of(RangeCheck.between("inInterval", min, minOpen, max, maxOpen));
  }

  /** Holds for a value between the bounds, of which an open one is left out. */
  public static <T extends Comparable<? super T>> Expectation<T> inInterval(
      T min, boolean minOpen, T max, boolean maxOpen) {
    return of(RangeCheck.between("inInterval", min, minOpen, max, maxOpen));
  }

  /** Holds for a number greater than {@code bound}. */
  public static <T extends Number> Expectation<T> gt(long bound) {
    return of(RangeCheck.gt(bound));
  }

  /** Holds for a number greater than {@code bound}. */
  public static <T extends Number> Expectation<T> gt(float bound) {
    return of(RangeCheck.gt(bound));
  }

  /** Holds for a number greater than {@code bound}. */
  public static <T extends Number> Expectation<T> gt(double bound) {
    return of(RangeCheck.gt(bound));
  }

  /** Holds for a character greater than {@code bound}. */
  public static Expectation<Character> gt(char bound) {
    return of(RangeCheck.gt(bound));
  }

  /** Holds for a value greater than {@code bound}. */
  public static <T extends Comparable<? super T>> Expectation<T> gt(T bound) {
    return of(RangeCheck.gt(bound));
  }

  /** Holds for a number that is at least {@code bound}. */
  public static <T extends Number> Expectation<T> ge(long bound) {
    return of(RangeCheck.ge(bound));
  }

  /** Holds for a number that is at least {@code bound}. */
  public static <T extends Number> Expectation<T> ge(float bound) {
    return of(RangeCheck.ge(bound));
  }

  /** Holds for a number that is at least {@code bound}. */
  public static <T extends Number> Expectation<T> ge(double bound) {
    return of(RangeCheck.ge(bound));
  }

  /** Holds for a character that is at least {@code bound}. */
  public static Expectation<Character> ge(char bound) {
    return of(RangeCheck.ge(bound));
  }

  /** Holds for a value that is at least {@code bound}. */
  public static <T extends Comparable<? super T>> Expectation<T> ge(T bound) {
    return of(RangeCheck.ge(bound));
  }

  /** Holds for a number less than {@code bound}. */
  public static <T extends Number> Expectation<T> lt(long bound) {
    return of(RangeCheck.lt(bound));
  }

  /** Holds for a number less than {@code bound}. */
  public static <T extends Number> Expectation<T> lt(float bound) {
    return of(RangeCheck.lt(bound));
  }

  /** Holds for a number less than {@code bound}. */
  public static <T extends Number> Expectation<T> lt(double bound) {
    return of(RangeCheck.lt(bound));
  }

  /** Holds for a character less than {@code bound}. */
  public static Expectation<Character> lt(char bound) {
    return of(RangeCheck.lt(bound));
  }

  /** Holds for a value less than {@code bound}. */
  public static <T extends Comparable<? super T>> Expectation<T> lt(T bound) {
    return of(RangeCheck.lt(bound));
  }

  /** Holds for a number that is at most {@code bound}. */
  public static <T extends Number> Expectation<T> le(long bound) {
    return of(RangeCheck.le(bound));
  }

  /** Holds for a number that is at most {@code bound}. */
  public static <T extends Number> Expectation<T> le(float bound) {
    return of(RangeCheck.le(bound));
  }

  /** Holds for a number that is at most {@code bound}. */
  public static <T extends Number> Expectation<T> le(double bound) {
    return of(RangeCheck.le(bound));
  }

  /** Holds for a character that is at most {@code bound}. */
  public static Expectation<Character> le(char bound) {
    return of(RangeCheck.le(bound));
  }

  /** Holds for a value that is at most {@code bound}. */
  public static <T extends Comparable<? super T>> Expectation<T> le(T bound) {
    return of(RangeCheck.le(bound));
  }

  /** Holds for a number above zero. */
  public static <T extends Number> Expectation<T> positive() {
    return of(RangeCheck.above(Reason.of("positive"), 0, true));
  }

  /** Holds for zero and above, so not for NaN. */
  public static <T extends Number> Expectation<T> notNegative() {
    return of(RangeCheck.above(Reason.of("notNegative"), 0, false));
  }

  /** Holds for a number below zero. */
  public static <T extends Number> Expectation<T> negative() {
    return of(RangeCheck.below(Reason.of("negative"), 0, true));
  }

  /** Holds for zero and below, so not for NaN. */
  public static <T extends Number> Expectation<T> notPositive() {
    return of(RangeCheck.below(Reason.of("notPositive"), 0, false));
  }

  /** Holds for a number at most {@code tolerance} away from {@code value}, in exact decimals. */
  public static <T extends Number> Expectation<T> closeTo(Number value, Number tolerance) {
    return of(RangeCheck.closeTo(value, tolerance));
  }

  /** Holds for text that starts with {@code prefix}. */
  public static <T extends CharSequence> Expectation<T> startsWith(String prefix) {
    return of(TextCheck.part("startsWith", prefix, String::startsWith));
  }

  /** Holds for text that ends with {@code suffix}. */
  public static <T extends CharSequence> Expectation<T> endsWith(String suffix) {
    return of(TextCheck.part("endsWith", suffix, String::endsWith));
  }

  /** Holds for text that has {@code part} in it. For a collection, see {@link #includes}. */
  public static <T extends CharSequence> Expectation<T> contains(String part) {
    return of(TextCheck.part("contains", part, String::contains));
  }

  /** Holds when the whole text matches. */
  public static <T extends CharSequence> Expectation<T> matches(String regex) {
    return matches(Pattern.compile(regex));
  }

  /** Holds when the whole text matches. */
  public static <T extends CharSequence> Expectation<T> matches(Pattern pattern) {
    return of(new PatternCheck(pattern, true));
  }

  /** Holds when a part of the text matches. */
  public static <T extends CharSequence> Expectation<T> containsMatch(String regex) {
    return containsMatch(Pattern.compile(regex));
  }

  /** Holds when a part of the text matches. */
  public static <T extends CharSequence> Expectation<T> containsMatch(Pattern pattern) {
    return of(new PatternCheck(pattern, false));
  }

  /** Holds for text of {@code min} to {@code max} code points. */
  public static <T extends CharSequence> Expectation<T> length(int min, int max) {
    return of(
        new TextCheck(
            FactoryArguments.count("length", min, max),
            text -> TextRules.hasLength(text, min, max)));
  }

  /** Holds for text with a character that is not Unicode white space. */
  public static <T extends CharSequence> Expectation<T> notBlank() {
    return of(new TextCheck(Reason.of("notBlank"), TextRules::isNotBlank));
  }

  /** Holds for text in a format. */
  public static <T extends CharSequence> Expectation<T> hasFormat(Format format) {
    return of(new TextCheck(Reason.of("hasFormat." + format.name(), format.name()), format::test));
  }

  /** Holds when each element does, and reports at each that fails. */
  public static <E> Expectation<Iterable<? extends E>> every(Predicate<? super E> expectation) {
    return of(new EveryElement(CoreAccess.checkOf(expectation)));
  }

  /** Holds when at least one element does. */
  public static <E> Expectation<Iterable<? extends E>> some(Predicate<? super E> expectation) {
    return of(new ElementsInOrder("some", List.of(CoreAccess.checkOf(expectation))));
  }

  /** Holds when no element does. */
  public static <E> Expectation<Iterable<? extends E>> none(Predicate<? super E> expectation) {
    return of(NoElement.none(CoreAccess.checkOf(expectation)));
  }

  /** Expects all the elements, by position. Reports at each that fails, is missing or is extra. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <E> Expectation<Iterable<? extends E>> elements(
      Predicate<? super E>... expectations) {
    return of(new ElementsByPosition(FactoryArguments.checks(expectations), true));
  }

  /** Expects all the elements, in any order: each has an expectation to itself. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <E> Expectation<Iterable<? extends E>> inAnyOrder(
      Predicate<? super E>... expectations) {
    return of(new ElementsInAnyOrder(FactoryArguments.checks(expectations), true));
  }

  /** Expects some of the elements, in this order, with gaps allowed. With none, any list. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <E> Expectation<Iterable<? extends E>> has(Predicate<? super E>... expectations) {
    return of(new ElementsInOrder("has", FactoryArguments.checks(expectations)));
  }

  /** Expects some of the elements, in any order: each expectation has an element to itself. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <E> Expectation<Iterable<? extends E>> hasAll(
      Predicate<? super E>... expectations) {
    return of(new ElementsInAnyOrder(FactoryArguments.someChecks("hasAll", expectations), false));
  }

  /** Expects the first elements, by position. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <E> Expectation<Iterable<? extends E>> startsWithElements(
      Predicate<? super E>... expectations) {
    return of(
        new ElementsByPosition(
            FactoryArguments.someChecks("startsWithElements", expectations), false));
  }

  /** Holds when each value deeply equals some element. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <T extends Iterable<?>, V> Expectation<T> includes(@Nullable V... values) {
    return of(new IncludedValues(FactoryArguments.values("includes", values)));
  }

  /** Holds when no element deeply equals one of the values. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <T extends Iterable<?>, V> Expectation<T> excludes(@Nullable V... values) {
    return of(NoElement.excludes(FactoryArguments.values("excludes", values)));
  }

  /**
   * Holds when no element deeply equals this collection as a whole.
   *
   * @deprecated That is seldom meant, and the mistake would pass unseen. Write {@code
   *     excludes(values.toArray())}, or {@code none(equalTo(values))} for a nested collection.
   */
  @Deprecated
  public static <T extends Iterable<?>> Expectation<T> excludes(Collection<?> values) {
    return excludes(new Object[] {values});
  }

  /** Holds for a collection, a map or an array with {@code min} to {@code max} elements. */
  public static <T> Expectation<T> size(int min, int max) {
    return of(SizeCheck.size(min, max));
  }

  /** Holds for a collection, a map, an array or a text that has something in it. */
  public static <T> Expectation<T> notEmpty() {
    return of(SizeCheck.NOT_EMPTY);
  }

  /** Holds when no two elements are deeply equal, and reports at each repeat. */
  public static <T extends Iterable<?>> Expectation<T> unique() {
    return of(new UniqueElements(TypeCatalog.EMPTY));
  }

  /** Holds for a map whose value for {@code key} satisfies {@code expectation}. */
  public static <V> Expectation<Map<?, ? extends V>> entry(
      @Nullable Object key, Predicate<? super V> expectation) {
    return of(new MapValue(key, CoreAccess.checkOf(expectation), TypeCatalog.EMPTY));
  }

  /** Holds for an {@code Optional} whose content is there and satisfies {@code expectation}. */
  public static <V> Expectation<Optional<? extends V>> present(Predicate<? super V> expectation) {
    return of(new OptionalContent(CoreAccess.checkOf(expectation)));
  }

  /** Checks a part of a class that has no satisfier, and reports its faults under {@code name}. */
  public static <T, V> Expectation<T> property(
      String name,
      Function<? super T, ? extends @Nullable V> getter,
      Predicate<? super V> expectation) {
    return of(new GetterCheck(name, getter, CoreAccess.checkOf(expectation)));
  }

  private static <T> Expectation<T> of(ValueCheck check) {
    return CoreAccess.expectationOf(check);
  }
}
