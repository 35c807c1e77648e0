package dev.satisfier.json;

import dev.satisfier.json.JsonException.Reason;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;

/**
 * Words faults. Jackson's messages quote the input, so they only choose among ours, and its
 * exceptions are not kept as causes.
 */
final class Faults {
  static final int MAX_DEPTH = 1_000;
  static final int MAX_DIGITS = 1_000;
  static final int MAX_TEXT = 20_000_000;
  static final int MAX_KEY = 50_000;
  static final String LONG_KEY = over("a key", MAX_KEY, "bytes");
  static final String HALF_PAIR_IN_KEY = "a key has half of a surrogate pair";
  static final String TRAILING =
      "something follows the JSON value; for one value a line, use Json.lines";

  static final String UNFINISHED = "the input ends before the value is complete";

  private static final int MAX_SHOWN = 200;

  private record Wording(String jackson, String ours) {}

  private static final String EXPECTED_VALUE =
      "expected a value: text in double quotes, a number, an object, an array, true, false or null";

  // The first that matches wins.
  private static final List<Wording> SYNTAX =
      List.of(
          // It quotes a word of the input, which could be any of those below.
          new Wording(Culprits.UNKNOWN_WORD, EXPECTED_VALUE),
          new Wording("end-of-input", UNFINISHED),
          new Wording("Non-standard token", "JSON has no NaN or Infinity"),
          new Wording("Leading zeroes", "a number must not have leading zeros"),
          new Wording("numeric value", "a number is malformed"),
          new Wording("character escape", "a backslash starts an escape that JSON does not have"),
          new Wording(
              "Illegal unquoted", "a line break or control character in text must be escaped"),
          new Wording("surrogate", HALF_PAIR_IN_KEY),
          new Wording("close marker", "this closing bracket matches no opening one"),
          new Wording("125)): was expecting double-quote", "JSON allows no comma before }"),
          new Wording(
              "(code 93)): expected a val", "expected a value; JSON allows no comma before ]"),
          new Wording("double-quote to start", "expected a key in double quotes"),
          new Wording("a colon", "expected a colon after the key"),
          new Wording("comma to separate Array", "expected a comma or ] after the element"),
          new Wording("comma to separate Object", "expected a comma or } after the value"),
          new Wording("expected a val", EXPECTED_VALUE));

  private static final List<Wording> LIMITS =
      List.of(
          new Wording("nesting depth", over("the nesting", MAX_DEPTH, "levels")),
          new Wording("Number value length", over("a number", MAX_DIGITS, "digits")),
          new Wording("String value length", over("a value", MAX_TEXT, "characters")),
          new Wording("Name length", LONG_KEY));

  private Faults() {}

  static JsonException translate(JacksonException e, Source source, long offset) {
    if (e instanceof JacksonIOException && e.getCause() instanceof IOException cause) {
      return unreadable(cause);
    } else if (e instanceof StreamConstraintsException) {
      String problem = word(e, LIMITS, "the input is past a limit");
      return new JsonException(Reason.LIMIT, problem, source.positionOf(offset));
    }
    return syntax(Reason.SYNTAX, word(e, SYNTAX, "unexpected character"), e, source, offset);
  }

  /** Words what could not be read after the only value of the input. */
  static JsonException trailing(JacksonException e, Source source, long offset) {
    return syntax(Reason.TRAILING_CONTENT, TRAILING, e, source, offset);
  }

  /** A lookalike at the place of the fault says more than what the grammar expected there. */
  private static JsonException syntax(
      Reason reason, String problem, JacksonException e, Source source, long offset) {
    String message = String.valueOf(e.getOriginalMessage());
    long place = Culprits.of(message, source, offset);
    boolean inText = message.contains("Illegal unquoted") || message.contains("character escape");
    String lookalike = inText ? null : Lookalikes.at(source, place);
    if (lookalike == null && Lookalikes.followsCurlyQuote(source, place)) {
      lookalike =
          problem + "; a curly quote before this does not end text, only a straight one does";
    }
    return new JsonException(
        reason, lookalike != null ? lookalike : problem, source.positionOf(place));
  }

  static JsonException unreadable(IOException cause) {
    String detail = printable(String.valueOf(cause.getMessage()));
    if (cause instanceof NoSuchFileException) {
      detail = "there is no file " + detail;
    } else if (cause instanceof AccessDeniedException) {
      detail = "no permission for " + detail;
    }
    JsonException fault = new JsonException(Reason.UNREADABLE, "cannot read the input: " + detail);
    fault.initCause(cause);
    return fault;
  }

  /**
   * Takes the text of the line if it is the first, and the method that reads one whole document.
   */
  static String unfinishedLine(String firstLine, String method) {
    // A whole document that was laid out for people starts like this.
    String remedy =
        switch (firstLine.strip()) {
          case "[" -> "; for one array, use Json.elements";
          case "{" -> "; for one object, use Json." + method;
          default -> "";
        };
    return "the line ends before its value is complete; JSON Lines has one whole value a line"
        + remedy;
  }

  static String duplicate(String key) {
    return "duplicate key \"" + printable(key) + "\"";
  }

  private static String word(JacksonException e, List<Wording> wordings, String otherwise) {
    String message = String.valueOf(e.getOriginalMessage());
    return wordings.stream()
        .filter(wording -> message.contains(wording.jackson()))
        .map(Wording::ours)
        .findFirst()
        .orElse(otherwise);
  }

  private static String over(String what, int limit, String unit) {
    return String.format(Locale.ROOT, "%s is over the limit of %,d %s", what, limit, unit);
  }

  private static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    int i = 0;
    while (i < text.length() && shown.length() < MAX_SHOWN) {
      int c = text.codePointAt(i);
      if (isInvisible(c) || c == '"') {
        for (char unit : Character.toChars(c)) {
          shown.append(String.format(Locale.ROOT, "\\u%04x", (int) unit));
        }
      } else {
        shown.appendCodePoint(c);
      }
      i += Character.charCount(c);
    }
    return i < text.length() ? shown + "..." : shown.toString();
  }

  private static boolean isInvisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> false;
    };
  }
}
