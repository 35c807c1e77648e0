package dev.satisfier;

import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Settings for a satisfier's {@code spec(options)}. Immutable: each setter returns a copy. */
public final class SpecOptions {
  private static final SpecOptions DEFAULTS = new SpecOptions(null, List.of());

  static {
    // CoreAccess relies on this. No other class here can be initialised from outside without an
    // argument.
    CoreFactory.register();
  }

  private final @Nullable Clock clock;
  private final List<Class<?>> groups;

  private SpecOptions(@Nullable Clock clock, List<Class<?>> groups) {
    this.clock = clock;
    this.groups = groups;
  }

  /** Returns the system clock in the default time zone, and the default group. */
  public static SpecOptions defaults() {
    return DEFAULTS;
  }

  /** Returns these options with the clock, and so the time zone, that says what "now" is. */
  public SpecOptions clock(Clock clock) {
    return new SpecOptions(Objects.requireNonNull(clock, "clock"), groups);
  }

  /** Returns the clock that says what "now" is. */
  public Clock clock() {
    return clock != null ? clock : Clock.system(ZoneId.systemDefault());
  }

  /**
   * Returns these options with the groups of Jakarta constraints to check. None means the default
   * group. Satisfier's own constraints have no group and are always checked. A
   * {@code @GroupSequence} is not followed: check its steps one after the other.
   */
  public SpecOptions groups(Class<?>... types) {
    return new SpecOptions(clock, List.of(types));
  }

  /** Returns the groups that were chosen: empty for the default group. */
  public List<Class<?>> chosenGroups() {
    return groups;
  }
}
