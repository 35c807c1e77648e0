package dev.satisfier.test;

import java.util.function.Predicate;
import org.assertj.core.api.Condition;
import org.assertj.core.description.Description;
import org.jspecify.annotations.Nullable;

/** Expectations as AssertJ conditions. Needs {@code assertj-core}. */
public final class SatisfierConditions {
  private SatisfierConditions() {}

  /**
   * Returns a condition whose description has the report of the latest value, if that one failed.
   * AssertJ adds the value's own {@code toString}, in which nothing is hidden.
   */
  public static <T> Condition<T> conditionOf(Predicate<? super T> expectation) {
    return new Adapter<>(new Remembering(expectation));
  }

  private static final class Adapter<T> extends Condition<T> {
    private final Remembering check;

    Adapter(Remembering check) {
      super(
          new Description() {
            @Override
            public String value() {
              return check.describe();
            }
          });
      this.check = check;
    }

    @Override
    public boolean matches(@Nullable T value) {
      return check.matches(value);
    }
  }
}
