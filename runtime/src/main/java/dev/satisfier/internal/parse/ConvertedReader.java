package dev.satisfier.internal.parse;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.ScalarType;
import dev.satisfier.internal.value.ValueText;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the input of a user's converter or factory, and gives what that makes of it. */
final class ConvertedReader extends ValueReader {
  /** Reports the input that the user's code has thrown on. */
  interface Refusal {
    void report(Exception thrown, Object input, TreeParser parser);
  }

  private final Class<?> type;
  private final ValueDecoder source;
  private final UserConversion conversion;
  private final Refusal refusal;
  private final boolean hasParts;

  ConvertedReader(Class<?> type, ValueDecoder source, UserConversion conversion) {
    this(
        type,
        source,
        conversion,
        (thrown, input, parser) -> {
          String name = ValueText.nameOf(type);
          parser.refuseRaw(Reason.of("parseWith", name).expecting(name), input);
        });
  }

  ConvertedReader(Class<?> type, ValueDecoder source, UserConversion conversion, Refusal refusal) {
    this.type = type;
    this.source = source;
    this.conversion = conversion;
    this.refusal = refusal;
    this.hasParts = !Enum.class.isAssignableFrom(type) && ScalarType.named(type.getName()) == null;
  }

  @Override
  Object read(Object input, TreeParser parser) {
    int mark = parser.log().mark();
    // The input of a value with parts may become a secret in it.
    boolean wasHiding = parser.log().hideIf(hasParts && parser.log().catalog().hasSensitive());
    return new WrapperFrame(source, input) {
      @Override
      Object wrap(@Nullable Object value) {
        Object result = parser.log().isCleanSince(mark) ? convert(value, input, parser) : FAILED;
        parser.log().setHiding(wasHiding);
        return result;
      }
    };
  }

  private Object convert(@Nullable Object value, Object input, TreeParser parser) {
    try {
      return value == null ? NULL : Objects.requireNonNullElse(conversion.apply(value), NULL);
    } catch (Exception e) {
      RefusalReasons.throwUnlessAboutAnArgument(e);
      refusal.report(e, input, parser);
      return FAILED;
    }
  }

  @Override
  InputKind kind() {
    InputKind kind = source.reader().kind();
    return kind == InputKind.TEXT && !CharSequence.class.isAssignableFrom(type)
        ? InputKind.SCALAR
        : kind;
  }

  @Override
  boolean makesUncheckedParts() {
    return true;
  }

  @Override
  @Nullable Object zero() {
    return type.isPrimitive() ? ValueDecoders.of(type).unset() : null;
  }

  @Override
  @Nullable Object empty() {
    return OptionalReader.emptyOf(type);
  }

  @Override
  boolean mayHoldSecrets() {
    return source.reader().mayHoldSecrets();
  }

  @Override
  ValueReader filteredBy(IgnoredKeys filter) {
    return new ConvertedReader(type, source.filteredBy(filter), conversion, refusal);
  }
}
