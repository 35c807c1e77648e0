package dev.satisfier.internal.parse;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.MapLookup;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where input names the member of a sealed interface. Only a {@code PROPERTY} has a key. */
public record MemberTag(Style style, String key) {
  /** The ways to name a member. */
  public enum Style {
    /** {@code {"type": "cat", "lives": 9}}. */
    PROPERTY,
    /** {@code {"cat": {"lives": 9}}}. */
    WRAPPER_OBJECT,
    /** {@code ["cat", {"lives": 9}]}. */
    WRAPPER_ARRAY
  }

  /** Takes the name out of the input, or returns null if the input has another form. */
  @Nullable TaggedInput open(Object input) {
    if (style == Style.WRAPPER_ARRAY) {
      return input instanceof List<?> pair && pair.size() == 2
          ? new TaggedInput(this, pair.get(0), pair.get(1), false)
          : null;
    }
    if (!(input instanceof Map<?, ?> map)) {
      return null;
    }
    if (style == Style.PROPERTY) {
      return new TaggedInput(this, MapLookup.get(map, key), input, false);
    }
    Map.Entry<?, ?> only = map.size() == 1 ? map.entrySet().iterator().next() : null;
    return only == null ? null : new TaggedInput(this, only.getKey(), only.getValue(), false);
  }

  /** Returns the reason for input that {@link #open} finds no name in. */
  Reason wrongForm() {
    return switch (style) {
      case PROPERTY -> Reason.type("object");
      case WRAPPER_OBJECT -> Reason.of("type.taggedObject").expecting("object");
      case WRAPPER_ARRAY -> Reason.of("type.taggedList").expecting("array");
    };
  }
}
