package dev.satisfier.internal.check;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.ValueText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The component of a builder that a check is given for. It tells the check which types are known
 * there, and notices an expected value that the component's declared type could never equal.
 */
public final class BuilderSlot {
  private static final String INCOMPARABLE = "type.incomparable";

  private final TypeCatalog catalog;
  private final DeclaredType type;

  // Shared with the slots inside this one.
  private final List<Reason> misfits;
  private final boolean sensitive;

  private BuilderSlot(
      TypeCatalog catalog, DeclaredType type, List<Reason> misfits, boolean sensitive) {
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
  public static ValueCheck bind(ValueCheck check, TypeCatalog catalog, Class<?>... type) {
    if (type.length == 0 && catalog.equals(TypeCatalog.EMPTY)) {
      return check;
    }
    BuilderSlot slot =
        new BuilderSlot(
            catalog, DeclaredType.of(List.of(type).iterator()), new ArrayList<>(0), false);
    ValueCheck bound = check.within(slot);
    return slot.misfits.isEmpty() ? bound : new Misfit(bound, slot.misfits.get(0));
  }

  public TypeCatalog catalog() {
    return catalog;
  }

  /**
   * Registers an expected value. If the declared type cannot equal it, the check will always fail.
   */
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

  public List<ValueCheck> bindAll(List<ValueCheck> checks) {
    return checks.stream().map(check -> check.within(this)).toList();
  }

  public BuilderSlot elements() {
    return with(type.elements());
  }

  public BuilderSlot keys() {
    return with(type.keys());
  }

  public BuilderSlot values() {
    return with(type.values());
  }

  public BuilderSlot content() {
    return with(type.content());
  }

  /** Returns the slot of a part whose type is not known. */
  public BuilderSlot untyped() {
    return with(DeclaredType.ANY);
  }

  /** Returns the slot of a part whose type is not known, and whose values are not to be shown. */
  public BuilderSlot sensitive() {
    return new BuilderSlot(catalog, DeclaredType.ANY, misfits, true);
  }

  private BuilderSlot with(DeclaredType part) {
    return new BuilderSlot(catalog, part, misfits, sensitive);
  }

  /**
   * Replaces a check whose expected value has the wrong type. It always fails, and so do the
   * builders around it, even those that negate it.
   */
  private static final class Misfit extends ValueCheck {
    private final ValueCheck meant;
    private final Reason reason;

    Misfit(ValueCheck meant, Reason reason) {
      this.meant = meant;
      this.reason = reason;
    }

    @Override
    public boolean test(@Nullable Object actual) {
      return false;
    }

    @Override
    public void explain(@Nullable Object actual, FaultLog log) {
      // In a nested builder, the value has a more exact place than this one.
      Attempt inner = Attempt.of(meant, actual, log);
      if (inner.faults().stream().anyMatch(fault -> fault.reason().code().equals("type"))) {
        inner.reportTo(log);
      } else {
        log.fail(reason, actual);
      }
    }

    @Override
    public ValueCheck within(BuilderSlot slot) {
      slot.noteMisfit(reason.expected(), reason.arguments().get(1));
      return new Misfit(meant.within(slot), reason);
    }

    @Override
    public String describe() {
      return meant.describe();
    }
  }
}
