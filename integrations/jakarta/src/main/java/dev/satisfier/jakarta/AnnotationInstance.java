package dev.satisfier.jakarta;

import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An annotation that generated code implements, with the methods that every annotation has. */
@SuppressWarnings("ImmutableAnnotationChecker") // Only the constructor changes the map.
public abstract class AnnotationInstance implements Annotation {
  private final Class<? extends Annotation> type;
  final Map<String, Object> attributes = new LinkedHashMap<>();

  AnnotationInstance(Class<? extends Annotation> type, Object[] namesAndValues) {
    this.type = type;
    for (int i = 0; i < namesAndValues.length; i += 2) {
      attributes.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
  }

  @Override
  public final Class<? extends Annotation> annotationType() {
    return type;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    if (other instanceof AnnotationInstance instance) {
      return type == instance.type
          && Arrays.deepEquals(
              attributes.values().toArray(), instance.attributes.values().toArray());
    }
    // The JVM's own instances can read this one's attributes.
    return type.isInstance(other) && Objects.requireNonNull(other).equals(this);
  }

  @Override
  public final int hashCode() {
    return attributes.entrySet().stream()
        .mapToInt(
            one ->
                (127 * one.getKey().hashCode())
                    ^ (Arrays.deepHashCode(new Object[] {one.getValue()}) - 31))
        .sum();
  }

  @Override
  public final String toString() {
    return attributes.entrySet().stream()
        .map(one -> one.getKey() + "=" + textOf(one.getValue()))
        .collect(Collectors.joining(", ", "@" + type.getName() + "(", ")"));
  }

  /** Shows an array of any type by its elements. */
  static String textOf(Object value) {
    String inBrackets = Arrays.deepToString(new Object[] {value});
    return inBrackets.substring(1, inBrackets.length() - 1);
  }
}
