package dev.satisfier.json;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Names what comes along when JSON is copied from a document, a chat or a program. Much of it looks
 * like JSON's own punctuation or like nothing at all, so a line and a column are not enough.
 */
final class Lookalikes {
  private static final int LOOK_BACK = 500;

  /** Text that a curly quote was meant to end, and that ran on up to the fault. */
  private static final Pattern ENDED_BY_CURLY_QUOTE =
      Pattern.compile("\"[^\"“”„]*+[“”] *+(?:[,:}\\]][^\"”]*+\"?)?\\z");

  private Lookalikes() {}

  /** Returns what is wrong with the character at an offset outside text, if it is a known one. */
  static @Nullable String at(Source source, long offset) {
    String found = source.text(offset, offset + 1);
    if (found.isEmpty()) {
      return null;
    }
    char c = found.charAt(0);
    return switch (c) {
      case '#', '/' ->
          c == '#' || source.text(offset + 1, offset + 2).matches("[/*]")
              ? "JSON has no comments"
              : null;
      case '“', '”', '„', '‟', '‘', '’', '‚', '«', '»', '″', '＂' ->
          "a curly quote stands where JSON needs a straight double quote (\")";
      case '\u00a0', '\u2007', '\u202f' -> outsideText("a no-break space", c, "use a plain space");
      case Encodings.BYTE_ORDER_MARK ->
          "a byte-order mark stands after the start of the input, as when files are joined; remove it";
      case '−', '–', '—', '‐', '‑' -> outsideText("a dash", c, "use the minus sign -");
      case '，', '：', '｛', '｝', '［', '］' -> outsideText("a full-width sign", c, "use the plain one");
      case '`' -> "a backtick stands outside text; remove Markdown's marks around the JSON";
      default -> invisible(c);
    };
  }

  /** Returns whether the text before a fault looks as if a curly quote was meant to end it. */
  static boolean followsCurlyQuote(Source source, long offset) {
    return ENDED_BY_CURLY_QUOTE.matcher(source.text(offset - LOOK_BACK, offset)).find();
  }

  private static @Nullable String invisible(char c) {
    if (c == ' ' || c == '\t' || c == '\n' || c == '\r') {
      return null;
    }
    return switch (Character.getType(c)) {
      case Character.SPACE_SEPARATOR, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
          outsideText("a special space", c, "use a plain space");
      case Character.FORMAT -> outsideText("an invisible character", c, "remove it");
      case Character.CONTROL -> outsideText("a control character", c, "remove it");
      default -> null;
    };
  }

  private static String outsideText(String what, char c, String remedy) {
    return String.format(Locale.ROOT, "%s (U+%04X) stands outside text; %s", what, (int) c, remedy);
  }
}
