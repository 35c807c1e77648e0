package dev.satisfier.blackbox.rules;

import static dev.satisfier.blackbox.rules.Verdicts.assertFaults;
import static dev.satisfier.blackbox.rules.Verdicts.assertValid;
import static dev.satisfier.blackbox.rules.Verdicts.faults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.satisfier.Collector;
import dev.satisfier.Expectation;
import dev.satisfier.Mismatch;
import dev.satisfier.UnsatisfiedException;
import dev.satisfier.annotation.Check;
import dev.satisfier.annotation.EndsWith;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Required;
import dev.satisfier.annotation.Satisfies;
import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.StartsWith;
import dev.satisfier.annotation.Unique;
import dev.satisfier.expect.Expectations;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnRulesTest {
  @StartsWith("SKU-")
  @Length(max = 6)
  @interface Sku {}

  @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE)
  @Sku
  @EndsWith("X")
  @interface Special {
    String message() default "is not special";
  }

  record Stock(@Sku String sku, List<@Special String> specials) {}

  @Test
  void anAnnotationStandsForTheConstraintsThatItCarries() {
    assertValid(OwnRulesTest_StockSatisfier.spec(), new Stock("SKU-1", List.of("SKU-X")));
    Stock bad = new Stock("1234567", List.of("X", "SKU-1"));
    assertFaults(
        OwnRulesTest_StockSatisfier.spec(),
        bad,
        "sku startsWith",
        "sku length",
        "specials[0] startsWith",
        "specials[1] endsWith");
    assertThat(OwnRulesTest_StockSatisfier.exec(bad).mismatches())
        .map(Mismatch::message)
        .containsExactly(
            "must start with \"SKU-\"",
            "must have a length of at most 6",
            "is not special",
            "is not special");
  }

  record Worded(
      @NotBlank(message = "say {0} at 100%") @Length(min = 1) String a,
      @Required(message = "{rules.missing}") String b,
      @InRange(min = 1, message = "{rules.unknown}") int c) {}

  @Test
  void aMessageIsATextOrAnEntryOfTheUsersBundle(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("SatisfierMessages.properties"), "rules.missing=is missing");
    Files.writeString(folder.resolve("SatisfierMessages_de.properties"), "rules.missing=fehlt");
    List<Mismatch> found = OwnRulesTest_WordedSatisfier.exec(new Worded("", null, 0)).mismatches();
    Thread thread = Thread.currentThread();
    ClassLoader original = thread.getContextClassLoader();
    try (URLClassLoader bundles = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      thread.setContextClassLoader(bundles);
      assertThat(found)
          .map(Mismatch::message)
          .containsExactly(
              "say {0} at 100%",
              "must have a length of at least 1", "is missing", "{rules.unknown}");
      assertThat(found.get(2).message(Locale.GERMANY)).isEqualTo("fehlt");
    } finally {
      thread.setContextClassLoader(original);
    }
  }

  record Span(@InRange(min = 0) Integer start, Integer end) {
    @Check(path = "end", message = "must not be before start")
    boolean inOrder() {
      return start <= end;
    }

    @Check
    boolean isShort() {
      return Math.abs(end - start) < 10;
    }
  }

  @Spec
  record Plan(@NotBlank String name, List<Span> spans) {}

  @Test
  void checksRunOnlyOnceTheComponentsHold() {
    assertValid(OwnRulesTest_SpanSatisfier.spec(), new Span(1, 2));
    assertFaults(OwnRulesTest_SpanSatisfier.spec(), new Span(1, null), "end required");
    assertFaults(OwnRulesTest_SpanSatisfier.spec(), new Span(-1, -50), "start inRange");
    assertThat(OwnRulesTest_SpanSatisfier.exec(new Span(50, 1)).mismatches())
        .map(each -> each.path() + ": " + each.message())
        .containsExactly("end: must not be before start", ": must satisfy isShort()");
  }

  @Test
  void aFaultElsewhereDoesNotStopANestedCheck() {
    assertFaults(
        OwnRulesTest_PlanSatisfier.spec(),
        new Plan("", List.of(new Span(0, 50))),
        "name notBlank",
        "spans[0] check");
  }

  static final class Even implements Predicate<Number> {
    static final AtomicInteger MADE = new AtomicInteger();

    Even() {
      MADE.incrementAndGet();
    }

    @Override
    public boolean test(Number number) {
      return number.longValue() % 2 == 0;
    }
  }

  static final class Broken implements Predicate<Object> {
    @Override
    public boolean test(Object value) {
      throw new IllegalStateException("broken");
    }
  }

  record Pairs(
      @Satisfies(Even.class) int count,
      List<@Nullable @Satisfies(Even.class) Long> more,
      @Nullable @Satisfies(Broken.class) String other) {}

  @Test
  void aPredicateIsMadeOnceAndNeverGivenNull() {
    assertValid(OwnRulesTest_PairsSatisfier.spec(), new Pairs(2, Arrays.asList(4L, null), null));
    int made = Even.MADE.get();
    Pairs odd = new Pairs(1, List.of(3L), null);
    assertFaults(OwnRulesTest_PairsSatisfier.spec(), odd, "count satisfies", "more[0] satisfies");
    assertThat(OwnRulesTest_PairsSatisfier.exec(odd).mismatches().get(0).message())
        .isEqualTo("must satisfy Even");
    assertThat(Even.MADE).hasValue(made);
  }

  @Test
  void aPredicatesExceptionPropagates() {
    assertThatThrownBy(() -> OwnRulesTest_PairsSatisfier.test(new Pairs(2, List.of(), "")))
        .hasMessage("broken");
  }

  static final class Digits implements Expectation<String> {
    @Override
    public boolean test(@Nullable String text) {
      return Expectations.matches("[0-9]+").test(text);
    }

    @Override
    public String describe() {
      return "digits";
    }

    @Override
    public void explain(@Nullable String text, Collector collector) {
      if (!test(text)) {
        collector.mismatch("digits", describe(), text, "must be digits");
      }
    }
  }

  record Code(@Satisfies(Digits.class) String text) {}

  @Test
  void anExpectationExplainsItself() {
    assertValid(OwnRulesTest_CodeSatisfier.spec(), new Code("1"));
    assertFaults(OwnRulesTest_CodeSatisfier.spec(), new Code("a"), "text digits");
  }

  record Guarded(@NotBlank String name, @InRange(min = 1) int count, @Nullable Span span) {
    Guarded {
      OwnRulesTest_GuardedSatisfier.requireComponents(name, count, span);
    }
  }

  @Test
  void requireComponentsGuardsAConstructorWithEveryFault() {
    Guarded good = new Guarded("a", 1, null);
    assertThat(OwnRulesTest_GuardedSatisfier.require(good)).isSameAs(good);
    UnsatisfiedException thrown =
        catchThrowableOfType(
            UnsatisfiedException.class, () -> new Guarded(null, 0, new Span(2, 1)));
    assertThat(faults(thrown.result()))
        .containsExactly("name required", "count inRange", "span.end check");
  }

  @Test
  void theDeclaredRulesComposeLikeAnyExpectation() {
    assertFaults(
        Expectations.every(OwnRulesTest_SpanSatisfier.spec()),
        List.of(new Span(0, 1), new Span(-1, 1)),
        "[1].start inRange");
    assertFaults(
        OwnRulesTest_SpanSatisfier.spec().and(OwnRulesTest_SpanSatisfier.expect().end(2)),
        new Span(-1, 1),
        "start inRange",
        "end equalTo");
  }

  record Reworded(
      @Required(message = "is needed") String name,
      @Unique(message = "is taken") List<String> seats,
      @Satisfies(value = Digits.class, message = "is no code") String code,
      @NotBlank String note) {}

  @Test
  void aMessageCoversItsOwnRuleAndNoLaterOne() {
    assertThat(messages(new Reworded(null, List.of("a", "a"), "x", " ")))
        .containsExactly("is needed", "is taken", "is no code", "must not be blank");
    assertThat(messages(new Reworded("a", List.of("a"), "1", " ")))
        .containsExactly("must not be blank");
  }

  private static List<String> messages(Reworded value) {
    return OwnRulesTest_RewordedSatisfier.exec(value).mismatches().stream()
        .map(Mismatch::message)
        .toList();
  }
}
