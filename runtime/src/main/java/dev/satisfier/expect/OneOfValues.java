package dev.satisfier.expect;

import dev.satisfier.internal.check.BuilderSlot;
import dev.satisfier.internal.check.ExpectedValues;
import dev.satisfier.internal.check.SingleReasonCheck;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import org.jspecify.annotations.Nullable;

/**
 * Holds for a value that equals one of several, or none of them: {@code oneOf} and {@code noneOf}.
 */
final class OneOfValues extends SingleReasonCheck {
  private final ExpectedValues members;
  private final boolean allows;

  OneOfValues(ExpectedValues members, boolean allows) {
    this.members = members;
    this.allows = allows;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return allows == (members.indexOf(actual) >= 0);
  }

  @Override
  public Reason reason() {
    return Reason.of(allows ? "oneOf" : "noneOf", members.shown(members.values()));
  }

  @Override
  public Reason reasonFor(@Nullable Object actual) {
    return allows ? super.reasonFor(actual) : reason();
  }

  @Override
  public boolean allowsMissing() {
    return !allows;
  }

  @Override
  public ValueCheck within(BuilderSlot slot) {
    return new OneOfValues(members.within(slot), allows);
  }
}
