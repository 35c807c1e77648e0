package dev.satisfier.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The keys of an object that {@code parse} passes over.
 *
 * @param allBut the only keys that are read, or null if there is no such list
 * @param unknown whether the keys that name no component are among them
 */
public record IgnoredKeys(List<String> named, @Nullable List<String> allBut, boolean unknown) {
  public static final IgnoredKeys NONE = new IgnoredKeys(List.of(), null, false);

  public boolean isEmpty() {
    return named.isEmpty() && allBut == null && !unknown;
  }

  public boolean excludes(String key) {
    return named.contains(key) || (allBut != null && !allBut.contains(key));
  }
}
