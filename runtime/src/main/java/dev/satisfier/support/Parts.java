package dev.satisfier.support;

import dev.satisfier.internal.check.BuilderCheck;

/** The expectations that a builder has been given so far. Only {@link Partial} looks inside. */
public final class Parts {
  private final BuilderCheck check;

  Parts(BuilderCheck check) {
    this.check = check;
  }

  BuilderCheck check() {
    return check;
  }
}
