package dev.satisfier.data;

import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.ValueText;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Reads a path as {@code ValuePath} writes it: {@code lines[2].sku}, {@code stock["a.b"]}. */
final class DottedPath {
  private static final int END = -1;

  private final String text;
  private int at;

  private DottedPath(String text) {
    this.text = text;
  }

  /** Returns the {@code String} keys and {@code Integer} indexes. The first is a key. */
  static List<Object> parse(String text) {
    return new DottedPath(text).steps();
  }

  private List<Object> steps() {
    List<Object> steps = new ArrayList<>();
    do {
      if (steps.size() == FaultLog.MAX_DEPTH) {
        throw fault("no more than " + FaultLog.MAX_DEPTH + " steps");
      }
      if (skip('[')) {
        if (steps.isEmpty() && peek() != '"') {
          throw fault("a quoted key, since an object has no index,");
        }
        steps.add(skip('"') ? quotedKey() : index());
        if (!skip(']')) {
          throw fault("']'");
        }
      } else if (steps.isEmpty() || skip('.')) {
        steps.add(plainKey());
      } else {
        throw fault("'.' or '['");
      }
    } while (peek() != END);
    return List.copyOf(steps);
  }

  private String plainKey() {
    int start = at;
    while (peek() != END && ".[]\"".indexOf(peek()) < 0) {
      at++;
    }
    if (at == start) {
      throw fault("a key");
    }
    return text.substring(start, at);
  }

  private Integer index() {
    int start = at;
    long index = 0;
    while (peek() >= '0' && peek() <= '9') {
      index = index * 10 + (peek() - '0');
      if (index > Integer.MAX_VALUE) {
        at = start;
        throw fault("an index of at most " + Integer.MAX_VALUE);
      }
      at++;
    }
    if (at == start) {
      throw fault("an index or a quoted key");
    }
    return (int) index;
  }

  private String quotedKey() {
    StringBuilder key = new StringBuilder();
    while (!skip('"')) {
      if (peek() == END) {
        throw fault("a closing '\"'");
      }
      key.append(skip('\\') ? escaped() : text.charAt(at++));
    }
    return key.toString();
  }

  private char escaped() {
    if (skip('u')) {
      for (int i = 0; i < 4; i++, at++) {
        if (!HexFormat.isHexDigit(peek())) {
          throw fault("a hex digit");
        }
      }
      return (char) HexFormat.fromHexDigits(text, at - 4, at);
    }
    int escape = "\"\\nrt".indexOf(peek());
    if (escape < 0) {
      throw fault("one of \" \\ n r t u after the backslash");
    }
    at++;
    return "\"\\\n\r\t".charAt(escape);
  }

  private int peek() {
    return at < text.length() ? text.charAt(at) : END;
  }

  private boolean skip(char wanted) {
    boolean found = peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private IllegalArgumentException fault(String wanted) {
    return new IllegalArgumentException(
        "Malformed path " + ValueText.of(text) + ": expected " + wanted + " at index " + at);
  }
}
