package dev.satisfier.internal.parse;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * Reads an {@code Optional}, or an {@code OptionalInt}, {@code OptionalLong} or {@code
 * OptionalDouble}.
 */
final class OptionalReader extends ValueReader {
  private final Class<?> type;
  private final ValueDecoder content;

  OptionalReader(Class<?> type, ValueDecoder content) {
    this.type = type;
    this.content = content;
  }

  @Override
  Object read(Object input, TreeParser parser) {
    return new WrapperFrame(content, input) {
      @Override
      Object wrap(Object value) {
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

  private Object optionalOf(Object value) {
    if (FAILED.equals(value)) {
      return FAILED;
    } else if (type == OptionalInt.class) {
      return OptionalInt.of((Integer) value);
    } else if (type == OptionalLong.class) {
      return OptionalLong.of((Long) value);
    }
    return type == OptionalDouble.class ? OptionalDouble.of((Double) value) : Optional.of(value);
  }

  @Override
  Object empty() {
    if (type == OptionalInt.class) {
      return OptionalInt.empty();
    } else if (type == OptionalLong.class) {
      return OptionalLong.empty();
    }
    return type == OptionalDouble.class ? OptionalDouble.empty() : Optional.empty();
  }
}
