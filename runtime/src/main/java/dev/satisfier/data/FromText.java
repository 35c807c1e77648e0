package dev.satisfier.data;

import dev.satisfier.internal.check.BuilderSlot;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.TextConversions;
import org.jspecify.annotations.Nullable;

/** Converts a text that spells a number or a boolean, and gives the result to another check. */
final class FromText extends ValueCheck {
  private final ValueCheck inner;

  FromText(ValueCheck inner) {
    // Apart from optional(...), a nested shape checks the parts of a map or a list, never a text.
    if (inner instanceof NestedShape node && node.delegateFor("") instanceof NestedShape) {
      throw new IllegalArgumentException(
          "fromText converts one value and would do nothing for "
              + inner.describe()
              + ". Put it around each key or element that arrives as text.");
    }
    this.inner = inner;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return inner.test(converted(actual));
  }

  @Override
  public void explain(@Nullable Object actual, FaultLog log) {
    inner.explain(converted(actual), log);
  }

  @Override
  public boolean allowsMissing() {
    return inner.allowsMissing();
  }

  @Override
  public void explainMissing(FaultLog log) {
    inner.explainMissing(log);
  }

  @Override
  public ValueCheck within(BuilderSlot slot) {
    return new FromText(inner.within(slot.untyped()));
  }

  @Override
  public String describe() {
    return "fromText(" + inner.describe() + ")";
  }

  private static @Nullable Object converted(@Nullable Object actual) {
    if (!(actual instanceof CharSequence text)) {
      return actual;
    }
    Boolean flag = TextConversions.bool(text);
    Object value = flag != null ? flag : TextConversions.number(text);
    return value != null ? value : actual;
  }
}
