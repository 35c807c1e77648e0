package dev.satisfier.internal.parse;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Reads an {@code Optional}, or an {@code OptionalInt}, {@code OptionalLong} or {@code
 * OptionalDouble}.
 */
final class OptionalReader extends ValueReader {
  private final Class<?> type;
  final ValueDecoder content;

  OptionalReader(Class<?> type, ValueDecoder content) {
    this.type = type;
    this.content = content;
  }

  @Override
  Object read(Object input, TreeParser parser) {
    return new WrapperFrame(content, input) {
      @Override
      Object wrap(@Nullable Object value) {
        return optionalOf(value);
      }
    };
  }

  @Override
  boolean mayHoldSecrets() {
    return content.reader().mayHoldSecrets();
  }

  @Override
  ValueReader filteredBy(IgnoredKeys filter) {
    return new OptionalReader(type, content.filteredBy(filter));
  }

  Object optionalOf(@Nullable Object value) {
    if (value == null) {
      return empty();
    } else if (FAILED.equals(value)) {
      return FAILED;
    } else if (type == OptionalInt.class) {
      return OptionalInt.of((Integer) value);
    } else if (type == OptionalLong.class) {
      return OptionalLong.of((Long) value);
    }
    return type == OptionalDouble.class ? OptionalDouble.of((Double) value) : Optional.of(value);
  }

  @Override
  InputKind kind() {
    // A form's empty field makes an empty Optional.
    InputKind kind = content.reader().kind();
    return kind == InputKind.TEXT ? InputKind.SCALAR : kind;
  }

  @Override
  Object empty() {
    return Objects.requireNonNull(emptyOf(type));
  }

  /** Returns the empty value of an optional type, or null for any other type. */
  static @Nullable Object emptyOf(Class<?> type) {
    if (type == OptionalInt.class) {
      return OptionalInt.empty();
    } else if (type == OptionalLong.class) {
      return OptionalLong.empty();
    } else if (type == OptionalDouble.class) {
      return OptionalDouble.empty();
    }
    return type == Optional.class ? Optional.empty() : null;
  }
}
