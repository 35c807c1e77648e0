package dev.satisfier.blackbox.rules;

import static dev.satisfier.blackbox.rules.Verdicts.assertFaults;
import static dev.satisfier.blackbox.rules.Verdicts.assertValid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.SpecOptions;
import dev.satisfier.annotation.Future;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.NotEmpty;
import dev.satisfier.annotation.Past;
import dev.satisfier.annotation.Spec;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TimeRulesTest {
  private static final ZonedDateTime NOW = ZonedDateTime.parse("2020-06-15T12:00:00+14:00");
  private static final SpecOptions OPTIONS =
      SpecOptions.defaults().clock(Clock.fixed(NOW.toInstant(), NOW.getZone()));

  record Before(
      @Past Instant instant,
      @Past OffsetDateTime offset,
      @Past ZonedDateTime zoned,
      @Past LocalDateTime local,
      @Past LocalDate date,
      @Past YearMonth month,
      @Past Year year,
      @Past MonthDay day,
      @Past LocalTime time,
      @Past OffsetTime offsetTime) {
    static Before of(ZonedDateTime at) {
      return new Before(
          at.toInstant(),
          OffsetDateTime.from(at),
          at,
          LocalDateTime.from(at),
          LocalDate.from(at),
          YearMonth.from(at),
          Year.from(at),
          MonthDay.from(at),
          LocalTime.from(at),
          OffsetTime.from(at));
    }
  }

  record After(
      @Future Instant instant,
      @Future OffsetDateTime offset,
      @Future ZonedDateTime zoned,
      @Future LocalDateTime local,
      @Future LocalDate date,
      @Future YearMonth month,
      @Future Year year,
      @Future MonthDay day,
      @Future LocalTime time,
      @Future OffsetTime offsetTime) {
    static After of(ZonedDateTime at) {
      return new After(
          at.toInstant(),
          OffsetDateTime.from(at),
          at,
          LocalDateTime.from(at),
          LocalDate.from(at),
          YearMonth.from(at),
          Year.from(at),
          MonthDay.from(at),
          LocalTime.from(at),
          OffsetTime.from(at));
    }
  }

  record Bounded(
      @InRange(to = "2020-06-14T22:00:00Z") Instant instant,
      @InRange(to = "2020-06-14T22:00:00Z") OffsetDateTime offset,
      @InRange(to = "2020-06-15T00:00:00+02:00[Europe/Paris]") ZonedDateTime zoned,
      @InRange(to = "2020-06-15T12:00:00") LocalDateTime local,
      @InRange(to = "2020-06-15") LocalDate date,
      @InRange(to = "2020-06") YearMonth month,
      @InRange(to = "2020") Year year,
      @InRange(to = "--06-15") MonthDay day,
      @InRange(to = "12:00") LocalTime time,
      @InRange(to = "11:00+13:00") OffsetTime offsetTime) {
    static Bounded of(ZonedDateTime at) {
      return new Bounded(
          at.toInstant(),
          OffsetDateTime.from(at),
          at,
          LocalDateTime.from(at),
          LocalDate.from(at),
          YearMonth.from(at),
          Year.from(at),
          MonthDay.from(at),
          LocalTime.from(at),
          OffsetTime.from(at));
    }
  }

  @Test
  void everyTypeIsComparedWithTheClock() {
    ZonedDateTime earlier = NOW.minusMonths(13).minusHours(1);
    ZonedDateTime later = NOW.plusMonths(13).plusHours(1);
    assertValid(TimeRulesTest_BeforeSatisfier.spec(OPTIONS), Before.of(earlier));
    assertValid(TimeRulesTest_AfterSatisfier.spec(OPTIONS), After.of(later));
    assertThat(TimeRulesTest_BeforeSatisfier.spec(OPTIONS).exec(Before.of(later)).mismatches())
        .hasSize(10);
    assertThat(TimeRulesTest_AfterSatisfier.spec(OPTIONS).exec(After.of(earlier)).mismatches())
        .hasSize(10);
  }

  @Test
  void nowIsNeitherPastNorFuture() {
    assertThat(TimeRulesTest_BeforeSatisfier.spec(OPTIONS).exec(Before.of(NOW)).mismatches())
        .hasSize(10)
        .allMatch(each -> each.code().equals("past"));
    assertThat(TimeRulesTest_AfterSatisfier.spec(OPTIONS).exec(After.of(NOW)).mismatches())
        .hasSize(10)
        .allMatch(each -> each.code().equals("future"));
  }

  @Test
  void aNanosecondCountsOnlyForTypesThatHoldIt() {
    assertFaults(
        TimeRulesTest_BeforeSatisfier.spec(OPTIONS),
        Before.of(NOW.minusNanos(1)),
        "date past",
        "month past",
        "year past",
        "day past");
  }

  record Birth(@Past LocalDate day) {}

  record Page<T>(@NotEmpty List<T> items) {}

  @Spec
  record Register(Map<String, Page<Birth>> pages) {}

  @Test
  void theClockReachesNestedRecordsAndChangesNothingElse() {
    Register register =
        new Register(Map.of("a", new Page<>(List.of(new Birth(LocalDate.of(2021, 1, 1))))));
    assertFaults(
        TimeRulesTest_RegisterSatisfier.spec(OPTIONS), register, "pages.a.items[0].day past");
    assertValid(TimeRulesTest_RegisterSatisfier.spec(), register);
  }

  @Test
  void theFarthestDatesAreJudged() {
    assertValid(TimeRulesTest_BirthSatisfier.spec(), new Birth(LocalDate.MIN));
    assertFaults(TimeRulesTest_BirthSatisfier.spec(), new Birth(LocalDate.MAX), "day past");
  }

  @Test
  void aBoundIsInsideWhateverItsOffset() {
    assertValid(TimeRulesTest_BoundedSatisfier.spec(), Bounded.of(NOW));
    assertThat(
            TimeRulesTest_BoundedSatisfier.exec(Bounded.of(NOW.plusMonths(13).plusNanos(1)))
                .mismatches())
        .hasSize(10);
  }

  record Wait(
      @InRange(from = "PT0S", to = "PT1M", minOpen = true) Duration delay,
      @InRange(from = "2020-06-14T22:00:00Z", minOpen = true) OffsetDateTime start) {}

  @Test
  void anOpenEndRefusesTheSameInstantAtAnyOffset() {
    assertValid(
        TimeRulesTest_WaitSatisfier.spec(),
        new Wait(Duration.ofSeconds(60), NOW.plusNanos(1).toOffsetDateTime()));
    assertFaults(
        TimeRulesTest_WaitSatisfier.spec(),
        new Wait(Duration.ZERO, NOW.toOffsetDateTime()),
        "delay inRange",
        "start inRange");
  }

  record Due(@Future LocalDate day, @Future YearMonth month, @Future Year year) {}

  @Test
  void theNextDayMonthAndYearAreFutureAMomentBeforeTheyBegin() {
    ZonedDateTime eve = ZonedDateTime.parse("2020-12-31T23:59:59-12:00");
    SpecOptions options = SpecOptions.defaults().clock(Clock.fixed(eve.toInstant(), eve.getZone()));
    assertValid(
        TimeRulesTest_DueSatisfier.spec(options),
        new Due(LocalDate.of(2021, 1, 1), YearMonth.of(2021, 1), Year.of(2021)));
  }
}
