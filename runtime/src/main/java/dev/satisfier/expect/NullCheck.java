package dev.satisfier.expect;

import dev.satisfier.internal.check.SingleReasonCheck;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import org.jspecify.annotations.Nullable;

/** The checks behind {@code isNull} and {@code notNull}. */
final class NullCheck extends SingleReasonCheck {
  static final ValueCheck IS_NULL = new NullCheck(Reason.of("isNull"), true);
  static final ValueCheck NOT_NULL = new NullCheck(Reason.REQUIRED, false);

  private final Reason reason;
  private final boolean wantsNull;

  private NullCheck(Reason reason, boolean wantsNull) {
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
