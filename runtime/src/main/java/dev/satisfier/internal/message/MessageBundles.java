package dev.satisfier.internal.message;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds message texts in properties files. An instance caches what was read through one context
 * class loader.
 *
 * <p>{@code ResourceBundle} will not do: it looks classes up by name, falls back to the JVM's
 * default locale, and cannot see a user's files from a named module.
 */
final class MessageBundles {
  private static final String OURS = "messages";
  private static final List<String> USERS = List.of("SatisfierMessages", "ValidationMessages");
  private static final List<String> BUILT_IN = List.of(USERS.get(0), OURS);

  // Locales may come from requests, so those that are remembered are bounded.
  private static final int MAX_LOCALES = 250;

  private static final Map<ClassLoader, MessageBundles> BY_LOADER =
      Collections.synchronizedMap(new WeakHashMap<>());

  // Nearly every call has the same context class loader as the one before, and so needs no lock.
  private static volatile @Nullable MessageBundles lastUsed;

  // Weak, so that an application that is undeployed can be collected.
  private final WeakReference<ClassLoader> loader;
  private final Map<String, Map<String, String>> filesByName = new ConcurrentHashMap<>();
  private final Map<Locale, Map<String, Template>> templates = new ConcurrentHashMap<>();
  private final Map<Locale, List<Map<String, String>>> userFiles = new ConcurrentHashMap<>();

  private MessageBundles(ClassLoader loader) {
    this.loader = new WeakReference<>(loader);
  }

  /**
   * Returns a built-in message. For each language from the most exact to English, the user's text
   * comes before ours.
   */
  static @Nullable Template template(String key, Locale locale) {
    ClassLoader context = contextLoader();
    MessageBundles bundles = of(context);
    Map<String, Template> known = bundles.templates.get(locale);
    Template template = known == null ? null : known.get(key);
    return template != null ? template : bundles.loadTemplate(key, locale, context);
  }

  /** Returns the entry with this key in the user's own files. */
  static @Nullable String userEntry(String key, Locale locale) {
    ClassLoader context = contextLoader();
    MessageBundles bundles = of(context);
    List<Map<String, String>> files = bundles.userFiles.get(locale);
    if (files == null) {
      bundles.forgetIfFull();
      files = bundles.filesOf(USERS, locale, context);
      bundles.userFiles.put(locale, files);
    }
    return find(key, files);
  }

  /** Returns the messages that this thread sees, which depend on its context class loader. */
  static MessageBundles current() {
    return of(contextLoader());
  }

  private static ClassLoader contextLoader() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return context != null ? context : ownLoader();
  }

  private static ClassLoader ownLoader() {
    ClassLoader own = MessageBundles.class.getClassLoader();
    return own != null ? own : ClassLoader.getSystemClassLoader();
  }

  @SuppressWarnings("ReferenceEquality")
  private static MessageBundles of(ClassLoader context) {
    MessageBundles bundles = lastUsed;
    if (bundles == null || bundles.loader.get() != context) {
      bundles = BY_LOADER.computeIfAbsent(context, MessageBundles::new);
      lastUsed = bundles;
    }
    return bundles;
  }

  private @Nullable Template loadTemplate(String key, Locale locale, ClassLoader context) {
    forgetIfFull();
    Map<String, Template> known =
        templates.computeIfAbsent(locale, unused -> new ConcurrentHashMap<>());
    String text = find(key, filesOf(BUILT_IN, locale, context));
    return text == null ? null : known.computeIfAbsent(key, unused -> new Template(text));
  }

  private void forgetIfFull() {
    if (templates.size() > MAX_LOCALES || userFiles.size() > MAX_LOCALES) {
      templates.clear();
      userFiles.clear();
      filesByName.clear();
    }
  }

  private static @Nullable String find(String key, List<Map<String, String>> files) {
    for (Map<String, String> file : files) {
      String text = file.get(key);
      if (text != null) {
        return text;
      }
    }
    return null;
  }

  /**
   * Returns the files of these bundles that have entries, in the order in which they are searched.
   */
  private List<Map<String, String>> filesOf(
      List<String> bundles, Locale locale, ClassLoader context) {
    // A pool's thread may have a context loader that cannot see the application.
    List<ClassLoader> loaders = List.of(context, ownLoader());
    List<Map<String, String>> files = new ArrayList<>();
    for (String suffix : suffixes(locale)) {
      for (String bundle : bundles) {
        files.add(
            filesByName.computeIfAbsent(
                bundle + suffix + ".properties",
                name ->
                    bundle.equals(OURS)
                        ? MessageFiles.readOurs(name)
                        : MessageFiles.readAll(name, loaders)));
      }
    }
    files.removeIf(Map::isEmpty);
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
}
