package dev.satisfier.internal.value;

import dev.satisfier.internal.Carrier;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Shows any value on one short line. It never calls a record's {@code toString}, which could leak a
 * secret or never end, and its work is bounded by the length of the line.
 */
public final class ValueText {
  public static final int LIMIT = 200;
  public static final String HIDDEN = "<hidden>";

  private static final int LEAD = 40;

  private final StringBuilder out = new StringBuilder();
  private final TypeCatalog catalog;
  private int nesting;

  private ValueText(TypeCatalog catalog) {
    this.catalog = catalog;
  }

  public static String of(@Nullable Object value) {
    return of(value, TypeCatalog.EMPTY);
  }

  public static String of(@Nullable Object value, TypeCatalog catalog) {
    ValueText text = new ValueText(catalog);
    text.append(value);
    return text.out.toString();
  }

  /** Returns a map's key as a path segment: text as it is, anything else as it is shown. */
  public static String ofKey(@Nullable Object key, TypeCatalog catalog) {
    if (key instanceof Character || isPlainText(key, catalog)) {
      return String.valueOf(key);
    }
    return of(key, catalog);
  }

  /** Shows a long text from a little before {@code index}. */
  public static String around(CharSequence text, int index) {
    ValueText shown = new ValueText(TypeCatalog.EMPTY);
    // Escapes take room too, so what counts is how long the part before the index is when shown.
    boolean fits = index <= LIMIT && escaped(text.subSequence(0, index)).length() <= LIMIT - LEAD;
    int start = fits ? 0 : boundary(text, Math.max(0, index - LEAD / 2));
    shown.out.append(start > 0 ? "..." : "");
    shown.quoted(text, start);
    return shown.out.toString();
  }

  /** Joins texts that are already safe, leaving out those past a few lines' worth. */
  public static String join(Collection<?> texts) {
    StringJoiner joined = new StringJoiner(", ");
    int count = 0;
    for (Object text : texts) {
      if (joined.length() > 2 * LIMIT) {
        return joined.add("... (" + (texts.size() - count) + " more)").toString();
      }
      joined.add(String.valueOf(text));
      count++;
    }
    return joined.toString();
  }

  /** Returns a user's text unquoted, cut to a line and with control characters escaped. */
  public static String line(CharSequence text) {
    return text.length() <= LIMIT
        ? escaped(text)
        : escaped(text.subSequence(0, boundary(text, LIMIT))) + "...";
  }

  /** Returns a user's text whole, with control characters escaped. */
  public static String escaped(CharSequence text) {
    StringBuilder out = new StringBuilder();
    text.codePoints().forEach(c -> escape(c, out));
    return out.toString();
  }

  /** Returns a class's name without its package and enclosing classes. */
  public static String nameOf(Class<?> type) {
    String name = type.getTypeName();
    String simple = name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
    int start = 0;
    while (start < simple.length() && Character.isDigit(simple.charAt(start))) {
      start++;
    }
    return start < simple.length()
        ? simple.substring(start)
        : name.substring(name.lastIndexOf('.') + 1);
  }

