package dev.satisfier.processor.regex;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Makes valid patterns: by a grammar, and by damaging those to reach the corners of the syntax. */
final class RandomPatterns {
  private static final List<String> LITERALS =
      words(
          "a a a b b c A B k z 0 1 7 _ , ' \" @ / \u00e9 \u00c9 \u212a \ud83d\ude00 \ud835\udc00 \ud83d \ude00"
              + " \\n \\n \\r \\r \\t \\f \\e \\a \\. \\- \\\\ \\$ \\# \\x85 \\x41 \\u2028 \\u0061 \\0141 \\07 \\0477"
              + " \\cJ \\x{1F600} \\ud83d \\ude00 \\ud83d\\ude00 \\x{d83d} \\uffff \\x{10ffff} \\x00 \\N{SPACE}"
              + " \\Qa.\\E \\Q1\\E \\Q]^\\\\E");
  private static final List<String> CLASSES =
      words(
          "\\d \\D \\w \\W \\s \\S \\h \\H \\v \\V \\p{L} \\P{L} \\pL \\p{Lu} \\P{Ll} \\p{IsLt} \\pN \\p{Nd}"
              + " \\p{Cs} \\p{C} \\p{So} \\p{Lower} \\P{Upper} \\p{Alnum} \\p{Punct} \\p{ASCII} \\p{all} \\p{gc=Z}");
  private static final List<String> RANGES =
      words(
          "a-c a-z A-Z 0-9 Z-a +-9 \\n-\\r \\v-a \\t-\\v \\x00-\\x7f \\x80-\\uffff \\ud800-\\udbff \\udc00-\\udfff"
              + " \\ud800-\\udfff \\x{10000}-\\x{10ffff} a-\\x{1f600} \u00c0-\u00ff - & ^ . $");
  private static final List<String> ANCHORS = words("^ ^ $ $ $ \\A \\z \\Z \\G \\R \\R");
  private static final List<String> FLAGS = words("i i s m m m d md x x -i -m is-d u U -x");
  private static final List<String> COUNTS =
      words("? ? * * + + {2} {3} {0} {1} {0,1} {0,2} {1,3} {2,} {2,4}");
  private static final List<String> UNCOMPILED =
      words("\\1 \\b \\B \\X (?=a) (?!b) (?<=a) (?<!a) \\p{IsLatin} (?c) \\b{g} \\12");
  private static final List<String> DAMAGE =
      words(
          "( ) [ ] [^ { } {2} , - ^ $ & && | ? * + \\ \\Q \\E \\Q\\E # \n \r \0 \u2028 (?x) (?i) (?m) : < > 0 1 c p u v x");

  private final Random random;
  private int names;

  /** Few kinds of atom make loops, choices and anchors meet more often. */
  private boolean fewAtoms;

  RandomPatterns(Random random) {
    this.random = random;
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  Pattern next() {
    fewAtoms = oneIn(4);
    while (true) {
      String regex =
          (oneIn(3) ? "(?" + pick(FLAGS) + ")" : "")
              + (oneIn(8) ? bracketed(2) : choice(random.nextInt(4)));
      try {
        return Pattern.compile(oneIn(3) ? damage(regex) : regex);
      } catch (PatternSyntaxException invalid) {
        // Only valid patterns are translated: try another.
      }
    }
  }

  private String damage(String regex) {
    StringBuilder text = new StringBuilder(oneIn(4) ? "(?x)" : "").append(regex);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(at, at + random.nextInt(2), oneIn(4) ? "" : oneIn(4) ? " " : pick(DAMAGE));
    }
    return text.toString();
  }

  private String choice(int depth) {
    return sequence(depth) + (depth > 0 && oneIn(3) ? "|" + choice(depth) : "");
  }

  private String sequence(int depth) {
    StringBuilder text = new StringBuilder();
    for (int parts = oneIn(12) ? 0 : 1 + random.nextInt(depth == 0 ? 4 : 3); parts > 0; parts--) {
      text.append(oneIn(20) ? "(?" + pick(FLAGS) + ")" : "").append(atom(depth));
      if (random.nextInt(5) < 2) {
        text.append(pick(COUNTS)).append(oneIn(6) ? "?" : oneIn(10) ? "+" : "");
      }
    }
    return text.toString();
  }

  private String atom(int depth) {
    if (depth > 0 && oneIn(fewAtoms ? 2 : 3)) {
      String open =
          pick(List.of("", "", "", "?:", "?:", "?" + pick(FLAGS) + ":", "?<n" + names++ + ">"));
      return "(" + (oneIn(15) ? "?>" : open) + choice(depth - 1) + ")";
    }
    if (fewAtoms) {
      return pick(words("a a a b b . \\s \\n \\r \\R ^ $"));
    }
    return switch (random.nextInt(12)) {
      case 0, 1 -> pick(CLASSES);
      case 2, 3 -> bracketed(1);
      case 4, 5 -> pick(ANCHORS);
      case 6 -> oneIn(6) ? pick(UNCOMPILED) : ".";
      case 7, 8 -> pick(List.of("a", "b", "\\n", "\\r"));
      default -> pick(LITERALS);
    };
  }

  private String bracketed(int depth) {
    StringBuilder text = new StringBuilder(oneIn(3) ? "[^" : "[");
    for (int members = 1 + random.nextInt(4); members > 0; members--) {
      text.append(
          depth > 0 && oneIn(4)
              ? bracketed(depth - 1)
              : pick(pick(List.of(LITERALS, CLASSES, RANGES, RANGES))));
      text.append(members > 1 && oneIn(5) ? "&&" : "");
    }
    return text.append(']').toString();
  }

  private boolean oneIn(int n) {
    return random.nextInt(n) == 0;
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
