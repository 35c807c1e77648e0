package dev.satisfier.processor.regex;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The meanings of the predefined classes, as far as ranges and general categories say them. */
final class NamedClasses {
  static final CharSet LINE_TERMINATORS = CharSet.ranges("\n\n\r\r\u0085\u0085\u2028\u2029");
  static final CharSet VERTICAL_SPACE = LINE_TERMINATORS.union(CharSet.range('\n', '\r'));

  private static final CharSet HORIZONTAL_SPACE =
      CharSet.ranges(
          "\t\t  \u00a0\u00a0\u1680\u1680\u180e\u180e\u2000\u200a\u202f\u202f\u205f\u205f\u3000\u3000");

  /** Each category's name, at the index that {@link Character#getType} gives it. */
  private static final List<String> CATEGORY_NAMES =
      List.of(
          "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf -- Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf"
              .split(" "));

  private static final int CASED_LETTERS =
      categoryMask("Lu") | categoryMask("Ll") | categoryMask("Lt");

  private static final Map<String, String> POSIX_RANGES =
      Map.ofEntries(
          Map.entry("ASCII", "\0\177"),
          Map.entry("L1", "\0\377"),
          Map.entry("Alnum", "09AZaz"),
          Map.entry("Alpha", "AZaz"),
          Map.entry("Blank", "\t\t  "),
          Map.entry("Cntrl", "\0\37\177\177"),
          Map.entry("Digit", "09"),
          Map.entry("Graph", "!~"),
          Map.entry("Lower", "az"),
          Map.entry("Print", " ~"),
          Map.entry("Punct", "!/:@[`{~"),
          Map.entry("Space", "\t\r  "),
          Map.entry("Upper", "AZ"),
          Map.entry("XDigit", "09AFaf"));

  private NamedClasses() {}

  static CharSet dot(boolean dotAll, boolean unixLines) {
    return dotAll ? CharSet.ALL : (unixLines ? CharSet.of('\n') : LINE_TERMINATORS).complement();
  }

  /**
   * Returns the set of an escape such as {@code \d} or {@code \p{L}}; null if it has no exact one.
   */
  static @Nullable CharSet exactly(String escape, int flags) {
    boolean unicode = (flags & Pattern.UNICODE_CHARACTER_CLASS) != 0;
    boolean anyCase = (flags & Pattern.CASE_INSENSITIVE) != 0;
    return switch (escape) {
      case "\\d" -> unicode ? category("Nd", false) : CharSet.range('0', '9');
      case "\\s" -> unicode ? whiteSpace() : CharSet.ranges("\t\r  ");
      case "\\w" -> unicode ? null : CharSet.ranges("09AZ__az");
      case "\\h" -> HORIZONTAL_SPACE;
      case "\\v" -> VERTICAL_SPACE;
      default -> property(escape.substring(3, escape.length() - 1), unicode, anyCase);
    };
  }

  /** Returns a sample of the members of a class: enough to guess which classes overlap. */
  static CharSet sampled(String escape, int flags) {
    Pattern pattern;
    try {
      pattern = Pattern.compile(escape, flags & ~Pattern.COMMENTS);
    } catch (PatternSyntaxException e) {
      throw PatternCursor.unusual();
    }
    CharSet.Builder sample = new CharSet.Builder();
    for (int c = 0; c < 0x5000; c += c < CharSet.ASCII_END ? 1 : 97) {
      sample.from(c, pattern.matcher(Character.toString(c)).matches() ? CharSet.FULL : 0);
    }
    return sample.build();
  }

  private static @Nullable CharSet property(String name, boolean unicode, boolean anyCase) {
    String ranges = POSIX_RANGES.get(name);
    if (ranges != null) {
      CharSet set = CharSet.ranges(ranges);
      return unicode ? null : anyCase ? set.withBothAsciiCases() : set;
    }
    if (name.startsWith("Is")) {
      return switch (name.substring(2).toUpperCase(Locale.ROOT)) {
        case "LETTER" -> category("L", false);
        case "DIGIT" -> category("Nd", false);
        case "PUNCTUATION" -> category("P", false);
        case "CONTROL" -> category("Cc", false);
        case "WHITESPACE", "WHITE_SPACE" -> whiteSpace();
        default -> category(name.substring(2), anyCase);
      };
    }
    if (name.startsWith("gc=") || name.startsWith("general_category=")) {
      return category(name.substring(name.indexOf('=') + 1), anyCase);
    }
    return category(name, anyCase);
  }

  private static CharSet whiteSpace() {
    return CharSet.categories(categoryMask("Z")).union(CharSet.ranges("\t\r\u0085\u0085"));
  }

  private static @Nullable CharSet category(String name, boolean anyCase) {
    int mask =
        switch (name) {
          case "Lu", "Ll", "Lt" -> anyCase ? CASED_LETTERS : categoryMask(name);
          case "LC" -> CASED_LETTERS;
          case "javaLetter" -> CharSet.LETTERS;
          case "javaDigit" -> categoryMask("Nd");
          case "LD", "javaLetterOrDigit" -> CharSet.LETTERS | categoryMask("Nd");
          case "all" -> CharSet.FULL;
          default -> categoryMask(name);
        };
    return mask == 0 ? null : CharSet.categories(mask);
  }

  private static int categoryMask(String prefix) {
    int mask = 0;
    for (int type = 0; type < CharSet.CATEGORIES; type++) {
      mask |= CATEGORY_NAMES.get(type).startsWith(prefix) ? 1 << type : 0;
    }
    return mask;
  }
}
