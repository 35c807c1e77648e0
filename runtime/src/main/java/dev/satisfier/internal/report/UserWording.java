package dev.satisfier.internal.report;

import dev.satisfier.internal.message.Audience;
import dev.satisfier.internal.message.MessageTemplates;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** A user's message for a fault, made when it is asked for. */
@FunctionalInterface
public interface UserWording {
  /** Returns the message. {@code fault} still has the message that this one replaces. */
  String word(Fault fault, Audience audience);

  /** Returns the attributes of the Jakarta constraint that this message is for, or else null. */
  default @Nullable SortedMap<String, String> attributes() {
    return null;
  }

  /** Returns the wording for a text, or for a {@code {bundle.key}}. */
  static UserWording of(String message) {
    return (fault, audience) -> MessageTemplates.custom(message, audience);
  }
}
