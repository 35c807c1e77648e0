package dev.satisfier.sample.quakes;

/** A file could not be checked at all. The message names the cause. */
public final class FeedException extends Exception {
  private static final long serialVersionUID = 1L;

  FeedException(String message, Throwable cause) {
    super(message, cause);
  }
}
