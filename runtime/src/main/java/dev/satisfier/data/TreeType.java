package dev.satisfier.data;

import dev.satisfier.internal.check.BuilderSlot;
import dev.satisfier.internal.check.SingleReasonCheck;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.Sequences;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.TypeModel;
import dev.satisfier.internal.value.ValueKind;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Holds for the values of one JSON type: string, number, integer, boolean, array or object. */
final class TreeType extends SingleReasonCheck {
  static final TreeType STRING =
      new TreeType("string", "string", value -> kindOf(value) == ValueKind.TEXT);
  static final TreeType NUMBER =
      new TreeType("number", "number", value -> value instanceof Number n && !Numbers.isNaN(n));
  static final TreeType INTEGER =
      new TreeType(
          "integer", "integer", value -> value instanceof Number n && Numbers.isInteger(n));
  static final TreeType BOOL = new TreeType("bool", "boolean", value -> value instanceof Boolean);
  static final TreeType ARRAY =
      new TreeType("array", "array", value -> kindOf(value) == ValueKind.SEQUENCE);
  static final TreeType OBJECT = new TreeType("object", "object", value -> value instanceof Map);

  private final String factory;
  private final Reason reason;
  private final Predicate<Object> admits;

  private TreeType(String factory, String name, Predicate<Object> admits) {
    this.factory = factory;
    this.reason = Reason.type(name);
    this.admits = admits;
  }

  static ValueKind kindOf(@Nullable Object value) {
    return ValueKind.of(value, TypeCatalog.EMPTY);
  }

  /** Returns the elements of a value that {@link #ARRAY} admits, or else null. */
  static @Nullable List<?> elementsOf(@Nullable Object value) {
    return ARRAY.test(value)
        ? Sequences.indexed(Objects.requireNonNull(Sequences.elementsOf(value)))
        : null;
  }

  /** Returns a check of this type and then of {@code inner}, which sees no other type. */
  ValueCheck narrowedBy(ValueCheck inner) {
    return new Narrowed(inner);
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return actual != null && admits.test(actual);
  }

  @Override
  public Reason reason() {
    return reason;
  }

  @Override
  public String describe() {
    return factory + "()";
  }

  private final class Narrowed extends ValueCheck {
    private final ValueCheck inner;

    Narrowed(ValueCheck inner) {
      this.inner = inner;
    }

    @Override
    public boolean test(@Nullable Object actual) {
      return TreeType.this.test(actual) && inner.test(plain(actual));
    }

    @Override
    public void explain(@Nullable Object actual, FaultLog log) {
      if (TreeType.this.test(actual)) {
        log.pass();
        inner.explain(plain(actual), log);
      } else {
        log.fail(reasonFor(actual), actual);
      }
    }

    @Override
    public ValueCheck within(BuilderSlot slot) {
      return new Narrowed(inner.within(slot));
    }

    @Override
    public @Nullable TypeModel subject() {
      return inner.subject();
    }

    @Override
    public String describe() {
      return factory + "(" + inner.describe() + ")";
    }

    /** Returns the value as the {@code String} or {@code List} that a lambda was promised. */
    private @Nullable Object plain(@Nullable Object actual) {
      return switch (kindOf(actual)) {
        case TEXT -> String.valueOf(actual);
        case SEQUENCE -> actual instanceof List ? actual : elementsOf(actual);
        default -> actual;
      };
    }
  }
}
