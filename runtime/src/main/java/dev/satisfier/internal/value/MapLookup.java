package dev.satisfier.internal.value;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks a key up in a user's map, which may hold nulls or throw for a key of the wrong type. */
public final class MapLookup {
  /** What {@link #get} returns for a key that is not there, which is not the same as null. */
  public static final Object MISSING = new Object();

  private MapLookup() {}

  public static @Nullable Object get(Map<?, ?> map, @Nullable Object key) {
    try {
      Object value = map.get(key);
      return value != null || map.containsKey(key) ? value : MISSING;
    } catch (ClassCastException | NullPointerException e) {
      // Map allows both for a key that the map could never hold.
      return MISSING;
    }
  }
}
