package dev.satisfier.internal.message;

import java.util.List;
import java.util.Locale;

/**
 * Fills a message template with its arguments. Braces inside an argument are plain text, so that a
 * user's value cannot act as a template.
 */
public final class MessageTemplates {
  private MessageTemplates() {}

  public static String builtIn(String key, List<String> arguments, Locale locale) {
    String template = MessageBundles.template(key, locale);
    if (template == null) {
      // Code from a newer processor may use a key that this runtime lacks.
      return "must satisfy " + key + "(" + String.join(", ", arguments) + ")";
    }
    StringBuilder message = new StringBuilder();
    int i = 0;
    while (i < template.length()) {
      int index = placeholderAt(template, i);
      if (index >= 0 && index < arguments.size()) {
        message.append(arguments.get(index));
        i += 3;
      } else {
        message.append(template.charAt(i++));
      }
    }
    return message.toString();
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

  private static int placeholderAt(String template, int i) {
    boolean braced =
        i + 2 < template.length() && template.charAt(i) == '{' && template.charAt(i + 2) == '}';
    return braced ? "0123456789".indexOf(template.charAt(i + 1)) : -1;
  }
}
