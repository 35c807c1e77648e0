package dev.satisfier.blackbox.jakarta;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/** Values at and around the edges of the constraints that the differential test declares. */
final class EdgeValues {
  private static final List<String> LOCAL =
      List.of(
          "a",
          "Z9",
          ".",
          ".",
          "\"",
          "\"a b\"",
          "\\",
          "\\\"",
          "\\\\",
          "@",
          "+",
          "-",
          "(",
          ",",
          " ",
          "\t",
          "\u00e9",
          "\u007f",
          "\ud83d\ude00",
          "\ud83d",
          "x".repeat(31),
          "x".repeat(32));
  private static final List<String> DOMAIN =
      List.of(
          "b",
          "b",
          "com",
          "0",
          ".",
          ".",
          ".",
          "-",
          "_",
          "!",
          "[",
          " ",
          "\u00fc",
          "\u00df",
          "\u3002",
          "\u00ad",
          "\u05d0",
          "\u0080",
          "\ud83d\ude00",
          "xn--",
          "y".repeat(62),
          "y".repeat(63) + ".",
          ("y".repeat(61) + ".").repeat(4));
  private static final List<String> LITERAL =
      List.of(
          ":",
          ":",
          "::",
          "::",
          "1",
          "1:",
          "1:2:",
          "a:B:c:",
          "0:",
          "ffff:",
          "fe80:",
          "FE80::",
          "12345",
          "%e0",
          "%",
          "1.2.3.4",
          "255.0.09.1",
          "256.1.1.1",
          "001.1.1.1",
          "g");
  private static final List<String> NUMERAL =
      List.of("0", "0", "1", "5", "10", "99", ".", ".", "-", "+", "e", "E-", "\u0661", " ", "x");

  private final Random random;

  EdgeValues(Random random) {
    this.random = random;
  }

  List<BigDecimal> decimals() {
    List<BigDecimal> values = new ArrayList<>();
    Stream.of(
            "0",
            "0.00",
            "0E+5",
            "0.05",
            "0.1",
            "0.3",
            "0.5",
            "1",
            "1.10",
            "9.99",
            "10",
            "10.5",
            "99",
            "99.9",
            "100",
            "1E+2",
            "127",
            "128",
            "32767",
            "16777216",
            "16777217",
            "2147483647",
            "9007199254740992",
            "9007199254740993",
            "9223372036854775807",
            "9223372036854775808",
            "1e-400",
            "1e400")
        .map(BigDecimal::new)
        .forEach(
            edge -> {
              for (String step : List.of("1", "-1", "1e-30", "-1e-30")) {
                values.add(edge.add(new BigDecimal(step)));
              }
              values.add(edge);
            });
    for (int i = 0; i < 40; i++) {
      values.add(new BigDecimal(BigInteger.valueOf(random.nextInt(20_000)), random.nextInt(5)));
    }
    return values.stream().flatMap(value -> Stream.of(value, value.negate())).toList();
  }

  List<Double> doubles() {
    return Stream.concat(
            Stream.of(Double.NaN, -0.0, Double.MAX_VALUE),
            decimals().stream()
                .map(BigDecimal::doubleValue)
                .flatMap(d -> Stream.of(d, Math.nextUp(d), Math.nextDown(d))))
        .distinct()
        .toList();
  }

  List<Float> floats() {
    return doubles().stream()
        .map(Double::floatValue)
        .flatMap(f -> Stream.of(f, Math.nextUp(f), Math.nextDown(f)))
        .distinct()
        .toList();
  }

  List<String> numerals() {
    List<String> texts =
        new ArrayList<>(
            List.of(
                "",
                "NaN",
                "Infinity",
                "-0",
                "1e2147483646",
                "1e-2147483647",
                "1e99999999999",
                "1e000000000001",
                "0x1",
                "1_0",
                "1d"));
    decimals().forEach(value -> texts.add(value.toString()));
    for (int i = 0; i < 600; i++) {
      texts.add(joined(NUMERAL, 5));
    }
    return texts;
  }

  List<String> texts() {
    List<String> pieces =
        List.of(
            "a",
            "b",
            "A",
            "k",
            "\u212a",
            "\u00e9",
            "\u00c9",
            "e\u0301",
            "1",
            " ",
            "\n",
            "\r",
            "\0",
            "\u001f",
            "\u0085",
            "\u00a0",
            "\u2003",
            "\ud83d\ude00",
            "\ud83d");
    List<String> texts = new ArrayList<>(pieces);
    texts.addAll(List.of("", "ab", "aa", "a\nb", "a\rb", "a\n"));
    for (int i = 0; i < 300; i++) {
      texts.add(joined(pieces, 4));
    }
    return texts;
  }

  List<String> addresses(int count) {
    List<String> texts =
        new ArrayList<>(
            List.of("", "@", "a", "a@", "@b", "a@b", "A@B.COM", "a@[1.2.3.999]", "a@[]", "a@["));
    for (char c = 0; c < 0x82; c++) {
      for (String form : List.of("%s@b", "\"%s\"@b", "\"\\%s\"@b", "a@%s", "a@b%sc")) {
        texts.add(form.formatted(c));
      }
    }
    for (int length = 1; length < 10; length++) {
      texts.add("a@" + ("y".repeat(61) + ".").repeat(4) + "z".repeat(length));
    }
    for (int i = 0; i < count; i++) {
      texts.add(joined(LOCAL, 5) + "@b.com");
      texts.add("a@" + joined(DOMAIN, 5));
      texts.add("a@[" + (i % 8 == 0 ? "" : "IPv6:") + joined(LITERAL, 5) + "]");
    }
    return texts;
  }

  /** Returns moments around now in several zones, each turned into one type. */
  <T> List<T> moments(Function<ZonedDateTime, T> convert) {
    List<ZonedDateTime> moments = new ArrayList<>();
    List<Duration> steps = new ArrayList<>();
    Stream.of(
            "PT0S", "PT0.000000001S", "PT0.001S", "PT1S", "PT30M", "P1D", "P31D", "P366D", "P9000D")
        .map(Duration::parse)
        .forEach(steps::add);
    for (int i = 0; i < 10; i++) {
      steps.add(Duration.ofSeconds(random.nextInt(200_000)));
    }
    for (Duration step : steps) {
      for (String zone : List.of("America/New_York", "-05:00", "Z", "+14:00", "-12:00")) {
        moments.add(Hibernate.NOW.plus(step).withZoneSameInstant(ZoneId.of(zone)));
        moments.add(Hibernate.NOW.minus(step).withZoneSameInstant(ZoneId.of(zone)));
      }
    }
    return moments.stream().map(convert).distinct().toList();
  }

  private String joined(List<String> pieces, int most) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(most); i >= 0; i--) {
      text.append(pieces.get(random.nextInt(pieces.size())));
    }
    return text.toString();
  }
}
