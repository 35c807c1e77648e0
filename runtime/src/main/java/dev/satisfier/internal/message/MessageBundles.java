package dev.satisfier.internal.message;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds message texts in properties files.
 *
 * <p>{@code ResourceBundle} will not do: it looks classes up by name, falls back to the JVM's
 * default locale, and cannot see a user's files from a named module.
 */
public final class MessageBundles {
  private static final String OUR_FOLDER = "/dev/satisfier/internal/";
  private static final String OURS = "messages";
  private static final List<String> USERS = List.of("SatisfierMessages", "ValidationMessages");
  private static final List<String> BUILT_IN = List.of(USERS.get(0), OURS);

  // Locales may come from requests, so those that are remembered are bounded.
  private static final int MAX_SEARCHES = 250;
  private static final Map<ClassLoader, Shelf> SHELVES =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** What has been read through one class loader. */
  private static final class Shelf {
    final Map<String, Map<String, String>> files = new ConcurrentHashMap<>();
    final Map<List<Object>, List<Map<String, String>>> searches = new ConcurrentHashMap<>();
  }

  private MessageBundles() {}

  /** For each language from the most exact to English: the user's text, else ours. */
  public static @Nullable String template(String key, Locale locale) {
    return find(key, BUILT_IN, locale);
  }

  static @Nullable String userEntry(String key, Locale locale) {
    return find(key, USERS, locale);
  }

  private static @Nullable String find(String key, List<String> bundles, Locale locale) {
    for (Map<String, String> file : filesOf(bundles, locale)) {
      String text = file.get(key);
      if (text != null) {
        return text;
      }
    }
    return null;
  }

  private static List<Map<String, String>> filesOf(List<String> bundles, Locale locale) {
    ClassLoader own = MessageBundles.class.getClassLoader();
    ClassLoader ours = own != null ? own : ClassLoader.getSystemClassLoader();
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    ClassLoader theirs = context != null ? context : ours;
    Shelf shelf = SHELVES.computeIfAbsent(theirs, unused -> new Shelf());
    List<Object> search = List.of(bundles, locale);
    List<Map<String, String>> files = shelf.searches.get(search);
    if (files == null) {
      if (shelf.searches.size() > MAX_SEARCHES) {
        shelf.searches.clear();
        shelf.files.clear();
      }
      files = new ArrayList<>();
      for (String suffix : suffixes(locale)) {
        for (String bundle : bundles) {
          // A pool's thread may have a context loader that cannot see the application.
          files.add(
              shelf.files.computeIfAbsent(
                  bundle + suffix + ".properties",
                  name ->
                      bundle.equals(OURS) ? readOurs(name) : readAll(name, List.of(theirs, ours))));
        }
      }
      files.removeIf(Map::isEmpty);
      shelf.searches.put(search, files);
    }
    return files;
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
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isLetterOrDigit(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= 8;
  }

  private static Map<String, String> readOurs(String name) {
    try (InputStream in = MessageBundles.class.getResourceAsStream(OUR_FOLDER + name)) {
      return in == null ? Map.of() : entriesOf(in);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + name, e);
    }
  }

  /** Merges every file of that name, so that a library keeps its own keys. The first entry wins. */
  private static Map<String, String> readAll(String name, List<ClassLoader> loaders) {
    Map<String, String> entries = new HashMap<>();
    Set<String> seen = new HashSet<>();
    String reading = name;
    try {
      for (ClassLoader loader : loaders) {
        for (URL file : Collections.list(loader.getResources(name))) {
          reading = file.toString();
          if (seen.add(reading)) {
            URLConnection connection = file.openConnection();
            // A cached connection would keep its jar open.
            connection.setUseCaches(false);
            try (InputStream in = connection.getInputStream()) {
              entriesOf(in).forEach(entries::putIfAbsent);
            }
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + reading + ": " + e.getMessage(), e);
    }
    return entries;
  }

  private static Map<String, String> entriesOf(InputStream in) throws IOException {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(decode(in.readAllBytes())));
    } catch (IllegalArgumentException badEscape) {
      throw new IOException(badEscape.getMessage(), badEscape);
    }
    Map<String, String> entries = new HashMap<>();
    properties.forEach((key, value) -> entries.put(key.toString(), value.toString()));
    return entries;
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
