package dev.satisfier.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The place in a builder where a check is put: the records that are known there, and the declared
 * type of the value. It notes a value that could never be equal to what stands there.
 */
public final class Slot {
  private static final String INCOMPARABLE = "type.incomparable";

  private final Catalog catalog;
  private final DeclaredType type;

  // Shared with the slots inside this one.
  private final List<Reason> misfits;
  private final boolean sensitive;

  private Slot(Catalog catalog, DeclaredType type, List<Reason> misfits, boolean sensitive) {
    this.catalog = catalog;
    this.type = type;
    this.misfits = misfits;
    this.sensitive = sensitive;
  }

  /**
   * Returns a check as it applies to a component. If it names a value that the component's type
   * cannot have, the check that comes back always fails, even where that value stood under a
   * negation.
   *
   * @param type the classes of the component's type and its type arguments, or none if it is not
   *     known
   */
  public static Check bind(Check check, Catalog catalog, Class<?>... type) {
    if (type.length == 0 && catalog.equals(Catalog.EMPTY)) {
      return check;
    }
    Slot slot =
        new Slot(catalog, DeclaredType.of(List.of(type).iterator()), new ArrayList<>(0), false);
    Check bound = check.within(slot);
    return slot.misfits.isEmpty() ? bound : new Misfit(bound, slot.misfits.get(0));
  }

  public Catalog catalog() {
    return catalog;
  }

  /** Takes note of a value that the one here is compared with. */
  public void admit(@Nullable Object value) {
    if (!type.canEqual(value)) {
      noteMisfit(type.toString(), Reason.shown(value, catalog));
    }
  }

  private void noteMisfit(String declared, Object shown) {
    misfits.add(
        Reason.of(INCOMPARABLE, declared, sensitive ? ValueText.HIDDEN : shown)
            .expecting(declared));
  }

  public List<Check> bindAll(List<Check> checks) {
    return checks.stream().map(check -> check.within(this)).toList();
  }

  public Slot elements() {
    return with(type.elements());
  }

  public Slot keys() {
    return with(type.keys());
  }

  public Slot values() {
    return with(type.values());
  }

  public Slot content() {
    return with(type.content());
  }

  /** Returns the slot of a part whose type is not known. */
  public Slot untyped() {
    return with(DeclaredType.ANY);
  }

  /** Returns the slot of a part whose type is not known, and whose values are not to be shown. */
  public Slot sensitive() {
    return new Slot(catalog, DeclaredType.ANY, misfits, true);
  }

  private Slot with(DeclaredType part) {
    return new Slot(catalog, part, misfits, sensitive);
  }

  /**
   * Fails for every value, and fails the builders around it too, whatever they make of this one.
   */
  private static final class Misfit extends Check {
    private final Check meant;
    private final Reason reason;

    Misfit(Check meant, Reason reason) {
      this.meant = meant;
      this.reason = reason;
    }

    @Override
    public boolean test(@Nullable Object actual) {
      return false;
    }

    @Override
    public void explain(@Nullable Object actual, Trail trail) {
      // In a nested builder, the value has a more exact place than this one.
      Attempt inner = Attempt.of(meant, actual, trail);
      if (inner.faults().stream().anyMatch(fault -> fault.reason().code().equals("type"))) {
        inner.reportTo(trail);
      } else {
        trail.fail(reason, actual);
      }
    }

    @Override
    public Check within(Slot slot) {
      slot.noteMisfit(reason.expected(), reason.arguments().get(1));
      return new Misfit(meant.within(slot), reason);
    }

    @Override
    public String describe() {
      return meant.describe();
    }
  }
}
