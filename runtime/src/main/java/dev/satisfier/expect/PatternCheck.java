package dev.satisfier.expect;

import dev.satisfier.internal.check.SingleReasonCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.TextRules;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Holds for text that a pattern matches, as a whole or in part. */
final class PatternCheck extends SingleReasonCheck {
  private final Pattern pattern;
  private final boolean whole;

  PatternCheck(Pattern pattern, boolean whole) {
    this.pattern = Objects.requireNonNull(pattern, "pattern");
    this.whole = whole;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return actual instanceof CharSequence text
        && Boolean.TRUE.equals(TextRules.match(pattern, text, whole));
  }

  @Override
  public Reason reason() {
    return Reason.regex(code(), pattern.pattern());
  }

  @Override
  public Reason reasonFor(@Nullable Object actual) {
    if (!(actual instanceof CharSequence text)) {
      return actual == null ? Reason.REQUIRED : Reason.type("string");
    }
    boolean overflowed = TextRules.match(pattern, text, whole) == null;
    return overflowed ? Reason.regex(code() + ".overflow", pattern.pattern()) : reason();
  }

  private String code() {
    return whole ? "matches" : "containsMatch";
  }
}
