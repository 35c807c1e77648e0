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

  @Override
  Object read(Object input, Parser parser) {
    Collection<?> nodes = Sequences.elementsOf(input);
    if (nodes == null) {
      return parser.refuseRaw(Reason.type("array"), input);
    }
    return new ListReading(nodes, element, parser) {
      @Override
      Object build(List<@Nullable Object> values, boolean complete, Trail trail) {
        if (complete) {
          return collect(values, trail);
        }
        // Each failed element gets a stand-in of its own, so that none looks like a repeat.
        values.replaceAll(value -> FAILED.equals(value) ? new Unread() : value);
        return SortedSet.class.isAssignableFrom(type)
            ? FAILED
            : new Incomplete(collect(values, trail));
      }
    };
  }

  @SuppressWarnings("JdkObsolete") // Only a LinkedList is a Deque that takes nulls.
  private Object collect(List<@Nullable Object> values, Trail trail) {
    if (Set.class.isAssignableFrom(type)) {
      Set<@Nullable Object> set =
          SortedSet.class.isAssignableFrom(type) ? new TreeSet<>() : new LinkedHashSet<>();
      addDistinct(values, set, trail);
      return type == Set.class ? Collections.unmodifiableSet(set) : set;
    } else if (Queue.class.isAssignableFrom(type)) {
      return new LinkedList<>(values);
    }
    return type == ArrayList.class ? values : Collections.unmodifiableList(values);
  }

  /** A set would drop a repeat without a word, and nothing may be lost. */
  private static void addDistinct(
      List<@Nullable Object> values, Set<@Nullable Object> set, Trail trail) {
    HashGuard guard = new HashGuard(set instanceof SortedSet ? 0 : values.size());
    trail.open();
    for (int i = 0; i < values.size() && !trail.isFull(); i++) {
      if (values.get(i) == null && set instanceof SortedSet) {
        trail.at(i).fail(Reason.REQUIRED, null);
      } else if (!guard.admits(values.get(i))) {
        trail.at(i).fail(HashGuard.CROWDED, values.get(i));
      } else if (!set.add(values.get(i))) {
        trail.at(i).fail(Reason.of("unique"), values.get(i));
      }
    }
    trail.close();
  }

  @Override
  boolean mayHoldSecrets() {
    return element.reader().mayHoldSecrets();
  }

  @Override
  Reader filteredBy(KeyFilter filter) {
    return new CollectionReader(type, element.filteredBy(filter));
  }
}
