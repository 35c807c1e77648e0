package dev.satisfier.internal;

/** A user's message for a fault, made when it is asked for. */
@FunctionalInterface
public interface Wording {
  /** Returns the message. {@code fault} still has the message that this one replaces. */
  String word(Fault fault, Audience audience);

  /** A text, or a {@code {bundle.key}}. */
  static Wording of(String message) {
    return (fault, audience) -> Messages.custom(message, audience);
  }
}
