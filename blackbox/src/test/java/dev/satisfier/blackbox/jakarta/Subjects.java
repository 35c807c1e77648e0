package dev.satisfier.blackbox.jakarta;

import java.math.BigDecimal;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.chrono.HijrahDate;
import java.time.chrono.JapaneseDate;
import java.time.chrono.MinguoDate;
import java.time.chrono.ThaiBuddhistDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each type that the built-in constraints support, with those constraints and values to try. */
final class Subjects {
  record Subject(String type, List<String> constraints, List<?> values) {}

  private static final List<String> SIGNS =
      List.of("@Positive", "@PositiveOrZero", "@Negative", "@NegativeOrZero");
  private static final List<String> SMALL =
      List.of(
          "@NotNull",
          "@Min(0)",
          "@Max(0)",
          "@Min(-10)",
          "@Max(10)",
          "@Min(127)",
          "@Max(100000)",
          "@DecimalMin(\"0.1\")",
          "@DecimalMax(\"0.3\")",
          "@DecimalMin(\"0\")",
          "@DecimalMin(value = \"10\", inclusive = false)",
          "@DecimalMax(value = \"0\", inclusive = false)",
          "@DecimalMax(value = \"1E+2\", inclusive = false)");
  private static final List<String> LARGE =
      List.of(
          "@Min(16777217)",
          "@Max(16777215)",
          "@Min(9007199254740993L)",
          "@Min(Long.MAX_VALUE)",
          "@Max(Long.MIN_VALUE)",
          "@DecimalMax(\"9007199254740992.5\")");
  private static final List<String> DIGITS =
      List.of(
          "@Digits(integer = 2, fraction = 1)",
          "@Digits(integer = 1, fraction = 0)",
          "@Digits(integer = 18, fraction = 2)",
          "@Digits(integer = 19, fraction = 40)");
  private static final List<String> FRACTIONS =
      join(DIGITS, List.of("@Digits(integer = 0, fraction = 2)"));
  private static final List<String> BOUNDS = join(SIGNS, SMALL, LARGE);
  private static final List<String> SIZES =
      List.of(
          "@NotEmpty",
          "@Size(min = 2)",
          "@Size(max = 1)",
          "@Size(min = 2, max = 2)",
          "@Size(min = 1, max = 3)");
  private static final List<String> TEXT =
      List.of(
          "@NotBlank",
          "@Null",
          "@Pattern(regexp = \"[a-z]+\")",
          "@Pattern(regexp = \"a|k|\u00e9\", flags = Pattern.Flag.CASE_INSENSITIVE)",
          "@Pattern(regexp = \"a|k|\u00e9\", flags = {Pattern.Flag.CASE_INSENSITIVE, Pattern.Flag.UNICODE_CASE})",
          "@Pattern(regexp = \"a.*\", flags = Pattern.Flag.DOTALL)",
          "@Pattern(regexp = \"a.*\", flags = Pattern.Flag.UNIX_LINES)",
          "@Pattern(regexp = \"a$\\\\s^b\", flags = Pattern.Flag.MULTILINE)",
          "@Pattern(regexp = \"a b # two\", flags = Pattern.Flag.COMMENTS)",
          "@Pattern(regexp = \"\u00e9\", flags = Pattern.Flag.CANON_EQ)",
          "@Pattern(regexp = \"(.)\\\\1\")",
          "@Pattern(regexp = \"a.*\") @Pattern(regexp = \".*b\")",
          "@Size.List({@Size(min = 1), @Size(max = 2)})");
  private static final List<String> EMAILS =
      List.of("@Email", "@Email(regexp = \".*\\\\.com\", flags = Pattern.Flag.CASE_INSENSITIVE)");
  private static final List<String> TENSES =
      List.of("@Past", "@PastOrPresent", "@Future", "@FutureOrPresent");

  private final List<Subject> subjects = new ArrayList<>();
  private final EdgeValues edges;

  private Subjects(EdgeValues edges) {
    this.edges = edges;
  }

  static List<Subject> all(Random random, int addresses) {
    Subjects all = new Subjects(new EdgeValues(random));
    all.numbers();
    all.texts(addresses);
    all.containers();
    all.times();
    return all.subjects;
  }

