package dev.satisfier.support;

import dev.satisfier.SpecOptions;
import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.check.ChosenGroups;
import dev.satisfier.internal.check.SuppliedInstances;
import dev.satisfier.internal.check.VisitedRecords;
import dev.satisfier.internal.value.ClockComparison;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What one call of {@code test} passes down: its options and, for recursive types, the records that
 * it has entered.
 */
public final class Scope {
  /** The default options. */
  public static final Scope DEFAULT = new Scope(null, null, null, null);

  private final @Nullable SpecOptions options;
  private final @Nullable VisitedRecords visits;
  private final @Nullable RecordType<?> root;
  private final boolean inDefaultGroup;

  /** Null for the default group alone, so that a first test need not load that class. */
  private final @Nullable ChosenGroups groups;

  /** The scope for nested values, or null if they are not checked in this step of a sequence. */
  private final @Nullable Scope parts;

  private Scope(
      @Nullable SpecOptions options,
      @Nullable VisitedRecords visits,
      @Nullable RecordType<?> root,
      @Nullable ChosenGroups groups) {
    this.options = options;
    this.visits = visits;
    this.root = root;
    this.groups = groups;
    this.inDefaultGroup = groups == null || groups.hasDefault();
    this.parts = this;
  }

  private Scope(Scope base, ChosenGroups groups, @Nullable Scope parts) {
    this.options = base.options;
    this.visits = base.visits;
    this.root = base.root;
    this.groups = groups;
    this.inDefaultGroup = groups.hasDefault();
    this.parts = parts;
  }

  @SuppressWarnings("ReferenceEquality")
  static Scope of(SpecOptions options) {
    return Objects.requireNonNull(options, "options") == SpecOptions.defaults()
        ? DEFAULT
        : new Scope(
            options,
            null,
            null,
            options.chosenGroups().isEmpty() ? null : ChosenGroups.of(options.chosenGroups()));
  }

  ChosenGroups groups() {
    return groups != null ? groups : ChosenGroups.DEFAULT;
  }

  /** Returns whether the constraints of Jakarta's default group are to be checked. */
  public boolean inDefaultGroup() {
    return inDefaultGroup;
  }

  /** Returns whether a group, or one that extends it, was chosen. */
  public boolean inGroup(Class<?> group) {
    return groups != null && groups.others().contains(group);
  }

  /** Returns whether nested values are left to another step of a {@code @GroupSequence}. */
  public boolean skipsParts() {
    return parts == null;
  }

  /** Returns the scope for nested values, unless {@link #skipsParts}. */
  public Scope forParts() {
    return parts != null ? parts : this;
  }

  /**
   * Returns this scope with the groups of nested values converted, each from one class to the next.
   */
  public Scope convertingParts(Class<?>... pairs) {
    if (parts == null) {
      return this;
    }
    ChosenGroups converted = parts.groups().converted(pairs);
    VisitedRecords pass = visits == null ? null : visits.under(parts.groups(), converted);
    return new Scope(this, groups(), new Scope(options, pass, root, converted));
  }

  /**
   * Returns the steps for a type whose {@code @GroupSequence} stands for its default group. The
   * last is for the other groups and for nested values.
   */
  public List<Scope> steps(Class<?>... sequence) {
    List<Scope> steps = new ArrayList<>();
    for (int i = 0; inDefaultGroup && i < sequence.length; i++) {
      steps.add(new Scope(this, ChosenGroups.of(List.of(sequence[i])), null));
    }
    steps.add(new Scope(this, groups().withoutDefault(), this));
    return steps;
  }

  /**
   * Returns the instance of a {@code @Satisfies} class that the options supply, or else its own.
   *
   * @param own null if the class cannot be made without services
   */
  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // It has been tested against the class.
  public <T> T supplied(Class<?> type, @Nullable T own) {
    T instance = options == null ? null : (T) suppliedFor(type, type, unused -> {});
    if (instance == null && own == null) {
      throw new IllegalStateException(
          type.getName()
              + " has no constructor without parameters. Supply it through SpecOptions.instances.");
    }
    return instance != null ? instance : Objects.requireNonNull(own);
  }

  /**
   * Returns the instance that the options supply for one use of a class, prepared once, or null.
   */
  public @Nullable Object suppliedFor(Object use, Class<?> type, Consumer<Object> preparation) {
    SuppliedInstances instances = options == null ? null : CoreAccess.instancesOf(options);
    return instances == null ? null : instances.forUse(use, type, preparation);
  }

  /** Returns the clock that says what "now" is. */
  public Clock clock() {
    return options().clock();
  }

  /** Returns a scope that remembers values, for a record that is or holds a recursive one. */
  public Scope tracking() {
    return tracking(null);
  }

  /**
   * Like {@link #tracking()}, and notes the outermost such record, which knows all those inside it.
   */
  public Scope tracking(@Nullable RecordType<?> root) {
    return visits != null ? this : new Scope(options, new VisitedRecords(), root, groups);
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
