package dev.satisfier.internal.bridge;

import dev.satisfier.Expectation;
import dev.satisfier.Result;
import org.jspecify.annotations.Nullable;

/** Obtains the result of a value that passed, with few classes for a first validation to load. */
public final class Success implements Expectation<Object> {
  public static final Result RESULT = new Success().exec("");

  private Success() {}

  @Override
  public boolean test(@Nullable Object actual) {
    return true;
  }

  @Override
  public String describe() {
    return "anything()";
  }
}
