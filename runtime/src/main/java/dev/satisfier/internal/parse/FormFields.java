package dev.satisfier.internal.parse;

import dev.satisfier.internal.value.MapLookup;
import dev.satisfier.internal.value.Sequences;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Sees a field of a browser's form as the node that JSON would have in its place. */
final class FormFields {
  private FormFields() {}

  /** Returns the node, or {@link MapLookup#MISSING} for a field that was left empty. */
  static @Nullable Object nodeOf(@Nullable Object field, InputKind wanted) {
    if (wanted == InputKind.ANY) {
      return field;
    }
    // Servlets and Spring give each field as a list of values.
    Collection<?> values = field instanceof byte[] ? null : Sequences.elementsOf(field);
    Object only = values != null && values.size() == 1 ? values.iterator().next() : field;
    if (wanted != InputKind.TEXT && only instanceof CharSequence text && text.isEmpty()) {
      return MapLookup.MISSING;
    }
    return wanted == InputKind.LIST ? field : only;
  }
}
