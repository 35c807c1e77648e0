package dev.satisfier.internal.message;

import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.ValueText;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a value must be, as data: a message key and its arguments, worded later for a locale.
 *
 * <p>The key up to its first dot is the mismatch code. An argument is shown by its {@code toString}
 * and must already be safe to show: pass a user's value through {@link #shown}.
 */
public final class Reason {
  /** How many levels of nesting are checked before a value is refused as {@link #TOO_DEEP}. */
  public static final int MAX_DEPTH = 1000;

  public static final Reason REQUIRED = of("required");
  public static final Reason UNEXPECTED = of("unexpected");
  public static final Reason TOO_DEEP = of("tooDeep", MAX_DEPTH);

  private final String key;
  private final Object[] arguments;
  private final @Nullable Object expected;

  // The last message. It is immutable, so threads may overwrite each other's without a lock.
  private @Nullable Worded worded;

  private Reason(String key, Object[] arguments, @Nullable Object expected) {
    this.key = key;
    this.arguments = arguments;
    this.expected = expected;
  }

  public static Reason of(String key, Object... arguments) {
    return new Reason(key, arguments, null);
  }

  /** A value of another type than {@code type}, which has a {@code type.*} message. */
  public static Reason type(String type) {
    return of("type." + type).expecting(type);
  }

  /** A value that is no instance of the Java type with this simple name. */
  public static Reason typeNamed(String name) {
    return of("type", name).expecting(name);
  }

  /**
   * A rule that is not ours, whose code is kept whole. Its faults are given a wording of their own.
   */
  public static Reason foreign(String code, String expected) {
    return new Reason("", new Object[] {code}, expected);
  }

  /** {@code length} or {@code size}, with {@code Integer.MAX_VALUE} for no upper bound. */
  public static Reason count(String code, int min, int max) {
    if (min == max) {
      return of(code + ".exact", min, max);
    }
    if (max == Integer.MAX_VALUE) {
      return of(code + ".min", min);
    }
    return of(min == 0 ? code + ".max" : code, min, max);
  }

  /** A range whose bounds are given as text, null where there is none. */
  public static Reason range(
      String code, @Nullable String min, boolean minOpen, @Nullable String max, boolean maxOpen) {
    String from = min == null ? "(" : (minOpen ? "(" : "[") + min;
    String to = max == null ? ")" : max + (maxOpen ? ")" : "]");
    String interval = from + "..." + to;
    if (min != null && max == null) {
      return of(code + (minOpen ? ".gt" : ".ge"), interval, min);
    }
    if (min == null && max != null) {
      return of(code + (maxOpen ? ".lt" : ".le"), interval, max);
    }
    return of(code, interval);
  }

  /** A pattern, for {@code matches} or {@code containsMatch}. */
  public static Reason regex(String key, String regex) {
    return of(key, "/" + ValueText.line(regex) + "/");
  }

  /** An argument that shows a value as reports do. */
  public static Object shown(@Nullable Object value) {
    return shown(value, TypeCatalog.EMPTY);
  }

  /** An argument that shows a value, with the records that are known by their components. */
  public static Object shown(@Nullable Object value, TypeCatalog catalog) {
    return lazily(() -> ValueText.of(value, catalog));
  }

  /** An argument whose text is made only when it is shown. */
  public static Object lazily(Supplier<String> text) {
    return new Object() {
      @Override
      public String toString() {
        return text.get();
      }
    };
  }

  /** Returns this reason with other terse text than {@code code(arguments)}. */
  public Reason expecting(Object text) {
    return new Reason(key, arguments, text);
  }

  public String key() {
    return key;
  }

  public List<String> arguments() {
    String[] texts = new String[arguments.length];
    Arrays.setAll(texts, i -> String.valueOf(arguments[i]));
    return Arrays.asList(texts);
  }

  public String code() {
    if (key.isEmpty()) {
      return arguments[0].toString();
    }
    int dot = key.indexOf('.');
    return dot < 0 ? key : key.substring(0, dot);
  }

  public String expected() {
    if (expected != null) {
      return expected.toString();
    }
    String code = code();
    return switch (code) {
      case "inRange", "inInterval", "equalTo", "satisfies", "check" -> arguments[0].toString();
      case "required" -> arguments.length == 0 ? "notNull()" : arguments[0].toString();
      case "unexpected" -> "absent()";
      case "unique" -> "unique()";
      case "tooDeep" -> "depth(0, " + MAX_DEPTH + ")";
      default ->
          code + "(" + String.join(", ", arguments()) + (key.endsWith(".min") ? "...)" : ")");
    };
  }

  /**
   * Returns whether these very objects are the key and the arguments. Null stands for no argument.
   */
  @SuppressWarnings("ReferenceEquality")
  boolean isMadeOf(Object key, @Nullable Object first, @Nullable Object second) {
    return this.key == key
        && (arguments.length > 0 ? arguments[0] : null) == first
        && (arguments.length > 1 ? arguments[1] : null) == second;
  }

  @SuppressWarnings("ReferenceEquality")
  public String message(Locale locale) {
    Worded last = worded;
    MessageBundles bundles = MessageBundles.current();
    if (last != null && last.bundles == bundles && last.locale.equals(locale)) {
      return last.message;
    }
    if (key.isEmpty()) {
      return MessageTemplates.builtIn("satisfies", new Object[] {expected()}, locale);
    }
    String message = MessageTemplates.builtIn(key, arguments, locale);
    if (hasOnlyTextArguments()) {
      worded = new Worded(bundles, locale, message);
    }
    return message;
  }

  /** Any other argument shows a value, which may change between two messages. */
  private boolean hasOnlyTextArguments() {
    for (Object argument : arguments) {
      if (!(argument instanceof String)) {
        return false;
      }
    }
    return true;
  }

  private record Worded(MessageBundles bundles, Locale locale, String message) {}
}
