package dev.satisfier.data;

import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Check;
import dev.satisfier.internal.Model;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.Trail;
import org.jspecify.annotations.Nullable;

/** A check that holds others. Nodes that hold each other share one {@link Walk}, and its limits. */
abstract class Node extends Check {
  /** Returns the verdict, and reports the faults if the walk asks for them. */
  abstract boolean visit(@Nullable Object actual, Walk walk);

  /** Returns the check that this one merely hands the value to, or else this. */
  Check delegateFor(@Nullable Object actual) {
    return this;
  }

  abstract void describeTo(Outline outline);

  /** Says how well a value fits at first sight: more is better, and below 0 is the wrong type. */
  int affinity(@Nullable Object actual) {
    return -1;
  }

  @Override
  public final boolean test(@Nullable Object actual) {
    return new Walk(null, Catalog.EMPTY).run(this, actual);
  }

  @Override
  public final void explain(@Nullable Object actual, Trail trail) {
    new Walk(trail, Catalog.EMPTY).run(this, actual);
  }

  @Override
  public final Check within(Slot slot) {
    return new InBuilder(this, slot.catalog());
  }

  @Override
  public final String describe() {
    return new Outline(Catalog.EMPTY).check(this).toString();
  }

  /**
   * A shape may be cyclic, so it is not copied into a builder: its leaves are bound as they are
   * reached.
   */
  private static final class InBuilder extends Check {
    private final Node node;
    private final Catalog catalog;

    InBuilder(Node node, Catalog catalog) {
      this.node = node;
      this.catalog = catalog;
    }

    @Override
    public boolean test(@Nullable Object actual) {
      return new Walk(null, catalog).run(node, actual);
    }

    @Override
    public void explain(@Nullable Object actual, Trail trail) {
      new Walk(trail, catalog).run(node, actual);
    }

    @Override
    public boolean allowsMissing() {
      return node.allowsMissing();
    }

    @Override
    public void explainMissing(Trail trail) {
      node.explainMissing(trail);
    }

    @Override
    public @Nullable Model subject() {
      return node.subject();
    }

    @Override
    public Check within(Slot slot) {
      return new InBuilder(node, catalog.with(slot.catalog()));
    }

    @Override
    public String describe() {
      return new Outline(catalog).check(node).toString();
    }
  }
}
