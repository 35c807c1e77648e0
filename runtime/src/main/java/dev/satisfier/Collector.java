package dev.satisfier;

import dev.satisfier.internal.Carrier;
import dev.satisfier.internal.Carriers;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Secrets;
import dev.satisfier.internal.Trail;
import dev.satisfier.internal.Wording;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link Expectation} reports into. It knows the path of the value being checked, and is
 * valid only during the call that it was passed to.
 */
public final class Collector extends Carrier<Trail> {
  private final Object whole;

  Collector(Trail trail, Object whole) {
    super(trail);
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
    int mark = trail().mark();
    about(actual, () -> trail().fail(Reason.foreign(code, expected), actual));
    trail().rewordSince(mark, Wording.of(message));
  }

  /** Checks a named part of the value, and reports its faults under that name. */
  public <V> void check(String name, @Nullable V part, Predicate<? super V> expectation) {
    Objects.requireNonNull(name, "name");
    descend(trail().open().atPartOf(whole, name, part), part, expectation);
  }

  /** Checks an element of the value, and reports its faults under that index. */
  public <V> void check(int index, @Nullable V element, Predicate<? super V> expectation) {
    if (index < 0) {
      throw new IllegalArgumentException("index must not be negative, but was " + index);
    }
    about(element, () -> descend(trail().open().at(index), element, expectation));
  }

  /** Runs a step about a part of the value, with that part hidden if it is one of its secrets. */
  private void about(@Nullable Object part, Runnable step) {
    if (Secrets.isTakenFrom(whole, part, trail().catalog())) {
      trail().hiding(step);
    } else {
      step.run();
    }
  }

  private static void descend(Trail trail, @Nullable Object part, Predicate<?> expectation) {
    if (trail.depth() > Trail.MAX_DEPTH) {
      trail.fail(Reason.TOO_DEEP, part);
    } else if (!trail.isFull()) {
      Composed.checkOf(expectation).explainOrSkip(part, trail);
    }
    trail.close();
  }

  Trail trail() {
    return Carriers.open(this);
  }
}
