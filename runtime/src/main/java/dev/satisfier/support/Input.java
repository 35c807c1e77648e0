package dev.satisfier.support;

import dev.satisfier.internal.json.GiveUp;
import dev.satisfier.internal.parse.DirectParse;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives a record's components to its satisfier, each of them once and in any order. After {@link
 * #next}, exactly one of the methods for a value must be called.
 */
public final class Input {
  private static final Object[] NONE = {};

  // Either a direct reading gives the values, or they have been read from a tree and checked.
  private final @Nullable DirectParse direct;
  private final @Nullable Object[] values;
  private int index = -1;

  Input(@Nullable Object[] values) {
    this.direct = null;
    this.values = values;
  }

  private Input(DirectParse direct) {
    this.direct = direct;
    this.values = NONE;
  }

  static Input of(DirectParse direct) {
    if (direct.view == null) {
      direct.view = new Input(direct);
    }
    return (Input) direct.view;
  }

  @Nullable Object[] all() {
    return direct != null ? direct.all() : values;
  }

  /** Moves to the next component, or returns false if all have been given. */
  public boolean next() {
    return direct != null ? direct.next() : ++index < values.length;
  }

  /** Returns the index of the current component. */
  public int index() {
    return direct != null ? direct.field() : index;
  }

  /** Returns the value, of whatever type. */
  public @Nullable Object value() {
    return direct != null ? direct.value() : values[index];
  }

  /** Returns the value of a {@code String}. */
  public @Nullable String text() {
    return direct != null ? direct.text() : (String) values[index];
  }

  /** Returns the value of an {@code int}. */
  public int intValue() {
    return direct != null ? direct.intValue() : number().intValue();
  }

  /** Returns the value of a {@code long}. */
  public long longValue() {
    return direct != null ? direct.longValue() : number().longValue();
  }

  /** Returns the value of a {@code double}. */
  public double doubleValue() {
    return direct != null ? direct.doubleValue() : number().doubleValue();
  }

  /** Returns the value of a {@code float}. */
  public float floatValue() {
    return direct != null ? direct.floatValue() : number().floatValue();
  }

  /** Returns whether the components that {@link Fields#tested} marks are still to be tested. */
  public boolean needsTest() {
    return direct != null;
  }

  /** Returns the scope for that test. */
  public Scope scope() {
    return (Scope) Objects.requireNonNull(direct).scope();
  }

  /** Ends the reading unless that test has passed. */
  public void require(boolean passed) {
    GiveUp.unless(passed);
  }

  private Number number() {
    return (Number) Objects.requireNonNull(values[index]);
  }
}
