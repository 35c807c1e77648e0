package dev.satisfier.internal.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How the runtime looks into a value. */
public enum ValueKind {
  NULL,
  TEXT,
  NUMBER,
  BYTES,
  /** A list, an array, or any other collection that is not a set. */
  SEQUENCE,
  SET,
  MAP,
  OPTIONAL,
  /** An {@code Omittable} or a {@code JsonNullable}. */
  OMITTABLE,
  /** A record, or an instance of a class, whose model is known. */
  RECORD,
  /** Anything else, which is compared with {@code equals}. */
  OPAQUE;

  public static ValueKind of(@Nullable Object value, TypeCatalog catalog) {
    if (value == null) {
      return NULL;
    } else if (value instanceof String) {
      return TEXT;
    } else if (value instanceof Number) {
      return NUMBER;
    } else if (value instanceof Record && catalog.find(value) != null) {
      return RECORD;
    } else if (value instanceof Collection) {
      return value instanceof Set ? SET : SEQUENCE;
    } else if (value instanceof Map) {
      return MAP;
    } else if (value instanceof Optional) {
      return OPTIONAL;
    } else if (value instanceof byte[]) {
      return BYTES;
    } else if (Sequences.isArray(value)) {
      return SEQUENCE;
    } else if (OmittableContent.of(value, catalog) != null) {
      return OMITTABLE;
    }
    if (value instanceof Record) {
      return OPAQUE;
    } else if (value instanceof Enum) {
      return value instanceof CharSequence ? TEXT : OPAQUE;
    }
    return catalog.find(value) != null ? RECORD : value instanceof CharSequence ? TEXT : OPAQUE;
  }

  public boolean hasParts() {
    return this == SEQUENCE
        || this == SET
        || this == MAP
        || this == OPTIONAL
        || this == OMITTABLE
        || this == RECORD;
  }

  /** Returns what a value of this kind holds. A map gives each key and then its value. */
  public Collection<? extends @Nullable Object> parts(Object value, TypeCatalog catalog) {
    List<@Nullable Object> parts = new ArrayList<>();
    switch (this) {
      case SEQUENCE, SET -> {
        return Objects.requireNonNull(Sequences.elementsOf(value));
      }
      case MAP ->
          ((Map<?, ?>) value)
              .forEach(
                  (key, item) -> {
                    parts.add(key);
                    parts.add(item);
                  });
      case OPTIONAL -> ((Optional<?>) value).ifPresent(parts::add);
      case OMITTABLE -> {
        OmittableContent content = Objects.requireNonNull(OmittableContent.of(value, catalog));
        if (content.isGiven()) {
          parts.add(content.value());
        }
      }
      case RECORD -> {
        TypeModel model = catalog.modelOf(value);
        for (int i = 0; i < model.size(); i++) {
          parts.add(model.property(i).read(value));
        }
      }
      default -> {}
    }
    return parts;
  }
}
