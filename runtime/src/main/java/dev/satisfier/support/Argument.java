package dev.satisfier.support;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The rules of a generic record's type argument, such as the {@code Order} of {@code Page<Order>}.
 */
public abstract class Argument {
  /** Any value but null. */
  public static final Argument REQUIRED = new Bare(false);

  /** Any value, or null. */
  public static final Argument ANY = new Bare(true);

  private final Argument[] captured;

  /** Takes the arguments of the enclosing record that these rules use. */
  protected Argument(Argument... captured) {
    this.captured = captured;
  }

  /** Returns whether the value satisfies the rules. */
  public abstract boolean holds(@Nullable Object value, Scope scope);

  /** Reports each fault of the value. */
  public abstract void explain(@Nullable Object value, Report report);

  /** Returns the rules that are left at a place where nesting needs a missing {@code @Valid}. */
  public Argument withoutValid() {
    return this;
  }

  @Override
  @SuppressWarnings("EqualsGetClass") // Each subclass stands for other rules.
  public boolean equals(@Nullable Object other) {
    return other != null
        && getClass() == other.getClass()
        && Arrays.equals(captured, ((Argument) other).captured);
  }

  @Override
  public int hashCode() {
    return getClass().hashCode();
  }

  private static final class Bare extends Argument {
    private final boolean allowsNull;

    Bare(boolean allowsNull) {
      this.allowsNull = allowsNull;
    }

    @Override
    public boolean holds(@Nullable Object value, Scope scope) {
      return allowsNull || value != null;
    }

    @Override
    public void explain(@Nullable Object value, Report report) {
      if (!allowsNull) {
        report.present(value);
      }
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Bare bare && allowsNull == bare.allowsNull;
    }

    @Override
    public int hashCode() {
      return Boolean.hashCode(allowsNull);
    }
  }
}
