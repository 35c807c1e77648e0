package dev.satisfier.internal.report;

import dev.satisfier.internal.value.ValueText;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Writes a place as text, such as {@code lines[2].sku} or {@code stock["a.b"]}. */
public final class PathText {
  private static final int SHORT_PATH = 48;
  private static final int LONGEST_INDEX = "[2147483647]".length();

  private PathText() {}

  /** Returns a name as it is if it is an identifier, and else in quotes. */
  public static String ofName(String name) {
    return isIdentifier(name) ? name : ValueText.of(name);
  }

  static String of(FaultPlace place) {
    String text = ofShortAsciiPath(place);
    return text != null ? text : ofAnyPath(place);
  }

  private static String ofAnyPath(FaultPlace place) {
    StringBuilder text = new StringBuilder();
    for (Object segment : place.segments()) {
      if (!(segment instanceof String name)) {
        text.append('[').append(segment).append(']');
      } else if (isIdentifier(name)) {
        text.append(text.isEmpty() ? "" : ".").append(name);
      } else {
        text.append('[').append(ValueText.of(name)).append(']');
      }
    }
    return text.toString();
  }

  /**
   * Writes the usual path in one pass, from its last step to its first. Returns null if the path is
   * long, or a name has anything but ASCII letters.
   */
  private static @Nullable String ofShortAsciiPath(FaultPlace place) {
    byte[] text = new byte[SHORT_PATH];
    int start = text.length;
    for (FaultPlace step = place; step.parent != null; step = step.parent) {
      if (step.kind >= 0) {
        start = prependIndex(step.kind, text, start);
      } else {
        start = step.name instanceof String name ? prependName(name, text, start) : -1;
      }
      if (start < 0) {
        return null;
      }
    }
    if (start < text.length && text[start] == '.') {
      start++;
    }
    return new String(text, start, text.length - start, StandardCharsets.ISO_8859_1);
  }

  /** Writes {@code [index]} before {@code end}. Returns its start, or -1 if it may not fit. */
  private static int prependIndex(int index, byte[] text, int end) {
    if (end < LONGEST_INDEX) {
      return -1;
    }
    int start = end;
    int rest = index;
    text[--start] = ']';
    do {
      text[--start] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
    text[--start] = '[';
    return start;
  }

  /** Writes {@code .name} before {@code end}. Returns its start, or -1 if it cannot be written. */
  private static int prependName(String name, byte[] text, int end) {
    int start = end - name.length();
    if (name.isEmpty() || start < 1) {
      return -1;
    }
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      int lowerCase = c | 0x20;
      if (lowerCase < 'a' || lowerCase > 'z') {
        return -1;
      }
      text[start + i] = (byte) c;
    }
    text[start - 1] = '.';
    return start - 1;
  }

  private static boolean isIdentifier(String name) {
    if (name.isEmpty() || name.length() > ValueText.LIMIT) {
      return false;
    }
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      int c = name.codePointAt(i);
      if (!Character.isJavaIdentifierPart(c) || Character.isIdentifierIgnorable(c)) {
        return false;
      }
    }
    return Character.isJavaIdentifierStart(name.codePointAt(0));
  }
}
