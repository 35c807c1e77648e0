package dev.satisfier.support;

import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Sequences;
import dev.satisfier.internal.Trail;
import dev.satisfier.internal.Unread;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads a list into a collection. Those declared by an interface cannot be modified. */
final class CollectionReader extends Reader {
  private final Class<?> type;
  private final Decoder element;

  CollectionReader(Class<?> type, Decoder element) {
    this.type = type;
    this.element = element;
  }

  /**
   * Returns each element's value, or {@link #FAILED} for it, or null if there is no list to read.
   */
  static @Nullable List<@Nullable Object> readElements(
      Object input, Decoder element, Parser parser) {
    Trail trail = parser.trail();
    Collection<?> nodes = Sequences.elementsOf(input);
    if (nodes == null) {
      trail.failWithRaw(Reason.type("array"), input, trail.catalog());
      return null;
    }
    List<@Nullable Object> values = new ArrayList<>(nodes.size());
    trail.open();
    for (Object node : nodes) {
      if (trail.isFull()) {
        break;
      }
      trail.next();
      values.add(element.decode(node, parser));
    }
    trail.close();
    return trail.isFull() ? null : values;
  }

  @Override
  @SuppressWarnings("JdkObsolete") // Only a LinkedList is a Deque that takes nulls.
  Object read(Object input, Parser parser) {
    int mark = parser.trail().mark();
    List<@Nullable Object> values = readElements(input, element, parser);
    if (values == null) {
      return FAILED;
    }
    boolean complete = parser.trail().isCleanSince(mark) || !replaceFailures(values);
    Collection<@Nullable Object> collection;
    if (Set.class.isAssignableFrom(type)) {
      boolean sorted = SortedSet.class.isAssignableFrom(type);
      if (sorted && !complete) {
        return FAILED;
      }
      Set<@Nullable Object> set = sorted ? new TreeSet<>() : new LinkedHashSet<>();
      addDistinct(values, set, parser.trail());
      collection = type == Set.class ? Collections.unmodifiableSet(set) : set;
    } else if (Queue.class.isAssignableFrom(type)) {
      collection = new LinkedList<>(values);
    } else {
      collection = type == ArrayList.class ? values : Collections.unmodifiableList(values);
    }
    return complete ? collection : new Incomplete(collection);
  }

  /** Gives each failed element a stand-in of its own, so that none looks like a repeat. */
  private static boolean replaceFailures(List<@Nullable Object> values) {
    boolean any = values.contains(FAILED);
    values.replaceAll(value -> FAILED.equals(value) ? new Unread() : value);
    return any;
  }

  /** A set would drop a repeat without a word, and nothing may be lost. */
  private static void addDistinct(
      List<@Nullable Object> values, Set<@Nullable Object> set, Trail trail) {
    trail.open();
    for (int i = 0; i < values.size() && !trail.isFull(); i++) {
      if (!set.add(values.get(i))) {
        trail.at(i).fail(Reason.of("unique"), values.get(i));
      }
    }
    trail.close();
  }
}
