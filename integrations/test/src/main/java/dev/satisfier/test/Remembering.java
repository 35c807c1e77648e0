package dev.satisfier.test;

import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.value.ValueText;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A check that describes itself with its latest report. AssertJ and Mockito ask for a description
 * after the match, without saying of which value.
 */
final class Remembering {
  private final ValueCheck check;

  // An adapter in a constant may serve tests that run in parallel.
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<String> report = new ThreadLocal<>();

  Remembering(Predicate<?> expectation) {
    this.check = CoreAccess.checkOf(expectation);
  }

  boolean matches(@Nullable Object value) {
    Findings findings = Findings.of(null, value, check);
    if (findings.isEmpty()) {
      report.remove();
    } else {
      report.set(findings.report());
    }
    return findings.isEmpty();
  }

  String describe() {
    String latest = report.get();
    return ValueText.escaped(check.describe()) + (latest == null ? "" : "\n" + latest);
  }
}
