package dev.satisfier.processor.diagnostic;

import java.util.Locale;

/** Every kind of diagnostic. Each has a section in docs/compile-errors.md. */
public enum Tag {
  WRONG_TYPE,
  EMPTY_RANGE,
  IMPOSSIBLE_RANGE,
  INEXACT_BOUND,
  INVALID_BOUND,
  INVALID_CHOICE,
  UNKNOWN_CONSTANT,
  INVALID_REGEX,
  CONTRADICTION,
  INVALID_PREDICATE,
  INVALID_CHECK,
  MISPLACED,
  INACCESSIBLE,
  NAME_TAKEN,
  UNREACHABLE_CONSTRAINT,
  MISSING_SATISFIER,
  UNRESOLVED_TYPE,
  NOT_PARSEABLE,
  DUPLICATE_KEY,
  INVALID_DEFAULT,
  INVALID_CONVERTER,
  INVALID_WRAPPER,
  UNSUPPORTED_CONSTRAINT,
  UNSUPPORTED_GROUPS,
  UNSUPPORTED_VALID,
  EXPRESSION_LANGUAGE,
  INTERNAL_ERROR,
  NEVER_FAILS,
  SLOW_REGEX,
  UNCHECKED_RULES,
  DIFFERS_FROM_PROVIDER;

  /** Returns whether the code can still be generated. */
  public boolean isWarning() {
    return this == NEVER_FAILS
        || this == SLOW_REGEX
        || this == UNCHECKED_RULES
        || this == DIFFERS_FROM_PROVIDER;
  }

  /** Returns the stable text, such as {@code Satisfier:EmptyRange}. */
  public String text() {
    StringBuilder text = new StringBuilder("Satisfier:");
    for (String word : name().split("_", -1)) {
      text.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    }
    return text.toString();
  }
}
