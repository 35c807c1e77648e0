package dev.satisfier;

import dev.satisfier.internal.Carrier;
import dev.satisfier.internal.Carriers;
import dev.satisfier.internal.report.Fault;
import dev.satisfier.internal.report.PositionedFault;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One place where a value fails an expectation. */
public final class Mismatch extends Carrier<Fault> {
  Mismatch(Fault fault) {
    super(fault);
  }

  /** Returns where the fault is. */
  public ValuePath path() {
    return new ValuePath(fault().place());
  }

  /**
   * Returns where in the text the fault is, if the value was read by {@code Json.parse} or its kin:
   * the start of the value, of an unexpected key, or of the object that lacks a key.
   */
  public Optional<SourcePosition> position() {
    return fault() instanceof PositionedFault at
        ? Optional.of(new SourcePosition(at.line(), at.column()))
        : Optional.empty();
  }

  /**
   * Returns the rule's name in lower camel case, such as {@code inRange}, or one of {@code
   * required}, {@code unexpected}, {@code type}, {@code syntax} and {@code tooDeep}.
   */
  public String code() {
    return fault().reason().code();
  }

  /** Returns what was expected as terse text, such as {@code [1...5]}. */
  public String expected() {
    return fault().reason().expected();
  }

  /**
   * Returns the value that failed, or null if it is null or missing. A sensitive value comes back
   * as the text {@code <hidden>}, and a value that encloses one as its text with that part hidden.
   */
  public @Nullable Object actual() {
    return fault().actual().value();
  }

  /** Returns the English message. It reads on from the path and never holds the actual value. */
  public String message() {
    return message(Locale.ENGLISH);
  }

  /** Returns the message in a language, or in English if there is none in that language. */
  public String message(Locale locale) {
    return fault().message(Objects.requireNonNull(locale, "locale"));
  }

  /** Returns the path and the message, with no value: {@code priority must be in [1...5]}. */
  @Override
  public String toString() {
    return fault().summary();
  }

  Fault fault() {
    return Carriers.open(this);
  }
}
