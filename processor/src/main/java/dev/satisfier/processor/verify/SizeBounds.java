package dev.satisfier.processor.verify;

import dev.satisfier.format.Format;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.regex.Regexes;
import dev.satisfier.processor.regex.Translation;
import java.net.URL;
import java.util.UUID;

/** The least and the greatest length or size of the values that pass a rule, as far as is known. */
record SizeBounds(int least, int most) {
  private static final SizeBounds ANY = atLeast(0);

  static SizeBounds of(Rule rule, ValueType type) {
    if (rule instanceof Rule.Count count) {
      return new SizeBounds(count.min(), count.max());
    } else if (rule instanceof Rule.JakartaSize size) {
      // The other rules count code points, and each of those may be two of its units.
      return new SizeBounds(type.isText() ? size.min() - size.min() / 2 : size.min(), size.max());
    } else if (rule instanceof Rule.NotBlank
        || rule instanceof Rule.NotEmpty
        || rule instanceof Rule.JakartaNotBlank) {
      return atLeast(1);
    } else if (rule instanceof Rule.Fragment fragment) {
      return atLeast(codePoints(fragment.text()));
    } else if (rule instanceof Rule.Formatted formatted) {
      return of(formatted.format());
    } else if (rule instanceof Rule.Matches matches) {
      return of(Regexes.translate(matches.regex()));
    } else if (rule instanceof Rule.JakartaPattern pattern && !pattern.isCanonical()) {
      return of(Regexes.translate(pattern.regex()));
    }
    return rule instanceof Rule.Composed composed
        ? composed.rules().stream()
            .map(part -> of(part, type))
            .reduce(
                ANY, (a, b) -> new SizeBounds(Math.max(a.least, b.least), Math.min(a.most, b.most)))
        : ANY;
  }

  /** Returns the length of the shortest text with a prefix and a suffix, which may overlap. */
  static int leastWithBoth(String prefix, String suffix) {
    int shared = Math.min(prefix.length(), suffix.length());
    while (!prefix.regionMatches(prefix.length() - shared, suffix, 0, shared)) {
      shared--;
    }
    return codePoints(prefix + suffix.substring(shared));
  }

  private static SizeBounds of(Translation pattern) {
    return new SizeBounds(pattern.minLength(), pattern.maxLength());
  }

  private static SizeBounds of(Format format) {
    return switch (format) {
      case UUID -> new SizeBounds(36, 36);
      case DATE -> new SizeBounds(10, 10);
      case IPV4 -> new SizeBounds(7, 15);
      case IPV6, IP -> new SizeBounds(2, 45);
      case DATE_TIME -> atLeast(20);
      case TIME -> atLeast(9);
      case URL -> atLeast(8);
      case EMAIL -> atLeast(5);
      case URI -> atLeast(2);
      case HOSTNAME, JSON, DIGITS -> atLeast(1);
      default -> ANY;
    };
  }

  private static SizeBounds atLeast(int least) {
    return new SizeBounds(least, Integer.MAX_VALUE);
  }

  private static int codePoints(String text) {
    return text.codePointCount(0, text.length());
  }
}
