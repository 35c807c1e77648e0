package dev.satisfier.internal;

/** Stands, in a container being parsed, for a part that had faults. It equals nothing else. */
public final class Unread {
  @Override
  public String toString() {
    return "<invalid>";
  }
}
