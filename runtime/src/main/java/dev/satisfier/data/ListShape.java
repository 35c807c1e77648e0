package dev.satisfier.data;

import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a list of one length, by position. */
final class ListShape extends NestedShape {
  private final List<ValueCheck> elements;

  /**
   * Keeps {@code elements} without copying, because for a cyclic literal it is filled after this
   * call.
   */
  ListShape(List<ValueCheck> elements) {
    this.elements = elements;
  }

  @Override
  boolean visit(@Nullable Object actual, ShapeWalk walk) {
    List<?> list = TreeType.elementsOf(actual);
    if (list == null) {
      return walk.refuse(TreeType.ARRAY, actual);
    }
    if (walk.log() == null && list.size() != elements.size()) {
      return false;
    }
    int length = Math.max(list.size(), elements.size());
    if (length == 0) {
      return walk.pass(Reason.count("size", 0, 0), actual);
    }
    boolean holds = true;
    walk.open();
    for (int i = 0; i < length && walk.goesOn(holds); i++) {
      walk.atIndex(i);
      if (i >= elements.size()) {
        holds = walk.fail(Reason.UNEXPECTED, list.get(i));
      } else if (i < list.size()) {
        holds &= walk.check(elements.get(i), list.get(i));
      } else {
        // The length is part of the literal, so not even anything() excuses an element.
        ValueCheck element = elements.get(i);
        holds &= element.allowsMissing() ? walk.failMissing() : walk.missing(element, false);
      }
    }
    walk.close();
    return holds;
  }

  @Override
  int affinity(@Nullable Object actual) {
    return TreeType.ARRAY.test(actual) ? 0 : -1;
  }

  @Override
  void describeTo(ShapeDescription outline) {
    outline.items("[", elements, "]", outline::check);
  }
}
