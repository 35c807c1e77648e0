package dev.satisfier.internal.value;

/**
 * Takes the place of an element that could not be parsed, so that its container can still be
 * checked. It equals only itself.
 */
public final class UnparsedPart {
  @Override
  public String toString() {
    return "<invalid>";
  }
}
