package dev.satisfier.processor.regex;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes texts that match a pattern or nearly do, guided by java.util.regex alone. */
final class RandomTexts {
  private static final int[] AWKWARD =
      ("aabbcABkKzZ0179_-,.&^$ #\\]`{/:@\0\7\t\n\n\n\r\r\r\f\13\177\u0080\u0085\u00a0\u00e9\u00c9\u01c5\u0660"
              + "\u2028\u2029\u212a\ud7ff\ue000\uffff\ude00\ud83d\ud83d\ude00\ud835\udc00\udbff\udfff")
          .codePoints()
          .toArray();

  private RandomTexts() {}

  /** Returns texts with java.util.regex's verdicts, leaving out those it takes too long over. */
  static Map<String, Boolean> verdicts(Pattern pattern, Random random, int walks, int steps) {
    int[] own = (pattern.pattern() + "a").codePoints().toArray();
    Map<String, Boolean> verdicts = new LinkedHashMap<>();
    judge(pattern, "", verdicts);
    for (int walk = 0; walk < walks; walk++) {
      String text = "";
      for (int step = 0; step < steps; step++) {
        int[] from = random.nextInt(3) == 0 ? own : AWKWARD;
        String more =
            random.nextInt(30) == 0
                ? "\r\n"
                : Character.toString(from[random.nextInt(from.length)]);
        if (judge(pattern, text + more, verdicts)) {
          text += more;
          int at = random.nextInt(text.length());
          judge(
              pattern,
              new StringBuilder(text).replace(at, at + random.nextInt(2), more).toString(),
              verdicts);
          judge(pattern, new StringBuilder(text).deleteCharAt(at).toString(), verdicts);
        }
      }
    }
    return verdicts;
  }

  /** Records the verdict, and returns whether the text could be the start of a match. */
  private static boolean judge(Pattern pattern, String text, Map<String, Boolean> verdicts) {
    Matcher matcher = pattern.matcher(new Rationed(text));
    try {
      boolean matches = matcher.matches();
      verdicts.put(text, matches);
      return matches || matcher.hitEnd();
    } catch (RuntimeException noVerdict) {
      // Out of reads, or one of the patterns that java.util.regex accepts but cannot run.
      return false;
    }
  }

  private static final class Rationed implements CharSequence {
    private final String text;
    private int reads;

    Rationed(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++reads > 5_000) {
        throw new IllegalStateException("too much backtracking");
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
