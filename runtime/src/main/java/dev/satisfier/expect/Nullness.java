package dev.satisfier.expect;

import dev.satisfier.internal.Check;
import dev.satisfier.internal.Leaf;
import dev.satisfier.internal.Reason;
import org.jspecify.annotations.Nullable;

/** Holds for null, or for anything else. */
final class Nullness extends Leaf {
  static final Check IS_NULL = new Nullness(Reason.of("isNull"), true);
  static final Check NOT_NULL = new Nullness(Reason.REQUIRED, false);

  private final Reason reason;
  private final boolean wantsNull;

  private Nullness(Reason reason, boolean wantsNull) {
    this.reason = reason;
    this.wantsNull = wantsNull;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return wantsNull == (actual == null);
  }

  @Override
  public Reason reason() {
    return reason;
  }
}
