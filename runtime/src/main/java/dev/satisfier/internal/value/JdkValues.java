package dev.satisfier.internal.value;

import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.Currency;
import java.util.Date;
import java.util.HashMap;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the JDK's value types from text, without the network or the disk. Bad text gives null. */
public final class JdkValues {
  private static final int MAX_LOCALE_LENGTH = 100;

  private JdkValues() {}

  static @Nullable URI uri(String text) {
    try {
      return new URI(text);
    } catch (URISyntaxException e) {
      return null;
    }
  }

  /** For a scheme that is not built in, the JVM would search the class path for a handler. */
  static @Nullable URL url(String text) {
    URI uri = uri(text);
    String scheme =
        uri == null || !uri.isAbsolute() ? "" : uri.getScheme().toLowerCase(Locale.ROOT);
    try {
      return uri != null && Set.of("http", "https", "ftp", "file", "mailto").contains(scheme)
          ? uri.toURL()
          : null;
    } catch (MalformedURLException | IllegalArgumentException e) {
      return null;
    }
  }

  /** Takes a language tag, or what {@code Locale.toString} gives, such as "zh_CN_#Hans". */
  static @Nullable Locale locale(String text) {
    if (text.isEmpty() || text.length() > MAX_LOCALE_LENGTH) {
      return null;
    }
    String tag =
        text.replaceFirst("^([^_]+)_(.*?)_?#([A-Za-z]{4})(?=$|[_-])", "$1_$3_$2")
            .replace("#", "")
            .replaceAll("_+", "-")
            .replaceFirst("-$", "");
    try {
      Locale locale = new Locale.Builder().setLanguageTag(tag).build();
      // Longer languages are well-formed, as "english" is, but none has been registered.
      return locale.getLanguage().length() <= 3 ? locale : null;
    } catch (IllformedLocaleException e) {
      return null;
    }
  }

  static @Nullable Currency currency(String text) {
    try {
      return Currency.getInstance(text.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  static @Nullable Charset charset(String text) {
    return Charsets.BY_NAME.get(text.toLowerCase(Locale.ROOT));
  }

  /** Takes a {@code file:} URI too, which is how Jackson writes a path. */
  static @Nullable Path path(String text) {
    try {
      return text.isEmpty()
          ? null
          : text.startsWith("file:") ? Path.of(URI.create(text)) : Path.of(text);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  /** Returns the date for an {@code Instant}, unless that would lose digits. */
  public static @Nullable Date date(@Nullable Object time) {
    try {
      return time instanceof Instant instant
              && instant.get(ChronoField.NANO_OF_SECOND) % 1_000_000 == 0
          ? Date.from(instant)
          : null;
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  /** Listed once, since {@code Charset.forName} searches the class path for each unknown name. */
  private static final class Charsets {
    static final Map<String, Charset> BY_NAME = new HashMap<>();

    static {
      for (Charset charset : Charset.availableCharsets().values()) {
        BY_NAME.put(charset.name().toLowerCase(Locale.ROOT), charset);
        charset
            .aliases()
            .forEach(alias -> BY_NAME.putIfAbsent(alias.toLowerCase(Locale.ROOT), charset));
      }
    }
  }
}
