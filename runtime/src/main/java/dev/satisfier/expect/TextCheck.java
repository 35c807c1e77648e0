package dev.satisfier.expect;

import dev.satisfier.internal.check.SingleReasonCheck;
import dev.satisfier.internal.message.Reason;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A rule about text. */
final class TextCheck extends SingleReasonCheck {
  private final Reason reason;
  private final Predicate<CharSequence> rule;

  TextCheck(Reason reason, Predicate<CharSequence> rule) {
    this.reason = reason;
    this.rule = rule;
  }

  static TextCheck part(String code, String part, BiPredicate<String, String> rule) {
    Objects.requireNonNull(part, code);
    return new TextCheck(
        Reason.of(code, Reason.shown(part)), text -> rule.test(text.toString(), part));
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return actual instanceof CharSequence text && rule.test(text);
  }

  @Override
  public Reason reason() {
    return reason;
  }

  @Override
  public Reason reasonFor(@Nullable Object actual) {
    return actual == null || actual instanceof CharSequence
        ? super.reasonFor(actual)
        : Reason.type("string");
  }
}
