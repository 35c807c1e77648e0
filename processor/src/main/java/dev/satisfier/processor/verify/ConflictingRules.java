package dev.satisfier.processor.verify;

import dev.satisfier.format.Format;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Rule.Fragment.Position;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.regex.Regexes;
import dev.satisfier.processor.regex.Translation;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Knows the pairs of rules that no value can pass together, apart from those whose lengths or sizes
 * clash.
 */
record ConflictingRules(ValueType type) {
  // Each of these needs a character that all the others forbid, or a length that they lack.
  private static final Set<Format> EXCLUSIVE =
      Set.of(
          Format.EMAIL,
          Format.URL,
          Format.UUID,
          Format.IPV4,
          Format.IPV6,
          Format.DATE,
          Format.TIME,
          Format.DATE_TIME,
          Format.DIGITS);

  // These judge each character alone, so they hold for every part of a text.
  private static final Set<Format> BY_CHARACTER =
      Set.of(Format.DIGITS, Format.LOWERCASE, Format.UPPERCASE);

  boolean between(Rule a, Rule b) {
    return excludes(a, b) || excludes(b, a);
  }

  private boolean excludes(Rule rule, Rule other) {
    if (rule instanceof Rule.Composed composed) {
      return composed.rules().stream().anyMatch(part -> between(part, other));
    } else if (rangeOf(rule) != null) {
      return rangeExcludes(rule, other);
    } else if (rule instanceof Rule.Formatted formatted) {
      return formatExcludes(formatted.format(), other);
    } else if (rule instanceof Rule.Matches matches) {
      return other instanceof Rule.Fragment part
          && part.position() == Position.START
          && cannotStartWith(matches.regex(), part.text());
    } else if (rule instanceof Rule.Fragment first && other instanceof Rule.Fragment second) {
      // Of two prefixes, or two suffixes, one must be a part of the other.
      return first.position() == second.position()
          && first.position() != Position.ANYWHERE
          && RuleRefusesConstant.refuses(first, second.text(), type)
          && RuleRefusesConstant.refuses(second, first.text(), type);
    } else if (rule instanceof Rule.JakartaTruth first
        && other instanceof Rule.JakartaTruth second) {
      return first.wanted() != second.wanted();
    } else if (rule instanceof Rule.JakartaSize first && other instanceof Rule.JakartaSize second) {
      return type.isText() && first.min() > second.max();
    } else if (rule instanceof Rule.JakartaNullness) {
      return rule.wantsNull() && other.refusesNull();
    }
    return tenseExcludes(operatorOfTense(rule), operatorOfTense(other));
  }

  private boolean rangeExcludes(Rule rule, Rule other) {
    Rule.Range from = rangeOf(rule);
    Rule.Range to = rangeOf(other);
    ValueType compared =
        rule instanceof Rule.JakartaLimit limit
            ? Rule.JakartaLimit.comparedAs(limit.form(), type)
            : type;
    return from != null
        && to != null
        && from.lower() != null
        && new RangeVerifier(from.lower(), to.upper(), compared).isEmpty();
  }

  private static Rule.@Nullable Range rangeOf(Rule rule) {
    return rule instanceof Rule.JakartaLimit limit
        ? limit.range()
        : rule instanceof Rule.Range range ? range : null;
  }

  private static boolean formatExcludes(Format format, Rule other) {
    if (other instanceof Rule.Formatted second) {
      return format != second.format()
          && EXCLUSIVE.contains(format)
          && EXCLUSIVE.contains(second.format());
    }
    if (!(other instanceof Rule.Fragment part)) {
      return false;
    }
    if (format == Format.URL && part.position() == Position.START) {
      String prefix = part.text().toLowerCase(Locale.ROOT);
      return Stream.of("http://", "https://")
          .noneMatch(scheme -> scheme.startsWith(prefix) || prefix.startsWith(scheme));
    }
    return BY_CHARACTER.contains(format) && !part.text().isEmpty() && !format.test(part.text());
  }

  /** If the engine gives up before the end of a prefix, nothing that follows can help. */
  private static boolean cannotStartWith(String regex, String prefix) {
    return Regexes.translate(regex) instanceof Translation.Compiled
        && prefix.chars().noneMatch(c -> Character.isSurrogate((char) c))
        && MeteredText.proves(
            prefix,
            metered -> {
              Matcher matcher = Pattern.compile(regex).matcher(metered);
              return !matcher.matches() && !matcher.hitEnd();
            });
  }

  private static String operatorOfTense(Rule rule) {
    if (rule instanceof Rule.Tense tense) {
      return tense.isPast() ? "<" : ">";
    }
    return rule instanceof Rule.JakartaTense tense ? tense.operator() : "";
  }

  /** Only the present is both past and future, and only if both rules allow it. */
  private static boolean tenseExcludes(String past, String future) {
    return past.startsWith("<")
        && future.startsWith(">")
        && !(past.endsWith("=") && future.endsWith("="));
  }
}
