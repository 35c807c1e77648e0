package dev.satisfier.blackbox.parsing;

import static dev.satisfier.blackbox.parsing.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Mismatch;
import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.Spec;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.Date;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Times and the JDK's value types, as people write them. */
class SpellingsTest {
  @Spec(allowNulls = true)
  record Times(
      Instant instant,
      OffsetDateTime offset,
      ZonedDateTime zoned,
      LocalDateTime local,
      Year year,
      Date date) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-04-03T10:15:00Z",
        "2024-04-03 10:15:00Z",
        "2024-04-03t10:15:00z",
        "2024-04-03T10:15:00+0000",
        "2024-04-03 10:15:00.000+00:00",
        "2024-04-03T12:15+0200"
      })
  @SuppressWarnings("JavaUtilDate")
  void eachSpellingOfOneMomentIsRead(String text) {
    Times times =
        SpellingsTest_TimesSatisfier.parse(
                Map.of("instant", text, "offset", text, "zoned", text, "date", text))
            .value();
    assertThat(
            List.of(
                times.instant(),
                times.offset().toInstant(),
                times.zoned().toInstant(),
                times.date().toInstant()))
        .containsOnly(Instant.parse("2024-04-03T10:15:00Z"));
  }

  @Test
  void aMissingOrSurplusOffsetIsNamedAsTheCause() {
    assertThat(
            SpellingsTest_TimesSatisfier.parse(
                    json("{'instant':'2024-04-03 10:15:00','local':'2024-04-03T10:15:00Z'}"))
                .result()
                .mismatches())
        .map(Mismatch::message)
        .satisfiesExactly(
            first -> assertThat(first).startsWith("must have an offset from UTC"),
            second -> assertThat(second).startsWith("must be a local time"));
  }

  @Test
  void aYearMayBeANumberButAnInstantMayNot() {
    assertThat(
            SpellingsTest_TimesSatisfier.parse(json("{'year':2024,'local':'2024-04-03 10:15'}"))
                .value()
                .year())
        .isEqualTo(Year.of(2024));
    assertThat(
            Faults.of(
                SpellingsTest_TimesSatisfier.parse(json("{'instant':1712139300,'year':2024.5}"))))
        .containsExactly("instant:type", "year:type");
  }

  @Spec(allowNulls = true)
  record Values(
      Locale locale,
      Currency currency,
      Charset charset,
      Path path,
      URL url,
      EnumSet<DayOfWeek> days,
      EnumMap<DayOfWeek, Integer> hours) {}

  @Test
  void valueTypesAreRead() {
    Values values =
        SpellingsTest_ValuesSatisfier.parse(
                json(
                    "{'locale':'de_CH','currency':'EUR','charset':'utf8','path':'no/such','url':'https://example.invalid/a','days':['FRIDAY','MONDAY'],'hours':{'MONDAY':8}}"))
            .value();
    assertThat(
            List.of(
                values.locale(),
                values.currency(),
                values.charset(),
                values.path(),
                values.url().toString(),
                values.days(),
                values.hours()))
        .containsExactly(
            Locale.forLanguageTag("de-CH"),
            Currency.getInstance("EUR"),
            StandardCharsets.UTF_8,
            Path.of("no", "such"),
            "https://example.invalid/a",
            EnumSet.of(DayOfWeek.MONDAY, DayOfWeek.FRIDAY),
            Map.of(DayOfWeek.MONDAY, 8));
  }

  @Test
  void eachBadValueIsAMismatch() {
    assertThat(
            Faults.of(
                SpellingsTest_ValuesSatisfier.parse(
                    json(
                        "{'locale':'not a locale','currency':'EURO','charset':'?','path':'a\\u0000','url':'/a','days':['MONDAY','MONDAY',null],'hours':{'X':1}}"))))
        .containsExactly(
            "locale:type",
            "currency:type",
            "charset:type",
            "path:type",
            "url:type",
            "days[1]:unique",
            "days[2]:required",
            "hours.X:oneOf");
  }

  @Test
  void everyLocaleIsReadAsTagAndAsItPrints() {
    for (Locale locale : Locale.getAvailableLocales()) {
      if (!locale.getLanguage().isEmpty() && locale.getVariant().isEmpty()) {
        for (String text : List.of(locale.toLanguageTag(), locale.toString())) {
          assertThat(SpellingsTest_ValuesSatisfier.parse(Map.of("locale", text)).value().locale())
              .as(text)
              .isEqualTo(locale);
        }
      }
    }
  }

  record Settings(
      @Default("en-GB") Locale locale,
      @Default("EUR") Currency currency,
      @Default("[]") EnumSet<DayOfWeek> days) {}

  @Test
  void theyCanHaveDefaults() {
    assertThat(SpellingsTest_SettingsSatisfier.parse(Map.of()).value())
        .isEqualTo(
            new Settings(Locale.UK, Currency.getInstance("EUR"), EnumSet.noneOf(DayOfWeek.class)));
  }
}
