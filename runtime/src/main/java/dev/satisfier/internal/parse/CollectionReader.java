package dev.satisfier.internal.parse;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.ContainerType;
import dev.satisfier.internal.value.UnparsedPart;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a list into a collection. Those declared by an interface cannot be modified. */
final class CollectionReader extends ValueReader {
  private final Class<?> type;
  private final @Nullable ContainerType kind;
  final ValueDecoder element;

  /** Makes a set that takes neither null nor stand-ins, where the type is such a set. */
  private final @Nullable Supplier<? extends Set<?>> strictSet;

  CollectionReader(Class<?> type, ValueDecoder element) {
    this(
        type,
        element,
        ContainerType.named(type.getName()) == ContainerType.SORTED_SET ? TreeSet::new : null);
  }

  CollectionReader(
      Class<?> type, ValueDecoder element, @Nullable Supplier<? extends Set<?>> strictSet) {
    this.strictSet = strictSet;
    this.type = type;
    this.kind = ContainerType.named(type.getName());
    this.element = element;
  }

  @Override
  Object read(Object input, TreeParser parser) {
    Collection<?> nodes = parser.elementsOf(input);
    if (nodes == null) {
      return parser.refuseRaw(Reason.type("array"), input);
    }
    return new ListFrame(nodes, element, parser) {
      @Override
      Object build(List<@Nullable Object> values, boolean complete, FaultLog log) {
        if (parser.hasOtherBinder() && isSet()) {
          // The other library drops a repeat without a word.
          List<@Nullable Object> distinct = new ArrayList<>(new LinkedHashSet<>(values));
          return complete ? collect(distinct, log) : FAILED;
        } else if (complete) {
          return collect(values, log);
        }
        // Each failed element gets a stand-in of its own, so that none looks like a repeat.
        values.replaceAll(value -> FAILED.equals(value) ? new UnparsedPart() : value);
        return strictSet != null ? FAILED : new Incomplete(collect(values, log));
      }
    };
  }

  boolean isSet() {
    return kind == ContainerType.SET || strictSet != null;
  }

  Object collect(List<@Nullable Object> values, FaultLog log) {
    if (!isSet()) {
      return asList(values);
    }
    @SuppressWarnings("unchecked") // The elements were read as its element type.
    Set<@Nullable Object> set =
        strictSet != null ? (Set<@Nullable Object>) strictSet.get() : new LinkedHashSet<>();
    addDistinct(values, set, log);
    return type == Set.class ? Collections.unmodifiableSet(set) : set;
  }

  @SuppressWarnings("JdkObsolete") // Only a LinkedList is a Deque that takes nulls.
  Object asList(List<@Nullable Object> values) {
    if (kind == ContainerType.LINKED_LIST) {
      return new LinkedList<>(values);
    }
    return type == ArrayList.class ? values : Collections.unmodifiableList(values);
  }

  /** Reports each repeated element, which a set would otherwise drop silently. */
  private void addDistinct(List<@Nullable Object> values, Set<@Nullable Object> set, FaultLog log) {
    HashCollisionGuard guard = new HashCollisionGuard(strictSet != null ? 0 : values.size());
    log.open();
    for (int i = 0; i < values.size() && !log.isFull(); i++) {
      if (values.get(i) == null && strictSet != null) {
        log.at(i).fail(Reason.REQUIRED, null);
      } else if (!guard.admits(values.get(i))) {
        log.at(i).fail(HashCollisionGuard.CROWDED, values.get(i));
      } else if (!set.add(values.get(i))) {
        log.at(i).fail(Reason.of("unique"), values.get(i));
      }
    }
    log.close();
  }

  @Override
  boolean mayHoldSecrets() {
    return element.reader().mayHoldSecrets();
  }

  @Override
  ValueReader filteredBy(IgnoredKeys filter) {
    return new CollectionReader(type, element.filteredBy(filter), strictSet);
  }

  @Override
  InputKind kind() {
    return InputKind.LIST;
  }
}
