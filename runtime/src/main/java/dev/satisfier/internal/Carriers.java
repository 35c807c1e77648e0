package dev.satisfier.internal;

/** Reads a {@link Carrier}: a static method there would be inherited into the public API. */
public final class Carriers {
  private Carriers() {}

  public static <C> C open(Carrier<C> carrier) {
    return carrier.content;
  }
}
