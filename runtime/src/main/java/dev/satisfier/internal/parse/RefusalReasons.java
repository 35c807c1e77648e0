package dev.satisfier.internal.parse;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.Spelling;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.ValueKind;
import dev.satisfier.internal.value.ValueText;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Builds the reasons for input that names no known constant, and for input that a record's
 * constructor refuses.
 */
final class RefusalReasons {
  private static final int MAX_MASKED = 1000;
  private static final Pattern JVM_TEXT =
      Pattern.compile(
          "Cannot (invoke|read|assign|load from|store to|enter|exit|throw) (\"|field|the array|\\w+(/\\w+)? array|synchronized|exception)");

  private RefusalReasons() {}

  static Reason notOneOf(Object input, Collection<String> names, FaultLog log) {
    return notOneOf(input, names, names, log);
  }

  /** Lists {@code shown}, and suggests the nearest of {@code names}. */
  static Reason notOneOf(
      Object input, Collection<?> shown, Collection<String> names, FaultLog log) {
    String choices = ValueText.join(shown.stream().map(ValueText::of).toList());
    // The nearest name would all but spell out a sensitive value.
    String near =
        input instanceof String text && !log.isHidden() ? Spelling.suggest(text, names) : null;
    return near == null
        ? Reason.of("oneOf", choices)
        : Reason.of("oneOf.near", choices, ValueText.of(near)).expecting("oneOf(" + choices + ")");
  }

  /**
   * Words a constructor's exception. Its text often quotes an argument, and a message never holds a
   * value, so those are masked. Near a secret, masking is not trusted and the text is left out.
   */
  static Reason reasonFor(
      Exception e, @Nullable Object[] values, boolean nearSecret, TypeCatalog catalog) {
    String text = e.getMessage();
    Reason reason =
        text == null || nearSecret || isAboutTheCode(e, text)
            ? Reason.of("constructor")
            : Reason.of("constructor.because", Reason.lazily(() -> mask(text, values, catalog)));
    return reason.expecting("constructor()");
  }

  /**
   * Throws an exception on, unless it is of a kind that a bad argument causes. A checked one is,
   * since a creator declares it to refuse input.
   */
  static void throwUnlessAboutAnArgument(Exception e) {
    if (e instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    if (e instanceof RuntimeException unchecked && !isAboutAnArgument(unchecked)) {
      throw unchecked;
    }
  }

  private static boolean isAboutAnArgument(RuntimeException e) {
    return e instanceof IllegalArgumentException
        || e instanceof NullPointerException
        || e instanceof DateTimeException
        || e instanceof IllformedLocaleException
        || e instanceof ArithmeticException
        || e instanceof IndexOutOfBoundsException
        || e instanceof NoSuchElementException
        || e instanceof NegativeArraySizeException
        || e instanceof ClassCastException;
  }

  /**
   * The JVM's own texts name classes, methods and variables, which are not for whoever sent the
   * input.
   */
  private static boolean isAboutTheCode(Exception e, String text) {
    return e instanceof ClassCastException
        || (e instanceof NullPointerException && JVM_TEXT.matcher(text).lookingAt());
  }

  private static String mask(String message, @Nullable Object[] values, TypeCatalog catalog) {
    List<String> texts = new ArrayList<>();
    List<@Nullable Object> pending = new ArrayList<>(Arrays.asList(values));
    for (int i = 0; i < Math.min(pending.size(), MAX_MASKED); i++) {
      Object value = pending.get(i);
      ValueKind kind = ValueKind.of(value, catalog);
      if (value != null && kind.hasParts()) {
        kind.parts(value, catalog).stream().limit(MAX_MASKED).forEach(pending::add);
      } else if (value != null && !(value instanceof Record)) {
        texts.add(value.toString());
      }
    }
    texts.sort(Comparator.comparingInt(String::length).reversed());
    String masked = message;
    for (String text : texts) {
      masked = text.isBlank() ? masked : withoutWord(masked, text);
    }
    return ValueText.line(masked);
  }

  /** Replaces {@code word} wherever it is not merely a part of a longer word or number. */
  private static String withoutWord(String message, String word) {
    StringBuilder out = new StringBuilder();
    int from = 0;
    for (int at = message.indexOf(word); at >= 0; at = message.indexOf(word, at + word.length())) {
      int end = at + word.length();
      if (!joins(message, at) && !joins(message, end)) {
        out.append(message, from, at).append("<value>");
        from = end;
      }
    }
    return out.append(message, from, message.length()).toString();
  }

  private static boolean joins(String text, int index) {
    return index > 0
        && index < text.length()
        && Character.isLetterOrDigit(text.charAt(index - 1))
        && Character.isLetterOrDigit(text.charAt(index));
  }
}
