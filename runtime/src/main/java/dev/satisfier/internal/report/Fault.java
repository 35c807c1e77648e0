package dev.satisfier.internal.report;

import dev.satisfier.internal.message.Audience;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.ValueText;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of one rule at one place: the data behind a mismatch, or behind a passing line of a
 * transcript.
 *
 * @param wording the user's message, if any
 * @param closest for a rule about a collection, the faults of the element that came closest
 */
public record Fault(
    FaultPlace place,
    Reason reason,
    ActualValue actual,
    @Nullable UserWording wording,
    List<Fault> closest) {

  public Fault(FaultPlace place, Reason reason, ActualValue actual) {
    this(place, reason, actual, null, List.of());
  }

  public int depth() {
    return place.depth();
  }

  /** Returns whether both say the same of the same place. */
  boolean isSameAs(Fault other) {
    return place.isKey() == other.place.isKey()
        && place.segments().equals(other.place.segments())
        && reason.code().equals(other.reason.code())
        && reason.expected().equals(other.reason.expected());
  }

  /** Returns this fault with another message, which may build on the present one. */
  public Fault reworded(UserWording next) {
    return new Fault(place, reason, actual, new Rewording(this, next), closest);
  }

  public String message(Locale locale) {
    return message(Audience.of(locale));
  }

  public String message(Audience audience) {
    return wording == null ? reason.message(audience.locale()) : wording.word(this, audience);
  }

  /** Returns the attributes of the Jakarta constraint that failed, or null for any other rule. */
  public @Nullable SortedMap<String, String> jakartaAttributes() {
    return wording instanceof Rewording last ? last.next().attributes() : null;
  }

  /** Returns the path and the message on one line, with no value. */
  public String summary() {
    return (place.label() + " " + ValueText.escaped(message(Locale.ENGLISH))).stripLeading();
  }

  private record Rewording(Fault before, UserWording next) implements UserWording {
    @Override
    public String word(Fault unused, Audience audience) {
      return next.word(before, audience);
    }
  }
}
