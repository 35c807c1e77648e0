package dev.satisfier.json;

import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the character to blame where Jackson's own offset depends on its version or its buffer. */
final class Culprits {
  static final String UNKNOWN_WORD = "Unrecognized token";

  private static final Pattern LITERAL = Pattern.compile(UNKNOWN_WORD + " '(true|false|null)");
  private static final Pattern NUMBER_WITHOUT_DIGIT =
      Pattern.compile("-?\\d++(?:\\.(?!\\d)|(?:\\.\\d++)?[eE][-+]?)");
  private static final int LOOK_BACK = 2 * Faults.MAX_DIGITS;

  private Culprits() {}

  /** Takes Jackson's message and offset, and returns the offset to report. */
  static long of(String message, Source source, long offset) {
    if (message.startsWith(UNKNOWN_WORD)) {
      // Jackson 3.0 points past the word, and later versions at its start.
      long start = startOfRun(source, offset, Character::isJavaIdentifierPart);
      // An invisible character counts as a part of the word before it.
      Matcher literal = LITERAL.matcher(message);
      long end = start + (literal.lookingAt() ? literal.group(1).length() : 0);
      return Lookalikes.at(source, end) != null ? end : start;
    } else if (message.contains("not followed by a digit")) {
      // Jackson points too early if the number lies within its buffer.
      IntPredicate inNumber = c -> "0123456789+-.eE".indexOf(c) >= 0;
      long start = startOfRun(source, offset, inNumber);
      long end = offset;
      while (end - start < LOOK_BACK && source.text(end, end + 1).chars().anyMatch(inNumber)) {
        end++;
      }
      Matcher number = NUMBER_WITHOUT_DIGIT.matcher(source.text(start, end));
      return number.lookingAt() ? start + number.end() : offset;
    }
    return offset;
  }

  private static long startOfRun(Source source, long end, IntPredicate isPart) {
    String before = source.text(end - LOOK_BACK, end);
    int length = 0;
    while (length < before.length() && isPart.test(before.charAt(before.length() - 1 - length))) {
      length++;
    }
    return end - length;
  }
}
