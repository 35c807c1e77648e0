package dev.satisfier.internal;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One outcome of a check: the data behind a mismatch, or behind a passing line of a transcript.
 *
 * @param wording the user's message, if any
 * @param closest for a rule about a collection, the faults of the element that came closest
 */
public record Fault(
    Place place, Reason reason, Actual actual, @Nullable Wording wording, List<Fault> closest) {

  public Fault(Place place, Reason reason, Actual actual) {
    this(place, reason, actual, null, List.of());
  }

  public int depth() {
    return place.depth();
  }

  /** Returns this fault with another message, which may build on the present one. */
  public Fault reworded(Wording next) {
    return new Fault(place, reason, actual, (unused, locale) -> next.word(this, locale), closest);
  }

  public String message(Locale locale) {
    return wording == null ? reason.message(locale) : wording.word(this, locale);
  }

  /** Returns the path and the message on one line, with no value. */
  public String summary() {
    return (place.label() + " " + ValueText.escaped(message(Locale.ENGLISH))).stripLeading();
  }
}
