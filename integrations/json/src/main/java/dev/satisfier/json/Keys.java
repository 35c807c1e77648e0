package dev.satisfier.json;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys of one value. In a large one, equal keys share one string, to keep the tree small. */
final class Keys {
  private static final int FEW = 64;
  private static final int MOST_SHARED = 4096;

  private int count;
  private @Nullable Map<String, String> shared;

  /** Returns the key, or an equal one that came before. */
  String share(String key) {
    if (shared == null) {
      if (++count <= FEW) {
        return key;
      }
      shared = new HashMap<>();
    }
    String known = shared.size() < MOST_SHARED ? shared.putIfAbsent(key, key) : shared.get(key);
    return known != null ? known : key;
  }
}
