package dev.satisfier.data;

import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.ValueText;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a list of any length, each of whose elements is like some element of an example. */
final class ExampleListShape extends NestedShape {
  private final Collection<ValueCheck> examples;

  /**
   * Keeps {@code examples} without copying, because for a cyclic literal it is filled after this
   * call.
   */
  ExampleListShape(Collection<ValueCheck> examples) {
    this.examples = examples;
  }

  @Override
  boolean visit(@Nullable Object actual, ShapeWalk walk) {
    List<?> list = TreeType.elementsOf(actual);
    if (list == null) {
      return walk.refuse(TreeType.ARRAY, actual);
    }
    if (list.isEmpty() || examples.isEmpty()) {
      return walk.pass(TreeType.ARRAY.reason(), actual);
    }
    ValueCheck only = examples.size() == 1 ? examples.iterator().next() : null;
    boolean holds = true;
    walk.open();
    for (int i = 0; i < list.size() && walk.goesOn(holds); i++) {
      walk.atIndex(i);
      holds &= only != null ? walk.check(only, list.get(i)) : isLikeOne(list.get(i), walk);
    }
    walk.close();
    return holds;
  }

  private boolean isLikeOne(@Nullable Object element, ShapeWalk walk) {
    for (ValueCheck example : examples) {
      if (walk.quietly(example, element)) {
        return walk.log() == null || walk.pass(Reason.of("satisfies", example), element);
      }
    }
    if (walk.log() == null) {
      return false;
    }
    // Explaining every example, as anyOf does, would take exponential time when they nest.
    NestedShape closest = null;
    int best = -1;
    for (ValueCheck example : examples) {
      if (example instanceof NestedShape node && node.affinity(element) > best) {
        closest = node;
        best = node.affinity(element);
      }
    }
    if (closest != null && !walk.check(closest, element)) {
      return false;
    }
    return walk.fail(Reason.of("anyOf", Reason.lazily(() -> ValueText.join(examples))), element);
  }

  @Override
  int affinity(@Nullable Object actual) {
    return TreeType.ARRAY.test(actual) ? 0 : -1;
  }

  @Override
  void describeTo(ShapeDescription outline) {
    switch (examples.size()) {
      case 0 -> outline.check(TreeType.ARRAY);
      case 1 -> outline.items("every(", examples, ")", outline::check);
      default -> outline.items("every(anyOf(", examples, "))", outline::check);
    }
  }
}
