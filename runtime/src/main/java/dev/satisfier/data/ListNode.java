package dev.satisfier.data;

import dev.satisfier.internal.Check;
import dev.satisfier.internal.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a list of one length, by position. */
final class ListNode extends Node {
  private final List<Check> elements;

  /** Keeps {@code elements} itself, which a cyclic literal can fill only afterwards. */
  ListNode(List<Check> elements) {
    this.elements = elements;
  }

  @Override
  boolean visit(@Nullable Object actual, Walk walk) {
    List<?> list = Type.elementsOf(actual);
    if (list == null) {
      return walk.refuse(Type.ARRAY, actual);
    }
    if (walk.trail() == null && list.size() != elements.size()) {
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
        Check element = elements.get(i);
        holds &= element.allowsMissing() ? walk.failMissing() : walk.missing(element, false);
      }
    }
    walk.close();
    return holds;
  }

  @Override
  int affinity(@Nullable Object actual) {
    return Type.ARRAY.test(actual) ? 0 : -1;
  }

  @Override
  void describeTo(Outline outline) {
    outline.items("[", elements, "]", outline::check);
  }
}
