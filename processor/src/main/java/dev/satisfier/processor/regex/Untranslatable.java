package dev.satisfier.processor.regex;

/** Ends the translation of a pattern that has to stay on java.util.regex. */
final class Untranslatable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  Untranslatable(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  static Untranslatable tooLarge() {
    return new Untranslatable("its automaton would be too large");
  }

  String reason() {
    return reason;
  }
}
