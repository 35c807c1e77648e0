package dev.satisfier.data;

import dev.satisfier.internal.Check;
import dev.satisfier.internal.Conversions;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.Trail;
import org.jspecify.annotations.Nullable;

/** Shows another check the number or boolean that a text spells. */
final class FromText extends Check {
  private final Check inner;

  FromText(Check inner) {
    // Past optional(...), any node is about the parts of a map or a list.
    if (inner instanceof Node node && node.delegateFor("") instanceof Node) {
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
  public void explain(@Nullable Object actual, Trail trail) {
    inner.explain(converted(actual), trail);
  }

  @Override
  public boolean allowsMissing() {
    return inner.allowsMissing();
  }

  @Override
  public void explainMissing(Trail trail) {
    inner.explainMissing(trail);
  }

  @Override
  public Check within(Slot slot) {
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
    Boolean flag = Conversions.bool(text);
    Object value = flag != null ? flag : Conversions.number(text);
    return value != null ? value : actual;
  }
}
