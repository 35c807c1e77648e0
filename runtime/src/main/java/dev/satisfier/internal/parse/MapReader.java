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
import org.jspecify.annotations.Nullable;

/** Reads a map. Its keys are always text in JSON, so they are converted to their declared type. */
final class MapReader extends ValueReader {
  private final Class<?> type;
  private final @Nullable ContainerType kind;
  private final ValueDecoder keys;
  private final ValueDecoder values;
  private final @Nullable IgnoredKeys filter;

  MapReader(Class<?> type, ValueDecoder keys, ValueDecoder values) {
    this(type, keys, values, null);
  }

  private MapReader(
      Class<?> type, ValueDecoder keys, ValueDecoder values, @Nullable IgnoredKeys filter) {
    this.type = type;
    this.kind = ContainerType.named(type.getName());
    this.keys = keys;
    this.values = values;
    this.filter = filter;
  }

  @Override
  boolean mayHoldSecrets() {
    return values.reader().mayHoldSecrets();
  }

  /** As in Jackson, the filter holds for the map's own keys and for those of its values. */
  @Override
  ValueReader filteredBy(IgnoredKeys more) {
    return new MapReader(
        type, keys, values.filteredBy(more), filter == null ? more : filter.and(more));
  }

  @Override
  Object read(Object input, TreeParser parser) {
    if (!(input instanceof Map<?, ?> nodes)) {
      return parser.refuseRaw(Reason.type("object"), input);
    }
    parser.log().open();
    return new Entries(filter == null ? nodes : without(filter, nodes));
  }

  private static Map<?, ?> without(IgnoredKeys filter, Map<?, ?> nodes) {
    Map<?, ?> kept = new LinkedHashMap<>(nodes);
    kept.keySet().removeIf(filter::excludes);
    return kept;
  }

  private final class Entries extends ParseFrame {
    private final boolean sorted = kind == ContainerType.SORTED_MAP;
    private final Map<@Nullable Object, @Nullable Object> map =
        sorted ? new TreeMap<>() : new LinkedHashMap<>();
    private final Iterator<? extends Map.Entry<?, ?>> nodes;
    private final int size;
    private final HashCollisionGuard guard;
    private @Nullable Object key;
    private boolean complete = true;

    Entries(Map<?, ?> nodes) {
      this.nodes = nodes.entrySet().iterator();
      this.size = nodes.size();
      this.guard = new HashCollisionGuard(sorted ? 0 : size);
    }

    @Override
    Object resume(TreeParser parser) {
      FaultLog log = parser.log();
      while (nodes.hasNext() && !log.isFull()) {
        Map.Entry<?, ?> node = nodes.next();
        log.atKey(node.getKey());
        key = parser.decodeText(keys, node.getKey());
        if (key == null && sorted) {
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
      if (log.isFull() || map.size() < size) {
        return FAILED;
      }
      Object result = type == Map.class ? Collections.unmodifiableMap(map) : map;
      return complete ? result : new Incomplete(result);
    }

    @Override
    void accept(@Nullable Object value) {
      complete &= !FAILED.equals(key) && !FAILED.equals(value);
      if (!FAILED.equals(key) || !sorted) {
        map.put(
            FAILED.equals(key) ? new UnparsedPart() : key,
            FAILED.equals(value) ? new UnparsedPart() : value);
      }
    }
  }
}
