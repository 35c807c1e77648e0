package dev.satisfier.internal;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks keys up in maps that nobody vouches for. */
public final class Keys {
  /** What {@link #get} returns for a key that is not there, which is not the same as null. */
  public static final Object MISSING = new Object();

  private Keys() {}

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
