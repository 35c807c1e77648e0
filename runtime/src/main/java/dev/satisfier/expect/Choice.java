package dev.satisfier.expect;

import dev.satisfier.internal.Check;
import dev.satisfier.internal.Leaf;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.compare.Members;
import org.jspecify.annotations.Nullable;

/**
 * Holds for a value that equals one of several, or none of them: {@code oneOf} and {@code noneOf}.
 */
final class Choice extends Leaf {
  private final Members members;
  private final boolean allows;

  Choice(Members members, boolean allows) {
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
  public Check within(Slot slot) {
    return new Choice(members.within(slot), allows);
  }
}
