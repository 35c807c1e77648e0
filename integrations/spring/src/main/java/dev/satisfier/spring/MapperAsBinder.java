package dev.satisfier.spring;

import dev.satisfier.internal.parse.OtherBinder;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Lets a parser read values and keys as the application's mapper does. */
final class MapperAsBinder implements OtherBinder {
  /** Thrown where the parser's keys, in the style that is being tried, are not the mapper's. */
  static final class OtherKeys extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OtherKeys() {
      super(null, null, false, false);
    }
  }

  private final BodyMapper mapper;
  private final Map<Class<?>, Set<String>> keys = new ConcurrentHashMap<>();
  private final boolean takesMissingAsZero;

  MapperAsBinder(BodyMapper mapper) {
    this.mapper = mapper;
    this.takesMissingAsZero =
        read(BodyMapper.Probe.class, Map.of(), false) instanceof BodyMapper.Probe;
  }

  @Override
  public @Nullable Object read(Class<?> type, @Nullable Object node, boolean isMissing) {
    if (isMissing) {
      return takesMissingAsZero ? Array.get(Array.newInstance(type, 1), 0) : REFUSED;
    }
    try {
      return mapper.convert(node, type);
    } catch (RuntimeException e) {
      return REFUSED;
    }
  }

  @Override
  public void requireKeys(Class<?> record, List<String> wanted) {
    if (!keys.computeIfAbsent(record, mapper::keysOf).containsAll(wanted)) {
      throw new OtherKeys();
    }
  }

  @Override
  public boolean mayReplace(Class<?> record, String component) {
    return !KeptComponents.of(record).contains(component);
  }
}
