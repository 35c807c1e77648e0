package dev.satisfier.internal.message;

import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Whom a message is worded for.
 *
 * @param framework the entries that an application keeps in its framework, which come first
 */
public record Audience(Locale locale, Function<String, @Nullable String> framework) {
  public static Audience of(Locale locale) {
    return new Audience(locale, key -> null);
  }

  /** Returns the user's text for a key that a message names in braces. */
  public @Nullable String entry(String key) {
    String entry = framework.apply(key);
    return entry != null ? entry : MessageBundles.userEntry(key, locale);
  }
}
