package dev.satisfier.test;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mockito.ArgumentMatcher;

/** Expectations as Mockito argument matchers. Needs {@code mockito-core}. */
public final class SatisfierArguments {
  private SatisfierArguments() {}

  /**
   * Returns a matcher for {@code argThat}, whose text has the report of the latest argument, if
   * that one failed. Mockito adds each argument's own {@code toString}, in which nothing is hidden.
   */
  public static <T> ArgumentMatcher<T> argumentOf(Predicate<? super T> expectation) {
    return new Adapter<>(new Remembering(expectation));
  }

  private static final class Adapter<T> implements ArgumentMatcher<T> {
    private final Remembering check;

    Adapter(Remembering check) {
      this.check = check;
    }

    @Override
    public boolean matches(@Nullable T argument) {
      return check.matches(argument);
    }

    @Override
    public String toString() {
      return check.describe();
    }
  }
}
