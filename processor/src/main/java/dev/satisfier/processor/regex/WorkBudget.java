package dev.satisfier.processor.regex;

/** Caps the work on one pattern. It counts steps, so every machine generates the same code. */
final class WorkBudget {
  private long steps = 10_000_000;

  void spend(long cost) {
    if (!trySpend(cost)) {
      throw Untranslatable.tooLarge();
    }
  }

  boolean trySpend(long cost) {
    steps -= cost;
    return steps >= 0;
  }
}
