package dev.satisfier.data;

import dev.satisfier.internal.Check;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.ValueText;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a list of any length, each of whose elements is like some element of an example. */
final class ExampleList extends Node {
  private final Collection<Check> examples;

  /** Keeps {@code examples} itself, which a cyclic literal can fill only afterwards. */
  ExampleList(Collection<Check> examples) {
    this.examples = examples;
  }

  @Override
  boolean visit(@Nullable Object actual, Walk walk) {
    List<?> list = Type.elementsOf(actual);
    if (list == null) {
      return walk.refuse(Type.ARRAY, actual);
    }
    if (list.isEmpty() || examples.isEmpty()) {
      return walk.pass(Type.ARRAY.reason(), actual);
    }
    Check only = examples.size() == 1 ? examples.iterator().next() : null;
    boolean holds = true;
    walk.open();
    for (int i = 0; i < list.size() && walk.goesOn(holds); i++) {
      walk.atIndex(i);
      holds &= only != null ? walk.check(only, list.get(i)) : isLikeOne(list.get(i), walk);
    }
    walk.close();
    return holds;
  }

  private boolean isLikeOne(@Nullable Object element, Walk walk) {
    for (Check example : examples) {
      if (walk.quietly(example, element)) {
        return walk.trail() == null || walk.pass(Reason.of("satisfies", example), element);
      }
    }
    if (walk.trail() == null) {
      return false;
    }
    // Explaining every example, as anyOf does, would take exponential time when they nest.
    Node closest = null;
    int best = -1;
    for (Check example : examples) {
      if (example instanceof Node node && node.affinity(element) > best) {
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
    return Type.ARRAY.test(actual) ? 0 : -1;
  }

  @Override
  void describeTo(Outline outline) {
    switch (examples.size()) {
      case 0 -> outline.check(Type.ARRAY);
      case 1 -> outline.items("every(", examples, ")", outline::check);
      default -> outline.items("every(anyOf(", examples, "))", outline::check);
    }
  }
}
