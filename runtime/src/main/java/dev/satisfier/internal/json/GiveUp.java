package dev.satisfier.internal.json;

/**
 * Ends a direct reading, which leaves the input to the reader that can explain it. This class is
 * not the exception itself, because HotSpot does not inline the methods of an exception.
 */
public final class GiveUp {
  @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace, and cannot be changed.
  private static final RuntimeException SIGNAL = new Signal();

  private GiveUp() {}

  public static RuntimeException signal() {
    return SIGNAL;
  }

  public static void unless(boolean condition) {
    if (!condition) {
      throw SIGNAL;
    }
  }

  private static final class Signal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Signal() {
      super(null, null, false, false);
    }
  }
}
