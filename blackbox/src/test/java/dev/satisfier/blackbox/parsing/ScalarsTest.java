package dev.satisfier.blackbox.parsing;

import static dev.satisfier.blackbox.parsing.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.annotation.Spec;
import dev.satisfier.data.ParseOptions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScalarsTest {
  enum Tier {
    FREE,
    PRO
  }

  @Spec(allowNulls = true, parse = true)
  record Any(
      Byte b,
      Short s,
      Integer i,
      Long l,
      BigInteger big,
      Float f,
      Double d,
      BigDecimal dec,
      Number n,
      Boolean flag,
      Character c,
      String text,
      Tier tier,
      UUID uuid,
      URI uri,
      Instant instant,
      LocalDate date,
      LocalTime time,
      LocalDateTime local,
      OffsetDateTime offset,
      ZonedDateTime zoned,
      Year year,
      YearMonth month,
      MonthDay day,
      Duration duration,
      Period period,
      ZoneId zone,
      Object any) {}

  @Spec
  record Primitives(byte b, short s, int i, long l, float f, double d, boolean flag, char c) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          b        | -128                        | -128
          s        | 3.0                         | 3
          i        | 3e2                         | 300
          i        | -0.0                        | 0
          i        | 0e999999999                 | 0
          l        | 9223372036854775807         | 9223372036854775807
          big      | 1e20                        | 100000000000000000000
          f        | 0.1                         | 0.1
          f        | 1.00000017881393432617187499| 1.0000001
          d        | 1e-999999999                | 0.0
          d        | 7                           | 7.0
          dec      | 2.50                        | 2.50
          dec      | 1e999999999                 | 1E+999999999
          n        | 4                           | 4
          flag     | true                        | true
          c        | 'x'                         | x
          tier     | 'PRO'                       | PRO
          uuid     | '123e4567-e89b-12d3-a456-426614174000' | 123e4567-e89b-12d3-a456-426614174000
          uri      | 'https://example.com/a'     | https://example.com/a
          instant  | '2020-01-01T01:00:00+01:00' | 2020-01-01T00:00:00Z
          date     | '2020-02-29'                | 2020-02-29
          time     | '10:15'                     | 10:15
          local    | '2020-02-29T10:15'          | 2020-02-29T10:15
          offset   | '2020-02-29T10:15+02:00'    | 2020-02-29T10:15+02:00
          zoned    | '2020-02-29T10:15+01:00[Europe/Paris]' | 2020-02-29T10:15+01:00[Europe/Paris]
          year     | '2020'                      | 2020
          month    | '2020-02'                   | 2020-02
          day      | '--02-29'                   | --02-29
          duration | 'PT90M'                     | PT1H30M
          period   | 'P1Y'                       | P1Y
          zone     | 'Europe/Paris'              | Europe/Paris
          any      | [1]                         | [1]
          """)
  void readsWhatTheTypeHolds(String key, String input, String value) {
    Any parsed = ScalarsTest_AnySatisfier.parse(json("{'" + key + "': " + input + "}")).value();
    assertThat(parsed.toString().replace("Any[", " ").replaceAll("]$", ","))
        .contains(" " + key + "=" + value + ",");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          b        | 128          | must be an integer in [-128...127]
          i        | 3.5          | must be an integer
          i        | '3'          | must be an integer
          i        | 3000000000   | must be an integer in [-2147483648...2147483647]
          i        | 1e999999999  | must be an integer in [-2147483648...2147483647]
          i        | 1e-999999999 | must be an integer
          l        | 9223372036854775808 | must be an integer in [-9223372036854775808...9223372036854775807]
          big      | 1e999999999  | must be an integer in (-1E+1000...1E+1000)
          f        | 1e39         | must be a number in [-3.4028235E+38...3.4028235E+38]
          d        | 1e999999999  | must be a number in [-1.7976931348623157E+308...1.7976931348623157E+308]
          dec      | true         | must be a number
          flag     | 'true'       | must be true or false
          flag     | 1            | must be true or false
          c        | 'xy'         | must be text of type Character, such as "a"
          text     | 3            | must be text
          tier     | 0            | must be text
          tier     | 'pro'        | must be one of "FREE", "PRO"; did you mean "PRO"?
          tier     | 'ENTERPRISE' | must be one of "FREE", "PRO"
          uuid     | '1-2-3-4-5'  | must be text of type UUID, such as "123e4567-e89b-12d3-a456-426614174000"
          uri      | 'a b'        | must be text of type URI, such as "https://example.com/a"
          date     | '29.02.2020' | must be text of type LocalDate, such as "2020-12-31"
          instant  | 1517966773   | must be text of type Instant, such as "2020-12-31T23:59:00Z"
          """)
  void cutsAndConvertsNothing(String key, String input, String message) {
    Result result = ScalarsTest_AnySatisfier.parse(json("{'" + key + "': " + input + "}")).result();
    assertThat(result.mismatches()).map(Mismatch::toString).containsExactly(key + " " + message);
  }

  @Test
  void readsEveryPrimitive() {
    Object tree =
        json("{'b': 1, 's': 2, 'i': 3, 'l': 4, 'f': 0.5, 'd': 0.25, 'flag': true, 'c': 'x'}");
    assertThat(ScalarsTest_PrimitivesSatisfier.parse(tree).value())
        .isEqualTo(new Primitives((byte) 1, (short) 2, 3, 4, 0.5f, 0.25, true, 'x'));
  }

  @Test
  void aPrimitiveIsRequired() {
    assertThat(
            Faults.of(
                ScalarsTest_PrimitivesSatisfier.parse(
                    json("{'b': null, 's': 2, 'i': 3, 'l': 4, 'f': 5, 'd': 6, 'flag': true}"))))
        .containsExactly("b:required", "c:required");
  }

  @Test
  void aFloatMeansItsShortestDecimal() {
    Any parsed = ScalarsTest_AnySatisfier.parse(Map.of("d", 0.3f, "dec", 0.1, "i", 3.0f)).value();
    assertThat(List.<Object>of(parsed.d(), parsed.dec(), parsed.i()))
        .containsExactly(0.3, new BigDecimal("0.1"), 3);
  }

  @Test
  void convertsTextOnRequest() {
    ParseOptions options = ParseOptions.defaults().convertText();
    Any parsed =
        ScalarsTest_AnySatisfier.parse(
                Map.of("i", "3", "flag", "TRUE", "dec", "1.50", "text", "7"), options)
            .value();
    assertThat(List.<Object>of(parsed.i(), parsed.flag(), parsed.dec(), parsed.text()))
        .containsExactly(3, true, new BigDecimal("1.50"), "7");
    assertThat(
            Faults.of(
                ScalarsTest_AnySatisfier.parse(
                    Map.of("i", "3.5", "l", "", "d", "NaN", "flag", "yes", "text", 7), options)))
        .containsExactly("i:type", "l:type", "d:type", "flag:type", "text:type");
  }
}
