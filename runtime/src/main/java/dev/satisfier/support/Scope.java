package dev.satisfier.support;

import dev.satisfier.SpecOptions;
import dev.satisfier.internal.check.VisitedRecords;
import dev.satisfier.internal.value.ClockComparison;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one call of {@code test} passes down: its options and, for recursive types, the records that
 * it has entered.
 */
public final class Scope {
  /** The default options. */
  public static final Scope DEFAULT = new Scope(null, null, null, true);

  private final @Nullable SpecOptions options;
  private final @Nullable VisitedRecords visits;
  private final @Nullable RecordType<?> root;
  private final boolean inDefaultGroup;

  private Scope(
      @Nullable SpecOptions options,
      @Nullable VisitedRecords visits,
      @Nullable RecordType<?> root,
      boolean inDefaultGroup) {
    this.options = options;
    this.visits = visits;
    this.root = root;
    this.inDefaultGroup = inDefaultGroup;
  }

  @SuppressWarnings("ReferenceEquality")
  static Scope of(SpecOptions options) {
    return Objects.requireNonNull(options, "options") == SpecOptions.defaults()
        ? DEFAULT
        : new Scope(
            options,
            null,
            null,
            options.chosenGroups().isEmpty() || hasDefault(options.chosenGroups()));
  }

  /** Goes by name, so that the Jakarta API need not be there at run time. */
  private static boolean hasDefault(List<Class<?>> groups) {
    for (Class<?> group : groups) {
      if (group.getName().equals("jakarta.validation.groups.Default")
          || hasDefault(List.of(group.getInterfaces()))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the constraints of Jakarta's default group are to be checked. */
  public boolean inDefaultGroup() {
    return inDefaultGroup;
  }

  /** Returns whether a group, or one that extends it, was chosen. */
  public boolean inGroup(Class<?> group) {
    List<Class<?>> chosen = options().chosenGroups();
    for (int i = 0; i < chosen.size(); i++) {
      if (group.isAssignableFrom(chosen.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Returns a scope that remembers values, for a record that is or holds a recursive one. */
  public Scope tracking() {
    return tracking(null);
  }

  /**
   * Like {@link #tracking()}, and notes the outermost such record, which knows all those inside it.
   */
  public Scope tracking(@Nullable RecordType<?> root) {
    return visits != null ? this : new Scope(options, new VisitedRecords(), root, inDefaultGroup);
  }

  /**
   * Enters a recursive record. If it need not or cannot be entered, returns false, and {@link
   * #skippedSafely} gives the verdict.
   */
  public boolean enter(Object record, Argument... arguments) {
    return visits().enter(record, arguments, 0);
  }

  /** Returns true if the record that was skipped had been seen, and false if it was too deep. */
  public boolean skippedSafely() {
    return !visits().wasTooDeep();
  }

  /** Leaves the record that was entered last. */
  public void leave() {
    visits().leave(0);
  }

  @Nullable RecordType<?> root() {
    return root;
  }

  SpecOptions options() {
    return options != null ? options : SpecOptions.defaults();
  }

  long millis() {
    return options != null ? options.clock().millis() : System.currentTimeMillis();
  }

  int compareToNow(Object time) {
    int order = ClockComparison.roughly(time, millis());
    return order != 0 ? order : ClockComparison.exactly(time, options().clock());
  }

  private VisitedRecords visits() {
    return Objects.requireNonNull(visits, "scope is not tracking");
  }
}
