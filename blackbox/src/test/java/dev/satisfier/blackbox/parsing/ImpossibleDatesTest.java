package dev.satisfier.blackbox.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Mismatch;
import dev.satisfier.annotation.Spec;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Text in the right form can still name a day or an hour that does not exist. */
class ImpossibleDatesTest {
  @Spec(allowNulls = true)
  record Times(
      LocalDate date,
      LocalTime time,
      LocalDateTime local,
      OffsetTime offsetTime,
      OffsetDateTime offset,
      ZonedDateTime zoned,
      Instant instant,
      YearMonth month,
      MonthDay day) {}

  @ParameterizedTest
  @CsvSource({
    "date,       2023-02-30,                              must be a date that exists",
    "date,       2023-02-29,                              must be a date that exists",
    "date,       2023-31-12,                              must be a date that exists",
    "date,       0000-00-00,                              must be a date that exists",
    "local,      2023-04-31T10:00,                        must be a date that exists",
    "offset,     2023-02-30T10:00+01:00,                  must be a date that exists",
    "zoned,      2023-02-30T10:00+01:00[Europe/Paris],    must be a date that exists",
    "instant,    2023-02-30T10:00:00Z,                    must be a date that exists",
    "month,      2023-13,                                 must be a date that exists",
    "day,        --02-30,                                 must be a date that exists",
    "time,       25:00,                                   must be a time that exists",
    "offsetTime, 10:61Z,                                  must be a time that exists",
    "local,      2023-02-28T25:00,                        must be a time that exists",
    "instant,    2023-02-28T10:61:00Z,                    must be a time that exists",
    "date,       30.02.2023,                              must be text of type LocalDate",
    "date,       2023-02-28T10:00,                        must be text of type LocalDate",
    "instant,    2023-02-28,                              must be text of type Instant",
    "zoned,      2023-02-28T10:00+01:00[Europe/Atlantis], must be text of type ZonedDateTime"
  })
  void theMessageTellsAWrongFormFromAWrongDayOrHour(String key, String text, String message) {
    Mismatch mismatch = onlyFault(key, text);

    assertThat(mismatch.message()).startsWith(message + ", such as \"");
    assertThat(mismatch.code()).isEqualTo("type");
    assertThat(mismatch.expected()).isEqualTo(onlyFault(key, "?").expected());
  }

  @Test
  void theMessageIsTranslated() {
    assertThat(onlyFault("date", "2023-02-30").message(Locale.GERMAN))
        .isEqualTo("muss ein Datum sein, das es gibt, etwa \"2020-12-31\"");
  }

  private static Mismatch onlyFault(String key, String text) {
    List<Mismatch> faults =
        ImpossibleDatesTest_TimesSatisfier.parse(Map.of(key, text)).result().mismatches();
    assertThat(faults).hasSize(1);
    return faults.get(0);
  }
}
