package dev.satisfier;

import dev.satisfier.internal.check.SuppliedInstances;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Settings for a satisfier's {@code spec(options)}. Immutable: each setter returns a copy. */
public final class SpecOptions {
  private static final SpecOptions DEFAULTS = new SpecOptions(null, List.of(), null);

  static {
    // CoreAccess relies on this. No other class here can be initialised from outside without an
    // argument.
    CoreFactory.register();
  }

  private final @Nullable Clock clock;
  private final List<Class<?>> groups;

  final @Nullable SuppliedInstances instances;

  private SpecOptions(
      @Nullable Clock clock, List<Class<?>> groups, @Nullable SuppliedInstances instances) {
    this.instances = instances;
    this.clock = clock;
    this.groups = groups;
  }

  /** Returns the system clock in the default time zone, and the default group. */
  public static SpecOptions defaults() {
    return DEFAULTS;
  }

  /** Returns these options with the clock, and so the time zone, that says what "now" is. */
  public SpecOptions clock(Clock clock) {
    return new SpecOptions(Objects.requireNonNull(clock, "clock"), groups, instances);
  }

  /** Returns the clock that says what "now" is. */
  public Clock clock() {
    return clock != null ? clock : Clock.system(ZoneId.systemDefault());
  }

  /**
   * Returns these options with the groups of Jakarta constraints to check. None means the default
   * group. Satisfier's own constraints have no group and are always checked. A
   * {@code @GroupSequence} is checked step by step, if it was compiled together with the
   * constraints.
   */
  public SpecOptions groups(Class<?>... types) {
    return new SpecOptions(clock, List.of(types), instances);
  }

  /** Returns the groups that were chosen: empty for the default group. */
  public List<Class<?>> chosenGroups() {
    return groups;
  }

  /**
   * Returns these options with a source of the {@code ConstraintValidator}s and {@code @Satisfies}
   * classes that need services. It is asked once for each predicate's class, and once for each
   * constraint that a validator checks, so it should give a new validator each time. Where it
   * returns null, the class is made with {@code new}.
   */
  public SpecOptions instances(Function<Class<?>, @Nullable Object> supplier) {
    return new SpecOptions(
        clock, groups, new SuppliedInstances(Objects.requireNonNull(supplier, "supplier")));
  }
}
