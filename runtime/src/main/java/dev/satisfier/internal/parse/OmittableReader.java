package dev.satisfier.internal.parse;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads an {@code Omittable} or a {@code JsonNullable}, which tell a missing key from null. */
final class OmittableReader extends ValueReader {
  final ValueDecoder content;
  private final Object omitted;
  final Function<@Nullable Object, Object> of;

  OmittableReader(ValueDecoder content, Object omitted, Function<@Nullable Object, Object> of) {
    this.content = content;
    this.omitted = omitted;
    this.of = of;
  }

  @Override
  Object read(Object input, TreeParser parser) {
    return given(input);
  }

  @Override
  Object readAbsent(TreeParser parser, boolean missing) {
    return missing ? omitted : given(null);
  }

  private ParseFrame given(@Nullable Object input) {
    return new WrapperFrame(content, input) {
      @Override
      Object wrap(@Nullable Object value) {
        return FAILED.equals(value) ? FAILED : of.apply(value);
      }
    };
  }

  @Override
  Object empty() {
    return omitted;
  }

  @Override
  InputKind kind() {
    return content.reader().kind();
  }

  @Override
  boolean mayHoldSecrets() {
    return content.reader().mayHoldSecrets();
  }

  @Override
  ValueReader filteredBy(IgnoredKeys filter) {
    return new OmittableReader(content.filteredBy(filter), omitted, of);
  }
}