  /** Returns {@code index}, or the one before if it would split a surrogate pair. */
  public static int boundary(CharSequence text, int index) {
    boolean splits =
        index > 0
            && index < text.length()
            && Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index));
    return splits ? index - 1 : index;
  }

  private void append(@Nullable Object value) {
    if (value == null) {
      out.append("null");
      return;
    }
    ValueKind kind = ValueKind.of(value, catalog);
    switch (kind) {
      case TEXT -> text((CharSequence) value);
      case NUMBER -> out.append(line(Numbers.text((Number) value)));
      case BYTES -> items("[", Sequences.view(value, 1), "]", this::append);
      case SEQUENCE, SET -> items("[", kind.parts(value, catalog), "]", this::append);
      case OPTIONAL -> items("Optional[", kind.parts(value, catalog), "]", this::append);
      case OMITTABLE -> omittable(value, kind.parts(value, catalog));
      case MAP -> items("{", ((Map<?, ?>) value).entrySet(), "}", this::append);
      case RECORD -> components(value, catalog.modelOf(value));
      default -> opaque(value);
    }
  }

  private void omittable(Object value, Collection<?> content) {
    String name = nameOf(value.getClass());
    if (content.isEmpty()) {
      out.append(name).append(value instanceof Carrier ? ".omitted" : ".undefined");
    } else {
      items(name + "[", content, "]", this::append);
    }
  }

  private void text(CharSequence text) {
    if (isPlainText(text, catalog)) {
      quoted(text, 0);
    } else {
      opaque(text);
    }
  }

  /** A user's class can be a text and yet be made from a record with a secret. */
  private static boolean isPlainText(@Nullable Object value, TypeCatalog catalog) {
    return value instanceof String
        || (value != null
            && ValueKind.of(value, catalog) == ValueKind.TEXT
            && !catalog.mayEncloseSecret(value));
  }

  private <E extends @Nullable Object> void items(
      String open, Collection<? extends E> items, String close, Consumer<E> show) {
    // Each enclosing level still needs room to close, so nesting uses the line up faster.
    boolean outermost = out.isEmpty();
    out.append(open);
    nesting++;
    String separator = "";
    for (E item : items) {
      out.append(separator);
      separator = ", ";
      if (out.length() + 2 * nesting >= LIMIT) {
        out.append(outermost ? "... (" + items.size() + " in all)" : "...");
        break;
      }
      show.accept(item);
    }
    nesting--;
    out.append(close);
  }

  private void components(Object record, TypeModel model) {
    items(
        nameOf(model.type()) + "[",
        model.properties(),
        "]",
        (Property property) -> {
          out.append(property.name()).append('=');
          if (property.isSensitive()) {
            out.append(HIDDEN);
          } else {
            append(property.peek(record));
          }
        });
  }

  private void opaque(Object value) {
    if (value instanceof Record) {
      out.append(nameOf(value.getClass())).append("[...]");
    } else if (value instanceof UnreadPart part) {
      out.append(part.text);
    } else if (value instanceof Enum<?> constant) {
      out.append(constant.name());
    } else if (value instanceof Character c) {
      escape(c, out.append('\''));
      out.append('\'');
    } else if (value instanceof Map.Entry<?, ?> entry) {
      if (out.length() >= LIMIT || nesting >= LIMIT) {
        out.append("...");
        return;
      }
      nesting++;
      append(entry.getKey());
      out.append(": ");
      append(entry.getValue());
      nesting--;
    } else if (value instanceof AtomicReference<?> reference) {
      items("AtomicReference[", Collections.singleton(reference.get()), "]", this::append);
    } else {
      out.append(line(SafeToString.of(value, catalog)));
    }
  }

  private void quoted(CharSequence text, int start) {
    int limit = Math.max(LIMIT, out.length() + LEAD / 2);
    out.append('"');
    int i = start;
    while (i < text.length() && out.length() <= limit) {
      int c = Character.codePointAt(text, i);
      escape(c, c == '"' || c == '\\' ? out.append('\\') : out);
      i += Character.charCount(c);
    }
    out.append('"');
    if (i < text.length()) {
      out.append("... (").append(Character.codePointCount(text, 0, text.length()));
      out.append(" characters)");
    }
  }

  private static void escape(int c, StringBuilder out) {
    int named = "\n\r\t".indexOf(c);
    if (named >= 0) {
      out.append('\\').append("nrt".charAt(named));
    } else if (isInvisible(c)) {
      for (char unit : Character.toChars(c)) {
        out.append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
      }
    } else {
      out.appendCodePoint(c);
    }
  }

  private static boolean isInvisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      case Character.SPACE_SEPARATOR -> c != ' ';
      default -> false;
    };
  }
}
