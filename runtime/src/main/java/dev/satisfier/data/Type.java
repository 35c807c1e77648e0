package dev.satisfier.data;

import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Check;
import dev.satisfier.internal.Kind;
import dev.satisfier.internal.Leaf;
import dev.satisfier.internal.Model;
import dev.satisfier.internal.Numbers;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Sequences;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.Trail;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Holds for the values of one of a tree's types. */
final class Type extends Leaf {
  static final Type STRING = new Type("string", "string", value -> kindOf(value) == Kind.TEXT);
  static final Type NUMBER =
      new Type("number", "number", value -> value instanceof Number n && !Numbers.isNaN(n));
  static final Type INTEGER =
      new Type("integer", "integer", value -> value instanceof Number n && Numbers.isInteger(n));
  static final Type BOOL = new Type("bool", "boolean", value -> value instanceof Boolean);
  static final Type ARRAY = new Type("array", "array", value -> kindOf(value) == Kind.SEQUENCE);
  static final Type OBJECT = new Type("object", "object", value -> value instanceof Map);

  private final String factory;
  private final Reason reason;
  private final Predicate<Object> admits;

  private Type(String factory, String name, Predicate<Object> admits) {
    this.factory = factory;
    this.reason = Reason.type(name);
    this.admits = admits;
  }

  static Kind kindOf(@Nullable Object value) {
    return Kind.of(value, Catalog.EMPTY);
  }

  /** Returns the elements of a value that {@link #ARRAY} admits, or else null. */
  static @Nullable List<?> elementsOf(@Nullable Object value) {
    return ARRAY.test(value)
        ? Sequences.indexed(Objects.requireNonNull(Sequences.elementsOf(value)))
        : null;
  }

  /** Returns a check of this type and then of {@code inner}, which sees no other type. */
  Check narrowedBy(Check inner) {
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

  private final class Narrowed extends Check {
    private final Check inner;

    Narrowed(Check inner) {
      this.inner = inner;
    }

    @Override
    public boolean test(@Nullable Object actual) {
      return Type.this.test(actual) && inner.test(plain(actual));
    }

    @Override
    public void explain(@Nullable Object actual, Trail trail) {
      if (Type.this.test(actual)) {
        trail.pass();
        inner.explain(plain(actual), trail);
      } else {
        trail.fail(reasonFor(actual), actual);
      }
    }

    @Override
    public Check within(Slot slot) {
      return new Narrowed(inner.within(slot));
    }

    @Override
    public @Nullable Model subject() {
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
