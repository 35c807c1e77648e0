package dev.satisfier;

import dev.satisfier.internal.Carrier;
import dev.satisfier.internal.Carriers;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.report.UserWording;
import dev.satisfier.internal.value.Secrets;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link Expectation} reports into. It knows the path of the value being checked, and is
 * valid only during the call that it was passed to.
 */
public final class Collector extends Carrier<FaultLog> {
  private final Object whole;

  Collector(FaultLog log, Object whole) {
    super(log);
    this.whole = whole;
  }

  /**
   * Reports a mismatch at the value being checked.
   *
   * @param code the rule's name in lower camel case, such as {@code divisibleBy}
   * @param expected terse text, most often {@link Expectation#describe}
   * @param actual the value that failed
   * @param message a text that reads on from the path and holds no actual value, such as {@code
   *     must be divisible by 3}, or a {@code {bundle.key}}
   */
  public void mismatch(String code, String expected, @Nullable Object actual, String message) {
    Objects.requireNonNull(code, "code");
    Objects.requireNonNull(expected, "expected");
    Objects.requireNonNull(message, "message");
    int mark = log().mark();
    about(actual, () -> log().fail(Reason.foreign(code, expected), actual));
    log().rewordSince(mark, UserWording.of(message));
  }

  /** Checks a named part of the value, and reports its faults under that name. */
  public <V> void check(String name, @Nullable V part, Predicate<? super V> expectation) {
    Objects.requireNonNull(name, "name");
    descend(log().open().atPartOf(whole, name, part), part, expectation);
  }

  /** Checks an element of the value, and reports its faults under that index. */
  public <V> void check(int index, @Nullable V element, Predicate<? super V> expectation) {
    if (index < 0) {
      throw new IllegalArgumentException("index must not be negative, but was " + index);
    }
    about(element, () -> descend(log().open().at(index), element, expectation));
  }

  /** Runs a step about a part of the value, with that part hidden if it is one of its secrets. */
  private void about(@Nullable Object part, Runnable step) {
    if (Secrets.isTakenFrom(whole, part, log().catalog())) {
      log().hiding(step);
    } else {
      step.run();
    }
  }

  private static void descend(FaultLog log, @Nullable Object part, Predicate<?> expectation) {
    if (log.depth() > FaultLog.MAX_DEPTH) {
      log.fail(Reason.TOO_DEEP, part);
    } else if (!log.isFull()) {
      CheckExpectation.checkOf(expectation).explainOrSkip(part, log);
    }
    log.close();
  }

  FaultLog log() {
    return Carriers.open(this);
  }
}
