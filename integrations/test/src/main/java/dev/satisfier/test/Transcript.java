package dev.satisfier.test;

import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.ValueText;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Every check of one value under a topic, the passing ones too. Immutable: each setter returns a
 * copy.
 *
 * <pre>
 * order
 *   ok    priority = 3  satisfies [1...5]
 *   FAIL  lines[0].quantity = 0  must be positive
 * </pre>
 */
public final class Transcript {
  private final String topic;
  private final List<Line> lines;
  private final boolean truncated;
  private final Findings findings;
  private final boolean rules;
  private final boolean descriptions;

  private Transcript(
      String topic,
      List<Line> lines,
      boolean truncated,
      Findings findings,
      boolean rules,
      boolean descriptions) {
    this.topic = topic;
    this.lines = lines;
    this.truncated = truncated;
    this.findings = findings;
    this.rules = rules;
    this.descriptions = descriptions;
  }

  /** Checks a value, with the name of its type as the topic. */
  public static <T> Transcript of(@Nullable T actual, Predicate<? super T> expectation) {
    return of(Findings.nameOf(actual), actual, expectation);
  }

  /** Checks a value. A mismatch throws nothing until {@link #assertOk}. */
  public static <T> Transcript of(
      String topic, @Nullable T actual, Predicate<? super T> expectation) {
    String title = ValueText.escaped(Objects.requireNonNull(topic, "topic"));
    ValueCheck check = CoreAccess.checkOf(expectation);
    FaultLog log = FaultLog.recording();
    log.learn(check.subject());
    check.explain(actual, log);
    if (log.steps().isEmpty()) {
      // With nothing to check, a test factory would pass without running a test.
      log.pass(Reason.of("satisfies", check), actual);
    }
    return new Transcript(
        title,
        log.steps().stream().map(step -> Line.of(title, step)).toList(),
        log.isFull(),
        Findings.of(title, log.faults(), log.isFull()),
        true,
        false);
  }

  /** Returns this transcript with or without the rule that each value satisfied. On by default. */
  public Transcript showRules(boolean show) {
    return new Transcript(topic, lines, truncated, findings, show, descriptions);
  }

  /** Returns this transcript with or without each satisfied rule in words. Off by default. */
  public Transcript showDescriptions(boolean show) {
    return new Transcript(topic, lines, truncated, findings, rules, show);
  }

  /** Returns whether every check passed. */
  public boolean ok() {
    return findings.isEmpty();
  }

  /**
   * Fails as {@link SatisfierAssertions#assertSatisfies} does, unless every check passed.
   *
   * @throws org.opentest4j.AssertionFailedError if one failed
   */
  public void assertOk() {
    findings.requireNone();
  }

  /**
   * Prints the text to standard output, and returns this transcript. It is in colour on a terminal,
   * unless {@code NO_COLOR} is set, and anywhere if {@code FORCE_COLOR} is.
   */
  public Transcript print() {
    text(Palette.ofThisProcess()).lines().forEach(System.out::println);
    return this;
  }

  /** Returns a whole TAP version 13 document, with one test point a check and no colour. */
  public String toTap() {
    return Tap.document(topic, lines, this::titleOf, truncated);
  }

  /** Returns the text, with no colour. */
  @Override
  public String toString() {
    return text(Palette.PLAIN);
  }

  String text(Palette palette) {
    StringJoiner text = new StringJoiner("\n  ").add(palette.topic(topic));
    for (Line line : lines) {
      String remark = line.remark(rules, descriptions);
      text.add(
          line.passed()
              ? palette.good("ok") + "    " + line.subject() + palette.faint(remark)
              : palette.bad("FAIL") + "  " + line.subject() + palette.bad(remark));
    }
    return (truncated ? text.add(Tap.STOPPED) : text).toString();
  }

  String topic() {
    return topic;
  }

  List<Line> lines() {
    return lines;
  }

  String titleOf(Line line) {
    return line.subject() + line.remark(rules, descriptions);
  }
}
