package dev.satisfier.expect;

import dev.satisfier.internal.check.SingleReasonCheck;
import dev.satisfier.internal.message.Reason;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Holds for a collection, a map or an array whose size is within bounds. */
final class SizeCheck extends SingleReasonCheck {
  static final SizeCheck NOT_EMPTY =
      new SizeCheck(Reason.of("notEmpty"), 1, Integer.MAX_VALUE, true);

  private static final int NO_SIZE = -1;

  private final Reason reason;
  private final int min;
  private final int max;
  private final boolean takesText;

  private SizeCheck(Reason reason, int min, int max, boolean takesText) {
    this.reason = reason;
    this.min = min;
    this.max = max;
    this.takesText = takesText;
  }

  static SizeCheck size(int min, int max) {
    return new SizeCheck(FactoryArguments.count("size", min, max), min, max, false);
  }

  @Override
  public boolean test(@Nullable Object actual) {
    int size = sizeOf(actual);
    return size >= min && size <= max;
  }

  @Override
  public Reason reason() {
    return reason;
  }

  @Override
  public Reason reasonFor(@Nullable Object actual) {
    return actual != null && sizeOf(actual) == NO_SIZE
        ? Reason.type("array")
        : super.reasonFor(actual);
  }

  private int sizeOf(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.size();
    } else if (takesText && value instanceof CharSequence text) {
      return text.length();
    }
    Collection<?> elements = ElementRule.elementsOf(value);
    return elements == null ? NO_SIZE : elements.size();
  }
}
