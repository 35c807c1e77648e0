package dev.satisfier.data;

import dev.satisfier.internal.check.BuilderSlot;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.TypeModel;
import org.jspecify.annotations.Nullable;

/**
 * A shape that holds other checks. Nested shapes share one {@link ShapeWalk}, and so its limit on
 * depth and its guard against cycles.
 */
abstract class NestedShape extends ValueCheck {
  /** Returns the verdict, and reports the faults if the walk asks for them. */
  abstract boolean visit(@Nullable Object actual, ShapeWalk walk);

  /** Returns the check that this one merely hands the value to, or else this. */
  ValueCheck delegateFor(@Nullable Object actual) {
    return this;
  }

  abstract void describeTo(ShapeDescription outline);

  /**
   * Estimates, without checking its parts, how well a value fits. Higher is better, and a negative
   * number means the wrong type.
   */
  int affinity(@Nullable Object actual) {
    return -1;
  }

  @Override
  public final boolean test(@Nullable Object actual) {
    return new ShapeWalk(null, TypeCatalog.EMPTY).run(this, actual);
  }

  @Override
  public final void explain(@Nullable Object actual, FaultLog log) {
    new ShapeWalk(log, TypeCatalog.EMPTY).run(this, actual);
  }

  @Override
  public final ValueCheck within(BuilderSlot slot) {
    return new InBuilder(this, slot.catalog());
  }

  @Override
  public final String describe() {
    return new ShapeDescription(TypeCatalog.EMPTY).check(this).toString();
  }

  /**
   * A shape as a part of a builder. It may be cyclic and so cannot be copied; instead each leaf is
   * told the builder's types when the walk reaches it.
   */
  private static final class InBuilder extends ValueCheck {
    private final NestedShape node;
    private final TypeCatalog catalog;

    InBuilder(NestedShape node, TypeCatalog catalog) {
      this.node = node;
      this.catalog = catalog;
    }

    @Override
    public boolean test(@Nullable Object actual) {
      return new ShapeWalk(null, catalog).run(node, actual);
    }

    @Override
    public void explain(@Nullable Object actual, FaultLog log) {
      new ShapeWalk(log, catalog).run(node, actual);
    }

    @Override
    public boolean allowsMissing() {
      return node.allowsMissing();
    }

    @Override
    public void explainMissing(FaultLog log) {
      node.explainMissing(log);
    }

    @Override
    public @Nullable TypeModel subject() {
      return node.subject();
    }

    @Override
    public ValueCheck within(BuilderSlot slot) {
      return new InBuilder(node, catalog.with(slot.catalog()));
    }

    @Override
    public String describe() {
      return new ShapeDescription(catalog).check(node).toString();
    }
  }
}
