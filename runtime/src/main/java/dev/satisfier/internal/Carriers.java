package dev.satisfier.internal;

/**
 * Reads what a {@link Carrier} holds. This is a class of its own because a static method of {@code
 * Carrier} would be inherited by public classes.
 */
public final class Carriers {
  private Carriers() {}

  public static <C> C open(Carrier<C> carrier) {
    return carrier.content;
  }
}