  private void numbers() {
    List<BigDecimal> decimals = edges.decimals();
    List<String> narrow = join(SIGNS, SMALL, DIGITS);
    List<String> wide = join(BOUNDS, DIGITS);
    add("byte Byte", narrow, map(decimals, BigDecimal::byteValue));
    add("short Short", narrow, map(decimals, BigDecimal::shortValue));
    add("int Integer", narrow, map(decimals, BigDecimal::intValue));
    add("long Long", wide, map(decimals, BigDecimal::longValue));
    add("BigInteger", wide, map(decimals, BigDecimal::toBigInteger));
    add("BigDecimal", join(BOUNDS, FRACTIONS), decimals);
    add("float Float", BOUNDS, edges.floats());
    add("double Double", BOUNDS, edges.doubles());
    // For NaN and infinity Hibernate Validator's @Digits throws. Above 2^24 and 2^53 its verdict
    // follows toString, which differs among JDKs.
    List<Float> floats = edges.floats().stream().filter(f -> Math.abs(f) < 0x1p24).toList();
    List<Double> doubles = edges.doubles().stream().filter(d -> Math.abs(d) < 0x1p53).toList();
    add("float", FRACTIONS, floats);
    add("Double", FRACTIONS, doubles);
    List<Number> exact =
        join(
            decimals,
            map(decimals, BigDecimal::toBigInteger),
            map(decimals, BigDecimal::longValue),
            map(decimals, BigDecimal::byteValue),
            map(decimals, value -> new AtomicLong(value.longValue())));
    add("Number", BOUNDS, join(exact, edges.floats(), edges.doubles()));
    add("Number", FRACTIONS, join(exact, floats, doubles));
    add(
        "OptionalInt",
        join(narrow, List.of("@Null")),
        join(
            map(decimals, value -> OptionalInt.of(value.intValue())),
            List.of(OptionalInt.empty())));
    add(
        "OptionalLong",
        wide,
        join(
            map(decimals, value -> OptionalLong.of(value.longValue())),
            List.of(OptionalLong.empty())));
    add(
        "OptionalDouble",
        BOUNDS,
        join(map(edges.doubles(), OptionalDouble::of), List.of(OptionalDouble.empty())));
    add(
        "boolean Boolean",
        List.of("@AssertTrue", "@AssertFalse", "@NotNull"),
        List.of(true, false));
    add("Object", List.of("@Null", "@NotNull"), List.of("", 0));
  }

  private void texts(int addresses) {
    add("String", join(BOUNDS, FRACTIONS), edges.numerals());
    add("CharSequence", join(SIGNS, SMALL, DIGITS), map(edges.numerals(), StringBuilder::new));
    add("String", join(TEXT, SIZES), edges.texts());
    add(
        "StringBuilder",
        join(TEXT, SIZES, EMAILS),
        map(join(edges.texts(), edges.addresses(0)), StringBuilder::new));
    add("String", EMAILS, edges.addresses(addresses));
  }

  private void containers() {
    sized("List<String> Collection<?>", size -> Collections.nCopies(size, null));
    sized("Set<Integer>", size -> new HashSet<>(IntStream.range(0, size).boxed().toList()));
    sized(
        "Map<Integer,Integer>",
        size -> {
          Map<Integer, Integer> map = new HashMap<>();
          IntStream.range(0, size).forEach(i -> map.put(i, null));
          return map;
        });
    sized("String[]", String[]::new);
    sized("int[][]", int[][]::new);
    sized("boolean[]", boolean[]::new);
    sized("byte[]", byte[]::new);
    sized("char[]", char[]::new);
    sized("short[]", short[]::new);
    sized("int[]", int[]::new);
    sized("long[]", long[]::new);
    sized("float[]", float[]::new);
    sized("double[]", double[]::new);
  }

  private void times() {
    timed("Instant", ZonedDateTime::toInstant);
    timed("LocalDate", LocalDate::from);
    timed("LocalDateTime", LocalDateTime::from);
    timed("LocalTime", LocalTime::from);
    timed("MonthDay", MonthDay::from);
    timed("OffsetDateTime", OffsetDateTime::from);
    timed("OffsetTime", OffsetTime::from);
    timed("Year", Year::from);
    timed("YearMonth", YearMonth::from);
    timed("ZonedDateTime", time -> time);
    timed("HijrahDate", HijrahDate::from);
    timed("JapaneseDate", JapaneseDate::from);
    timed("MinguoDate", MinguoDate::from);
    timed("ThaiBuddhistDate", ThaiBuddhistDate::from);
    timed("Date", time -> Date.from(time.toInstant()));
    timed("java.sql.Date", time -> new java.sql.Date(time.toInstant().toEpochMilli()));
    timed("java.sql.Timestamp", time -> Timestamp.from(time.toInstant()));
    timed("Calendar GregorianCalendar", GregorianCalendar::from);
  }

  private void sized(String types, IntFunction<Object> ofSize) {
    add(types, SIZES, IntStream.range(0, 5).mapToObj(ofSize).toList());
  }

  private void timed(String types, Function<ZonedDateTime, Object> convert) {
    add(types, TENSES, edges.moments(convert));
  }

  private void add(String types, List<String> constraints, List<?> values) {
    for (String type : types.split(" ", -1)) {
      List<Object> all = new ArrayList<>(values);
      if (!type.matches("[a-z]+")) {
        all.add(null);
      }
      subjects.add(new Subject(type, constraints, all));
    }
  }

  private static <A, B> List<B> map(List<A> values, Function<A, B> convert) {
    return values.stream().map(convert).distinct().toList();
  }

  @SafeVarargs
  private static <T> List<T> join(List<? extends T>... lists) {
    Stream.Builder<T> all = Stream.builder();
    for (List<? extends T> list : lists) {
      list.forEach(all);
    }
    return all.build().toList();
  }
}
