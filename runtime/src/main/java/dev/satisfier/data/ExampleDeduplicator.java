package dev.satisfier.data;

import dev.satisfier.internal.check.ValueCheck;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Replaces the parts of an example that have the same form by one of them. When a real document is
 * the example, an element is then tried against a few forms instead of thousands.
 */
final class ExampleDeduplicator {
  private final Deque<Runnable> innermostFirst = new ArrayDeque<>();
  private final Map<Object, ValueCheck> firstOfForm = new HashMap<>();
  private final Map<ValueCheck, ValueCheck> replacements = new HashMap<>();

  /** Notes a map's check. Call it before noting the parts, which {@code keys} may still lack. */
  void add(ValueCheck node, Map<String, ValueCheck> keys) {
    innermostFirst.push(
        () -> {
          keys.replaceAll((name, part) -> replacements.getOrDefault(part, part));
          settle(node, keys);
        });
  }

  /** Notes a list's check, likewise. */
  void add(ValueCheck node, Set<ValueCheck> examples) {
    innermostFirst.push(
        () -> {
          List<ValueCheck> parts = List.copyOf(examples);
          examples.clear();
          parts.forEach(part -> examples.add(replacements.getOrDefault(part, part)));
          settle(node, examples);
        });
  }

  void merge() {
    innermostFirst.forEach(Runnable::run);
  }

  private void settle(ValueCheck node, Object form) {
    replacements.put(node, firstOfForm.computeIfAbsent(form, unused -> node));
  }
}
