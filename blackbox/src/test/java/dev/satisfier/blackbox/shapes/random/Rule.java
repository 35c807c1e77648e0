package dev.satisfier.blackbox.shapes.random;

import static java.util.stream.Collectors.joining;

import dev.satisfier.Expectation;
import dev.satisfier.expect.Expectations;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;

/**
 * A constraint: its annotation, what it means in plain Java, and its twin in {@link Expectations}.
 *
 * @param declaration the source of a type that the annotation needs, or nothing
 */
record Rule(
    String source, String code, Predicate<Object> holds, Expectation<?> twin, String declaration) {
  static final Rule UNIQUE = new Rule("@Unique", "unique", value -> true, Expectations.unique());
  static final Rule NOT_EMPTY =
      new Rule("@NotEmpty", "notEmpty", value -> size(value) > 0, Expectations.notEmpty());

  /** Makes a secret of a type argument, and refuses nothing. */
  static final Rule SECRET =
      new Rule(
          "@Secret",
          "",
          value -> true,
          Expectations.anything(),
          "@Sensitive @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) @interface Secret {}");

  // In each pair, the predicate throws on values that the rule before it refuses.
  static final List<Rule> GUARDED_TEXT =
      List.of(
          length(3, 9),
          satisfies("Third", "String", "x.charAt(2) != 'm'", x -> ((String) x).charAt(2) != 'm'));
  static final List<Rule> GUARDED_NUMBER =
      List.of(
          choice(false, List.of(1)),
          satisfies(
              "Share",
              "Number",
              "6 / (x.intValue() - 1) > 0",
              x -> 6 / (((Number) x).intValue() - 1) > 0));
  static final List<Rule> GUARDED_COLLECTION =
      List.of(
          NOT_EMPTY, satisfies("Split", "Collection<?>", "6 / x.size() > 3", x -> 6 / size(x) > 3));

  Rule(String source, String code, Predicate<Object> holds, Expectation<?> twin) {
    this(source, code, holds, twin, "");
  }

  /** Returns rules for a scalar that some value satisfies together. */
  static List<Rule> forScalar(Class<?> type, Random random) {
    if (type == String.class) {
      return random.nextInt(8) == 0
          ? List.of(choice(true, List.of("a", "amz")))
          : some(text(random), random);
    } else if (type == DayOfWeek.class) {
      return some(
          List.of(choice(random.nextBoolean(), List.of(DayOfWeek.MONDAY, DayOfWeek.FRIDAY))),
          random);
    } else if (type == LocalDate.class) {
      LocalDate from = LocalDate.of(2020, 1, 1);
      return some(
          List.of(
              new Rule(
                  "@InRange(from = \"2020-01-01\", minOpen = true)",
                  "inRange",
                  value -> ((LocalDate) value).isAfter(from),
                  Expectations.inInterval(from, true, LocalDate.MAX, false))),
          random);
    } else if (type == boolean.class || type == Character.class) {
      return List.of();
    }
    return random.nextInt(8) == 0
        ? List.of(choice(true, List.of(1, 3)))
        : some(List.of(range(random), choice(false, List.of(1))), random);
  }

  static List<Rule> forContainer(boolean mayBeUnique, Random random) {
    int min = random.nextInt(2);
    int max = 1 + random.nextInt(2);
    List<Rule> rules = new ArrayList<>();
    rules.add(
        new Rule(
            "@Size(min = " + min + ", max = " + max + ")",
            "size",
            value -> size(value) >= min && size(value) <= max,
            Expectations.size(min, max)));
    rules.add(NOT_EMPTY);
    if (mayBeUnique) {
      rules.add(UNIQUE);
    }
    return some(rules, random);
  }

  /** Returns whether two scalars are equal, numbers by value. */
  static boolean same(Object a, Object b) {
    if (a instanceof Number x && b instanceof Number y && isFinite(x) && isFinite(y)) {
      return decimal(x).compareTo(decimal(y)) == 0;
    }
    return Objects.equals(a, b);
  }

  private static List<Rule> text(Random random) {
    int min = random.nextInt(3);
    int max = 3 + random.nextInt(3);
    return List.of(
        text(
            "@NotBlank",
            "notBlank",
            text -> !text.replace('\u00a0', ' ').isBlank(),
            Expectations.notBlank()),
        text(
            "@StartsWith(\"a\")",
            "startsWith",
            text -> text.startsWith("a"),
            Expectations.startsWith("a")),
        text(
            "@EndsWith(\"z\")", "endsWith", text -> text.endsWith("z"), Expectations.endsWith("z")),
        text(
            "@Contains(\"m\")", "contains", text -> text.contains("m"), Expectations.contains("m")),
        text(
            "@Matches(\"[a-z]+\")",
            "matches",
            text -> text.matches("[a-z]+"),
            Expectations.matches("[a-z]+")),
        length(min, max),
        choice(false, List.of("az", "b")));
  }

  private static Rule length(int min, int max) {
    return text(
        "@Length(min = " + min + ", max = " + max + ")",
        "length",
        text -> text.codePoints().count() >= min && text.codePoints().count() <= max,
        Expectations.length(min, max));
  }

  private static Rule satisfies(String name, String type, String body, Predicate<Object> holds) {
    return new Rule(
        "@Satisfies(" + name + ".class)",
        "satisfies",
        holds,
        Expectations.satisfies(name, holds),
        "static class %s implements Predicate<%2$s> { public boolean test(%2$s x) { return %3$s; } }"
            .formatted(name, type, body));
  }

  private static Rule text(
      String source, String code, Predicate<String> holds, Expectation<?> twin) {
    return new Rule(source, code, value -> holds.test((String) value), twin);
  }

  private static Rule range(Random random) {
    long min = random.nextInt(3) - 2L;
    long max = 3L + random.nextInt(3);
    boolean minOpen = random.nextBoolean();
    boolean maxOpen = random.nextBoolean();
    Predicate<Object> holds =
        value -> {
          if (!isFinite((Number) value)) {
            return false;
          }
          int low = decimal((Number) value).compareTo(BigDecimal.valueOf(min));
          int high = decimal((Number) value).compareTo(BigDecimal.valueOf(max));
          return (minOpen ? low > 0 : low >= 0) && (maxOpen ? high < 0 : high <= 0);
        };
    return new Rule(
        "@InRange(min = %s, max = %s, minOpen = %s, maxOpen = %s)"
            .formatted(min, max, minOpen, maxOpen),
        "inRange",
        holds,
        Expectations.inInterval(min, minOpen, max, maxOpen));
  }

  private static Rule choice(boolean allows, List<?> listed) {
    return new Rule(
        (allows ? "@OneOf" : "@NoneOf")
            + listed.stream().map(each -> "\"" + each + "\"").collect(joining(", ", "({", "})")),
        allows ? "oneOf" : "noneOf",
        value -> listed.stream().anyMatch(each -> same(each, value)) == allows,
        allows ? Expectations.oneOf(listed.toArray()) : Expectations.noneOf(listed.toArray()));
  }

  private static List<Rule> some(List<Rule> rules, Random random) {
    List<Rule> shuffled = new ArrayList<>(rules);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, Math.min(rules.size(), random.nextInt(4)));
  }

  private static int size(Object value) {
    if (value instanceof String text) {
      return text.length();
    }
    return value instanceof Map<?, ?> map ? map.size() : ((Collection<?>) value).size();
  }

  static boolean isFinite(Number number) {
    return Double.isFinite(number.doubleValue());
  }

  static BigDecimal decimal(Number number) {
    return new BigDecimal(number.toString());
  }
}
