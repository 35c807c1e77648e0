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
 */
public sealed interface Fault permits GeneralFault, CompactFault, PositionedFault {
  static Fault of(FaultPlace place, Reason reason, ActualValue actual) {
    return new GeneralFault(place, reason, actual, null, List.of());
  }

  FaultPlace place();

  Reason reason();

  ActualValue actual();

  /** Returns the user's message, if any. */
  @Nullable UserWording wording();

  /** Returns, for a rule about a collection, the faults of the element that came closest. */
  List<Fault> closest();

  default int depth() {
    return place().depth();
  }

  /** Returns whether both say the same of the same place. */
  default boolean isSameAs(Fault other) {
    return place().isKey() == other.place().isKey()
        && place().segments().equals(other.place().segments())
        && reason().code().equals(other.reason().code())
        && reason().expected().equals(other.reason().expected());
  }

  /** Returns this fault with another message, which may build on the present one. */
  default Fault reworded(UserWording next) {
    return new GeneralFault(
        place(), reason(), actual(), new GeneralFault.Rewording(this, next), closest());
  }

  default String message(Locale locale) {
    return wording() == null ? reason().message(locale) : message(Audience.of(locale));
  }

  default String message(Audience audience) {
    UserWording wording = wording();
    return wording == null ? reason().message(audience.locale()) : wording.word(this, audience);
  }

  /** Returns the attributes of the Jakarta constraint that failed, or null for any other rule. */
  default @Nullable SortedMap<String, String> jakartaAttributes() {
    return wording() instanceof GeneralFault.Rewording last ? last.next().attributes() : null;
  }

  /** Returns the path and the message on one line, with no value. */
  default String summary() {
    return (place().label() + " " + ValueText.escaped(message(Locale.ENGLISH))).stripLeading();
  }
}
