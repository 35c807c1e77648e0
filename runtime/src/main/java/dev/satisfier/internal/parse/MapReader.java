package dev.satisfier.internal.parse;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.ContainerType;
import dev.satisfier.internal.value.UnparsedPart;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a map. Its keys are always text in JSON, so they are converted to their declared type. */
final class MapReader extends ValueReader {
  private final Class<?> type;

  /** Makes a map that takes neither null nor stand-ins as keys, where the type is such a map. */
  private final @Nullable Supplier<? extends Map<?, ?>> strictMap;

  final ValueDecoder keys;
  final ValueDecoder values;
  private final @Nullable IgnoredKeys filter;

  MapReader(Class<?> type, ValueDecoder keys, ValueDecoder values) {
    this(
        type,
        keys,
        values,
        ContainerType.named(type.getName()) == ContainerType.SORTED_MAP ? TreeMap::new : null,
        null);
  }

  MapReader(
      Class<?> type,
      ValueDecoder keys,
      ValueDecoder values,
      @Nullable Supplier<? extends Map<?, ?>> strictMap,
      @Nullable IgnoredKeys filter) {
    this.type = type;
    this.strictMap = strictMap;
    this.keys = keys;
    this.values = values;
    this.filter = filter;
  }

  @Override
  boolean mayHoldSecrets() {
    return keys.reader().mayHoldSecrets() || values.reader().mayHoldSecrets();
  }

  @Override
  InputKind kind() {
    return InputKind.OBJECT;
  }

  /** As in Jackson, the filter holds for the map's own keys and for those of its values. */
  @Override
  ValueReader filteredBy(IgnoredKeys more) {
    return new MapReader(
        type, keys, values.filteredBy(more), strictMap, filter == null ? more : filter.and(more));
  }

  @Override
  Object read(Object input, TreeParser parser) {
    if (!(input instanceof Map<?, ?> nodes)) {
      return parser.refuseRaw(Reason.type("object"), input);
    }
    parser.log().open();
    // A key that is a secret would show in the path.
    boolean wasHiding = parser.log().hideIf(keys.reader().mayHoldSecrets());
    return new Entries(skipsEntries() ? withoutSkipped(nodes) : nodes, wasHiding);
  }

  boolean skipsEntries() {
    return filter != null || values.reader().skipsNull();
  }

  @SuppressWarnings("unchecked") // The keys and values are read as its types.
  Map<@Nullable Object, @Nullable Object> newMap() {
    return strictMap != null
        ? (Map<@Nullable Object, @Nullable Object>) strictMap.get()
        : new LinkedHashMap<>();
  }

  HashCollisionGuard guardFor(int size) {
    return new HashCollisionGuard(strictMap != null ? 0 : size);
  }

  Object asDeclared(Map<@Nullable Object, @Nullable Object> map) {
    return type == Map.class ? Collections.unmodifiableMap(map) : map;
  }

  private Map<?, ?> withoutSkipped(Map<?, ?> nodes) {
    Map<?, ?> kept = new LinkedHashMap<>(nodes);
    kept.entrySet()
        .removeIf(
            node ->
                (filter != null && filter.excludes(node.getKey()))
                    || (node.getValue() == null && values.reader().skipsNull()));
    return kept;
  }

  private final class Entries extends ParseFrame {
    private final boolean isStrict = strictMap != null;

    private final Map<@Nullable Object, @Nullable Object> map = newMap();

    private final boolean wasHiding;
    private final Iterator<? extends Map.Entry<?, ?>> nodes;
    private final int size;
    private final HashCollisionGuard guard;
    private @Nullable Object key;
    private boolean complete = true;

    Entries(Map<?, ?> nodes, boolean wasHiding) {
      this.wasHiding = wasHiding;
      this.nodes = nodes.entrySet().iterator();
      this.size = nodes.size();
      this.guard = guardFor(size);
    }

    @Override
    Object resume(TreeParser parser) {
      FaultLog log = parser.log();
      while (nodes.hasNext() && !log.isFull()) {
        Map.Entry<?, ?> node = nodes.next();
        log.atKey(node.getKey());
        key = parser.decodeText(keys, node.getKey());
        if (key == null && isStrict) {
          key = parser.refuse(Reason.REQUIRED, null);
        } else if (!FAILED.equals(key) && !guard.admits(key)) {
          key = parser.refuse(HashCollisionGuard.CROWDED, node.getKey());
        } else if (!FAILED.equals(key) && map.containsKey(key)) {
          // "1" and "01" are one integer, and the second would silently replace the first.
          key = parser.refuse(Reason.of("unique"), node.getKey());
        }
        log.atValue(node.getKey());
        ParseFrame part = take(values.decode(node.getValue(), parser));
        if (part != null) {
          return part;
        }
      }
      log.close();
      log.setHiding(wasHiding);
      if (log.isFull() || map.size() < size) {
        return FAILED;
      }
      Object result = asDeclared(map);
      return complete ? result : new Incomplete(result);
    }

    @Override
    void accept(@Nullable Object value) {
      complete &= !FAILED.equals(key) && !FAILED.equals(value);
      if (!FAILED.equals(key) || !isStrict) {
        map.put(
            FAILED.equals(key) ? new UnparsedPart() : key,
            FAILED.equals(value) ? new UnparsedPart() : value);
      }
    }
  }
}
