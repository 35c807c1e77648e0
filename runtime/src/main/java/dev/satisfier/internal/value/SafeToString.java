package dev.satisfier.internal.value;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Shows a value of an unknown class by its own {@code toString}, unless that could reveal a secret.
 */
final class SafeToString {
  // How a record's implicit toString starts. Other classes often put a package or a hash before it.
  private static final Pattern RECORD =
      Pattern.compile(
          "(?<![\\p{javaJavaIdentifierPart}.@])(\\p{javaJavaIdentifierPart}++)\\[\\p{javaJavaIdentifierPart}++=");

  private SafeToString() {}

  static String of(Object value, TypeCatalog catalog) {
    String name = ValueText.nameOf(value.getClass());
    if (catalog.mayEncloseSecret(value) || (!isPlain(value) && catalog.hasSensitive())) {
      return name + "[...]";
    }
    try {
      return upToUnknownRecord(String.valueOf(value.toString()), value.getClass(), catalog);
    } catch (RuntimeException | StackOverflowError e) {
      return name + "[toString threw " + ValueText.nameOf(e.getClass()) + "]";
    }
  }

  /** The JDK's values print only themselves, apart from its concurrent holders and exceptions. */
  private static boolean isPlain(Object value) {
    String type = value.getClass().getName();
    return value instanceof UnparsedPart
        || (type.startsWith("java.")
            && !type.startsWith("java.util.concurrent.")
            && !(value instanceof Throwable));
  }

  /**
   * Behind {@code Object} or a type variable, no declaration tells what a class holds. So its text
   * is cut where it starts to print a record that is not known to be free of secrets. The record's
   * end cannot be found, since a secret may hold a bracket.
   */
  private static String upToUnknownRecord(String text, Class<?> type, TypeCatalog catalog) {
    if (text.indexOf('[') < 0) {
      return text;
    }
    for (Matcher record = RECORD.matcher(text); record.find(); ) {
      String name = record.group(1);
      boolean isOwn = record.start() == 0 && isOrExtends(type, name);
      if (!isOwn && (!catalog.hasRecordNamed(name) || catalog.hasSensitive())) {
        return text.substring(0, record.end(1)) + "[...";
      }
    }
    return text;
  }

  private static boolean isOrExtends(@Nullable Class<?> type, String simpleName) {
    return type != null
        && (ValueText.nameOf(type).equals(simpleName)
            || isOrExtends(type.getSuperclass(), simpleName));
  }
}
