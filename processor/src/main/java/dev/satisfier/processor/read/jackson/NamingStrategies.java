package dev.satisfier.processor.read.jackson;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The names that Jackson's own naming strategies give. */
final class NamingStrategies {
  private NamingStrategies() {}

  /** Takes the simple name of the strategy's class. Returns null for one that is not Jackson's. */
  static @Nullable String apply(String strategy, String name) {
    return switch (strategy) {
      case "SnakeCaseStrategy" -> snake(name);
      case "UpperSnakeCaseStrategy" -> snake(name).toUpperCase(Locale.ROOT);
      case "KebabCaseStrategy" -> separated(name, "-");
      case "LowerDotCaseStrategy" -> separated(name, ".");
      case "LowerCaseStrategy" -> name.toLowerCase(Locale.ROOT);
      case "UpperCamelCaseStrategy" -> Character.toUpperCase(name.charAt(0)) + name.substring(1);
      case "", "LowerCamelCaseStrategy", "PropertyNamingStrategy" -> name;
      default -> null;
    };
  }

  /** A run of capitals is one word with what follows it, so "theURLPath" is "the_urlpath". */
  private static String snake(String name) {
    return name.replaceFirst("^_", "")
        .replaceAll("(?<=[^\\p{Lu}_])(?=\\p{Lu})", "_")
        .toLowerCase(Locale.ROOT);
  }

  /** The last of a run of capitals starts the next word, so "theURLPath" is "the-url-path". */
  private static String separated(String name, String separator) {
    return name.replaceAll("(?<=\\P{Lu})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\P{Lu})", separator)
        .toLowerCase(Locale.ROOT);
  }
}
