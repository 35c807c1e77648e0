package dev.satisfier.support;

/** What a builder has been told so far. Only {@link Partial} looks inside. */
public final class Parts {
  private final PartsCheck check;

  Parts(PartsCheck check) {
    this.check = check;
  }

  PartsCheck check() {
    return check;
  }
}
