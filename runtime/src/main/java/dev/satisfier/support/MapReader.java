package dev.satisfier.support;

import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Trail;
import dev.satisfier.internal.Unread;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads a map. Its keys are always text in JSON, so they are converted to their declared type. */
final class MapReader extends Reader {
  private final Class<?> type;
  private final Decoder keys;
  private final Decoder values;

  MapReader(Class<?> type, Decoder keys, Decoder values) {
    this.type = type;
    this.keys = keys;
    this.values = values;
  }

  @Override
  Object read(Object input, Parser parser) {
    Trail trail = parser.trail();
    if (!(input instanceof Map<?, ?> nodes)) {
      trail.failWithRaw(Reason.type("object"), input, trail.catalog());
      return FAILED;
    }
    boolean sorted = SortedMap.class.isAssignableFrom(type);
    Map<@Nullable Object, @Nullable Object> map = sorted ? new TreeMap<>() : new LinkedHashMap<>();
    boolean complete = true;
    trail.open();
    for (Map.Entry<?, ?> node : nodes.entrySet()) {
      if (trail.isFull()) {
        break;
      }
      trail.atKey(node.getKey());
      Object key = parser.decodeText(keys, node.getKey());
      if (!FAILED.equals(key) && map.containsKey(key)) {
        // "1" and "01" are one integer, and the second would silently replace the first.
        trail.fail(Reason.of("unique"), node.getKey());
        key = FAILED;
      }
      trail.atValue(node.getKey());
      Object value = values.decode(node.getValue(), parser);
      complete &= !FAILED.equals(key) && !FAILED.equals(value);
      if (!FAILED.equals(key) || !sorted) {
        map.put(
            FAILED.equals(key) ? new Unread() : key, FAILED.equals(value) ? new Unread() : value);
      }
    }
    trail.close();
    if (trail.isFull() || map.size() < nodes.size()) {
      return FAILED;
    }
    Object result = type == Map.class ? Collections.unmodifiableMap(map) : map;
    return complete ? result : new Incomplete(result);
  }
}
