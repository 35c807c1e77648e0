package dev.satisfier.data;

import dev.satisfier.internal.Check;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Merges the parts of an example that have one form. A real document as the example then gives a
 * few forms of element to try, and not one for each of its thousands of elements.
 */
final class Twins {
  private final Deque<Runnable> innermostFirst = new ArrayDeque<>();
  private final Map<Object, Check> firstOfForm = new HashMap<>();
  private final Map<Check, Check> replacements = new HashMap<>();

  /** Notes a map's check. Call it before noting the parts, which {@code keys} may still lack. */
  void add(Check node, Map<String, Check> keys) {
    innermostFirst.push(
        () -> {
          keys.replaceAll((name, part) -> replacements.getOrDefault(part, part));
          settle(node, keys);
        });
  }

  /** Notes a list's check, likewise. */
  void add(Check node, Set<Check> examples) {
    innermostFirst.push(
        () -> {
          List<Check> parts = List.copyOf(examples);
          examples.clear();
          parts.forEach(part -> examples.add(replacements.getOrDefault(part, part)));
          settle(node, examples);
        });
  }

  void merge() {
    innermostFirst.forEach(Runnable::run);
  }

  private void settle(Check node, Object form) {
    replacements.put(node, firstOfForm.computeIfAbsent(form, unused -> node));
  }
}
