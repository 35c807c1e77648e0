package dev.satisfier.blackbox.shapes.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a run has tried, and the faults that it has found, by kind. */
final class Findings {
  /**
   * One fault.
   *
   * @param root the declaration whose satisfier showed it, or null if none is to blame
   */
  record Finding(Family family, Declaration root, String kind, String detail) {}

  final Map<String, Integer> counts = new TreeMap<>();
  final Map<String, List<Finding>> byKind = new TreeMap<>();

  void count(String what) {
    counts.merge(what, 1, Integer::sum);
  }

  /** Keeps a family's first finding of each kind. */
  void add(Family family, Declaration root, String kind, String detail) {
    List<Finding> known = byKind.computeIfAbsent(kind, unused -> new ArrayList<>());
    if (known.stream().noneMatch(each -> each.family().seed() == family.seed())) {
      known.add(new Finding(family, root, kind, detail));
    }
  }

  /** Returns a line for each kind, with the number of families and the first seeds. */
  List<String> summary() {
    return byKind.entrySet().stream()
        .map(
            kind ->
                "%s: in %s families, seeds %s"
                    .formatted(
                        kind.getKey(),
                        kind.getValue().size(),
                        kind.getValue().stream()
                            .limit(6)
                            .map(each -> each.family().seed())
                            .toList()))
        .toList();
  }
}
