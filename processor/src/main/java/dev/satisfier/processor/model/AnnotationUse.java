package dev.satisfier.processor.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One annotation as it was written.
 *
 * @param name its qualified name
 * @param values every attribute, defaults too: a box, a text, an enum constant's name, a {@link
 *     NamedClass}, or a list of these
 * @param source how to spell it in a diagnostic, such as {@code @Length(min = 5)}
 * @param via the user's own annotation that it stands on, if any
 */
public record AnnotationUse(
    String name, Map<String, Object> values, String source, @Nullable String via, SourceSite site) {

  /** Returns the name with its at sign and without its attributes. */
  public String title() {
    return "@" + name.substring(name.lastIndexOf('.') + 1);
  }

  /** Returns the source text, and where it came from if that cannot be seen at the site. */
  public String text() {
    return via == null ? source : source + " (from " + via + ")";
  }

  /**
   * Returns the mismatch code of a Jakarta constraint: the annotation's name in lower camel case.
   */
  public String code() {
    String simple = title().substring(1);
    int capitals = 1;
    // Of "IBANCode", the capital that starts the next word stays.
    while (capitals < simple.length()
        && Character.isUpperCase(simple.charAt(capitals))
        && (capitals + 1 == simple.length()
            || !Character.isLowerCase(simple.charAt(capitals + 1)))) {
      capitals++;
    }
    return simple.substring(0, capitals).toLowerCase(Locale.ROOT) + simple.substring(capitals);
  }

  /** Returns the title, and where it came from if that cannot be seen at the site. */
  public String titleWithOrigin() {
    return via == null ? title() : title() + " (from " + via + ")";
  }

  public String string(String attribute) {
    return (String) value(attribute);
  }

  public boolean flag(String attribute) {
    return (Boolean) value(attribute);
  }

  public Number number(String attribute) {
    return (Number) value(attribute);
  }

  public <E> List<E> list(String attribute, Class<E> type) {
    return ((List<?>) value(attribute)).stream().map(type::cast).toList();
  }

  public Object value(String attribute) {
    return Objects.requireNonNull(values.get(attribute), attribute);
  }

  /** Returns the user's message, or null for the usual one. */
  public @Nullable String message() {
    return values.get("message") instanceof String message && !message.isEmpty() ? message : null;
  }
}
