package dev.satisfier.internal.message;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A message with placeholders from <code>{0}</code> to <code>{9}</code>, split once so that filling
 * it needs no scan. Braces inside an argument are plain text, so that a user's value cannot act as
 * a template.
 */
final class Template {
  /** The text before each placeholder, and then the text after the last one. */
  private final String[] texts;

  private final int[] placeholders;

  Template(String template) {
    List<String> pieces = new ArrayList<>();
    int[] found = new int[template.length() / 3];
    int start = 0;
    for (int at = template.indexOf('{'); at >= 0; at = template.indexOf('{', at + 1)) {
      int index = template.startsWith("}", at + 2) ? template.charAt(at + 1) - '0' : -1;
      if (index >= 0 && index <= 9) {
        found[pieces.size()] = index;
        pieces.add(template.substring(start, at));
        start = at + 3;
      }
    }
    placeholders = Arrays.copyOf(found, pieces.size());
    pieces.add(template.substring(start));
    texts = pieces.toArray(new String[0]);
  }

  /** Shows each argument by its {@code toString}. A placeholder without one stays as it is. */
  String fill(Object[] arguments) {
    String message = texts[0];
    // Most messages end in their only placeholder, and then concat makes just one string.
    for (int i = 0; i < placeholders.length; i++) {
      int index = placeholders[i];
      String argument =
          index < arguments.length ? String.valueOf(arguments[index]) : "{" + index + "}";
      message = message.concat(String.valueOf(argument)).concat(texts[i + 1]);
    }
    return message;
  }
}
