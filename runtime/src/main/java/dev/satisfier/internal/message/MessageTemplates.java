package dev.satisfier.internal.message;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Words a built-in message, or a user's own, for a locale. */
public final class MessageTemplates {
  private MessageTemplates() {}

  /** Returns whether there is a built-in message with this key. */
  public static boolean exists(String key, Locale locale) {
    return MessageBundles.template(key, locale) != null;
  }

  /** Returns the message with this key, with each argument shown by its {@code toString}. */
  public static String builtIn(String key, Object[] arguments, Locale locale) {
    Template template = MessageBundles.template(key, locale);
    if (template != null) {
      return template.fill(arguments);
    }
    // Code from a newer processor may use a key that this runtime lacks.
    return Arrays.stream(arguments)
        .map(String::valueOf)
        .collect(Collectors.joining(", ", "must satisfy " + key + "(", ")"));
  }

  /** Returns a user's text as it is, or the entry of their bundle if it is a {@code {key}}. */
  public static String custom(String message, Audience audience) {
    if (message.length() > 2 && message.startsWith("{") && message.endsWith("}")) {
      String entry = audience.entry(message.substring(1, message.length() - 1));
      if (entry != null) {
        return entry;
      }
    }
    return message;
  }
}
