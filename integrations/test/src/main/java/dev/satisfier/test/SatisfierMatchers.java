package dev.satisfier.test;

import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.value.ValueText;
import java.util.function.Predicate;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Expectations as Hamcrest matchers. Needs {@code hamcrest}. */
public final class SatisfierMatchers {
  private SatisfierMatchers() {}

  /** Returns a matcher that describes a mismatch with the report, and not with the value's text. */
  public static <T> Matcher<T> matcherOf(Predicate<? super T> expectation) {
    return new Adapter<>(CoreAccess.checkOf(expectation));
  }

  private static final class Adapter<T> extends BaseMatcher<T> {
    private final ValueCheck check;

    Adapter(ValueCheck check) {
      this.check = check;
    }

    @Override
    public boolean matches(@Nullable Object actual) {
      return check.test(actual);
    }

    @Override
    public void describeTo(Description description) {
      description.appendText(ValueText.escaped(check.describe()));
    }

    @Override
    public void describeMismatch(@Nullable Object actual, Description description) {
      description.appendText(Findings.of(null, actual, check).report());
    }
  }
}
