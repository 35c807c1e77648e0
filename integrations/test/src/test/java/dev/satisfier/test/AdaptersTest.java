package dev.satisfier.test;

import static dev.satisfier.expect.Expectations.endsWith;
import static dev.satisfier.expect.Expectations.every;
import static dev.satisfier.expect.Expectations.positive;
import static dev.satisfier.test.SatisfierArguments.argumentOf;
import static dev.satisfier.test.SatisfierConditions.conditionOf;
import static dev.satisfier.test.SatisfierMatchers.matcherOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import dev.satisfier.Expectation;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.assertj.core.api.Condition;
import org.hamcrest.MatcherAssert;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;
import org.opentest4j.AssertionFailedError;

class AdaptersTest {
  private static final Expectation<Iterable<? extends String>> PERCENTS = every(endsWith("%"));
  private static final List<String> GOOD = List.of("1%");
  private static final List<String> BAD = List.of("1%", "%s");
  private static final String LINE = "[1]  must end with \"%\"  but was \"%s\"";

  public interface Store {
    boolean save(List<String> values);
  }

  @Test
  void anAssertJConditionKeepsTheReport() {
    assertThat(GOOD).is(conditionOf(PERCENTS));
    assertThatThrownBy(() -> assertThat(BAD).is(conditionOf(PERCENTS))).hasMessageContaining(LINE);
    assertThatThrownBy(() -> assertThat(BAD).satisfies(conditionOf(PERCENTS)))
        .hasMessageContaining(LINE);
    assertThat(List.of(1, -2)).haveExactly(1, conditionOf(positive()));
  }

  @Test
  void aConditionForgetsAnEarlierValuesReport() {
    Condition<List<? extends String>> condition = conditionOf(PERCENTS);
    assertThat(BAD).isNot(condition);
    assertThatThrownBy(() -> assertThat(GOOD).isNot(condition)).hasMessageNotContaining("mismatch");
  }

  @Test
  void aHamcrestMatcherKeepsTheReportAndNeverPrintsTheRecord() {
    MatcherAssert.assertThat(GOOD, matcherOf(PERCENTS));
    assertThatThrownBy(
            () ->
                MatcherAssert.assertThat(
                    SatisfierAssertionsTest.BAD, matcherOf(SatisfierAssertionsTest.ORDER)))
        .hasMessageContaining("Expected: allOf({zip: \"94110\"}, {quantities: every([1...100])})")
        .hasMessageContaining(SatisfierAssertionsTest.REPORT);
  }

  @Test
  @SuppressWarnings("DirectInvocationOnMock") // The test plays the code that calls the mock.
  void aMockitoMatcherStubsAndKeepsTheReport() {
    Store store = mock(Store.class);
    Mockito.when(store.save(argThat(argumentOf(PERCENTS)))).thenReturn(true);
    assertThat(store.save(BAD)).isFalse();
    assertThatThrownBy(() -> verify(store).save(argThat(argumentOf(PERCENTS))))
        .hasMessageContaining(LINE);
    assertThat(store.save(GOOD)).isTrue();
    verify(store).save(argThat(argumentOf(PERCENTS)));
  }

  @Test
  void assertionsAndTranscriptsNeedNoOptionalLibrary() throws Exception {
    URL[] needed =
        Stream.of(Transcript.class, Expectation.class, AssertionFailedError.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader loader = new URLClassLoader(needed, ClassLoader.getPlatformClassLoader())) {
      Predicate<Object> never = value -> false;
      Class<?> type = loader.loadClass(Transcript.class.getName());
      Object transcript =
          type.getMethod("of", Object.class, Predicate.class).invoke(null, 1, never);
      assertThat((String) type.getMethod("toTap").invoke(transcript)).contains("not ok 1");
      assertThatThrownBy(
              () ->
                  loader
                      .loadClass(SatisfierAssertions.class.getName())
                      .getMethod("assertSatisfies", Object.class, Predicate.class)
                      .invoke(null, 1, never))
          .cause()
          .hasMessageStartingWith("Integer has 1 mismatch:");
    }
  }
}
