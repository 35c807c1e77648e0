package dev.satisfier.processor.rule;

import com.palantir.javapoet.CodeBlock;
import dev.satisfier.annotation.Email;
import dev.satisfier.annotation.HasFormat;
import dev.satisfier.format.Format;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Subject;
import dev.satisfier.processor.model.ValueType;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** {@code @HasFormat}, and {@code @Email}, which has a code of its own. */
record FormatRule(Format format, Reason reason) implements Rule {
  static final Definition EMAIL =
      Definition.of(
          Email.class,
          "text",
          ValueType::isText,
          (use, type, problems) -> new FormatRule(Format.EMAIL, Reason.of("email")));
  static final Definition HAS_FORMAT =
      Definition.of(
          HasFormat.class,
          "text",
          ValueType::isText,
          (use, type, problems) -> {
            String name = use.string("value");
            return new FormatRule(Format.valueOf(name), Reason.of("hasFormat." + name, name));
          });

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

  @Override
  public CodeBlock holds(Subject subject) {
    return CodeBlock.of("$T.$L.test($L)", Format.class, format.name(), subject.value());
  }

  @Override
  public boolean refuses(Object value) {
    return !format.test((String) value);
  }

  @Override
  public int least() {
    return switch (format) {
      case UUID -> 36;
      case DATE_TIME -> 20;
      case DATE -> 10;
      case TIME -> 9;
      case URL -> 8;
      case IPV4 -> 7;
      case EMAIL -> 5;
      case URI, IPV6, IP -> 2;
      case HOSTNAME, JSON, DIGITS -> 1;
      default -> 0;
    };
  }

  @Override
  public int most() {
    return switch (format) {
      case DATE -> 10;
      case IPV4 -> 15;
      case UUID -> 36;
      case IPV6, IP -> 45;
      default -> Integer.MAX_VALUE;
    };
  }

  @Override
  public boolean excludes(Rule other) {
    if (other instanceof FormatRule second) {
      return format != second.format
          && EXCLUSIVE.contains(format)
          && EXCLUSIVE.contains(second.format);
    }
    if (format == Format.URL && other instanceof FragmentRule start && start.isPrefix()) {
      String prefix = start.fragment().toLowerCase(Locale.ROOT);
      return Stream.of("http://", "https://")
          .noneMatch(scheme -> scheme.startsWith(prefix) || prefix.startsWith(scheme));
    }
    // These formats judge each character alone, so they hold for every part of a text.
    boolean byCharacter =
        format == Format.DIGITS || format == Format.LOWERCASE || format == Format.UPPERCASE;
    return byCharacter
        && other instanceof FragmentRule part
        && !part.fragment().isEmpty()
        && refuses(part.fragment());
  }
}
