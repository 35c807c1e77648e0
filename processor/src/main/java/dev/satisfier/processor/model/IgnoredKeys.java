package dev.satisfier.processor.model;

import java.util.List;

/**
 * The keys of an object that {@code parse} passes over.
 *
 * @param allBut the only keys that are read, or empty if there is no such list
 * @param unknown whether the keys that name no component are among them
 */
public record IgnoredKeys(List<String> named, List<String> allBut, boolean unknown) {
  public boolean isEmpty() {
    return named.isEmpty() && allBut.isEmpty() && !unknown;
  }
}
