package dev.satisfier.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds message texts in properties files.
 *
 * <p>{@code ResourceBundle} will not do: it looks classes up by name, falls back to the JVM's
 * default locale, and cannot see a user's files from a named module.
 */
final class Bundles {
  private static final String OURS = "messages";
  private static final List<String> USERS = List.of("SatisfierMessages", "ValidationMessages");

  // Locales may come from requests, so the names that are remembered are bounded.
  private static final int MAX_FILES = 1000;
  private static final Map<ClassLoader, Map<String, Map<String, String>>> FILES =
      Collections.synchronizedMap(new WeakHashMap<>());

  private Bundles() {}

  /** For each language from the most exact to English: the user's text, else ours. */
  static @Nullable String template(String key, Locale locale) {
    for (String suffix : suffixes(locale)) {
      String text = file(USERS.get(0), suffix).get(key);
      text = text != null ? text : file(OURS, suffix).get(key);
      if (text != null) {
        return text;
      }
    }
    return null;
  }

  static @Nullable String userEntry(String key, Locale locale) {
    for (String suffix : suffixes(locale)) {
      for (String bundle : USERS) {
        String text = file(bundle, suffix).get(key);
        if (text != null) {
          return text;
        }
      }
    }
    return null;
  }

  private static List<String> suffixes(Locale locale) {
    List<String> suffixes = new ArrayList<>();
    String language = locale.getLanguage();
    if (isCode(language)) {
      for (String narrower : List.of(locale.getCountry(), locale.getScript())) {
        if (isCode(narrower)) {
          suffixes.add("_" + language + "_" + narrower);
        }
      }
      suffixes.add("_" + language);
    }
    suffixes.add("_en");
    suffixes.add("");
    return suffixes;
  }

  private static boolean isCode(String text) {
    return !text.isEmpty()
        && text.length() <= 8
        && text.chars().allMatch(Character::isLetterOrDigit);
  }

  private static Map<String, String> file(String bundle, String suffix) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    ClassLoader loader = context != null ? context : ClassLoader.getSystemClassLoader();
    Map<String, Map<String, String>> files =
        FILES.computeIfAbsent(loader, unused -> new ConcurrentHashMap<>());
    if (files.size() > MAX_FILES) {
      files.clear();
    }
    return files.computeIfAbsent(
        bundle + suffix + ".properties", name -> read(name, bundle.equals(OURS) ? null : loader));
  }

  private static Map<String, String> read(String name, @Nullable ClassLoader loader) {
    try (InputStream in =
        loader == null
            ? Bundles.class.getResourceAsStream(name)
            : loader.getResourceAsStream(name)) {
      if (in == null) {
        return Map.of();
      }
      Properties properties = new Properties();
      properties.load(new StringReader(decode(in.readAllBytes())));
      Map<String, String> entries = new HashMap<>();
      properties.forEach((key, value) -> entries.put(key.toString(), value.toString()));
      return entries;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + name, e);
    }
  }

  /** UTF-8, else ISO 8859-1, as the JDK reads bundles. */
  private static String decode(byte[] bytes) {
    try {
      String text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }
}
