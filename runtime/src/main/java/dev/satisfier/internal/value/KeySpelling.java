package dev.satisfier.internal.value;

import java.util.Locale;

/** The ways to spell a name in camel case as a key. Each gives what Jackson's strategy gives. */
public enum KeySpelling {
  AS_DECLARED,
  SNAKE_CASE,
  KEBAB_CASE,
  UPPER_CAMEL_CASE,
  UPPER_SNAKE_CASE,
  LOWER_CASE,
  LOWER_DOT_CASE;

  public String apply(String name) {
    return switch (this) {
      case AS_DECLARED -> name;
      case SNAKE_CASE -> snake(name);
      case KEBAB_CASE -> separated(name, "-");
      case UPPER_CAMEL_CASE ->
          name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
      case UPPER_SNAKE_CASE -> snake(name).toUpperCase(Locale.ROOT);
      case LOWER_CASE -> name.toLowerCase(Locale.ROOT);
      case LOWER_DOT_CASE -> separated(name, ".");
    };
  }

  /** A run of capitals is one word with what follows it, so "theURLPath" is "the_urlpath". */
  private static String snake(String name) {
    return name.replaceFirst("^_(?=.)", "")
        .replaceAll("(?<=[^\\p{Lu}_])(?=\\p{Lu})", "_")
        .toLowerCase(Locale.ROOT);
  }

  /** The last of a run of capitals starts the next word, so "theURLPath" is "the-url-path". */
  private static String separated(String name, String separator) {
    return name.replaceAll("(?<=\\P{Lu})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\P{Lu})", separator)
        .toLowerCase(Locale.ROOT);
  }
}
