package dev.satisfier.data;

import dev.satisfier.internal.Check;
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
    return new Walk(null).run(this, actual);
  }

  @Override
  public final void explain(@Nullable Object actual, Trail trail) {
    new Walk(trail).run(this, actual);
  }

  @Override
  public final String describe() {
    return new Outline().check(this).toString();
  }
}
