package dev.satisfier.data;

import dev.satisfier.internal.AllOf;
import dev.satisfier.internal.Check;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link ObjectShape} has been told. Paths with a common start are joined into one tree, so
 * that a wrong or missing parent is reported once.
 */
final class Clauses extends Node {
  static final Clauses NONE = new Clauses(List.of(), List.of(), false, false);

  /** The steps of a path are {@code String} keys and {@code Integer} indexes. */
  private record Clause(List<Object> path, Check check) {}

  private final List<Clause> clauses;
  private final List<KeyRule> rules;
  private final boolean strict;
  private final boolean whenPresent;

  // Made on first use, since most of a builder's chain is never used.
  private volatile @Nullable MapNode tree;

  private Clauses(List<Clause> clauses, List<KeyRule> rules, boolean strict, boolean whenPresent) {
    this.clauses = clauses;
    this.rules = rules;
    this.strict = strict;
    this.whenPresent = whenPresent;
  }

  Clauses with(List<Object> path, Check check) {
    return new Clauses(plus(clauses, new Clause(path, check)), rules, strict, whenPresent);
  }

  Clauses with(KeyRule rule) {
    return new Clauses(clauses, plus(rules, rule), strict, whenPresent);
  }

  Clauses strict() {
    return new Clauses(clauses, rules, true, whenPresent);
  }

  Clauses whenPresent() {
    return new Clauses(clauses, rules, strict, true);
  }

  @Override
  boolean visit(@Nullable Object actual, Walk walk) {
    return tree().visit(actual, walk);
  }

  @Override
  Check delegateFor(@Nullable Object actual) {
    return tree();
  }

  @Override
  int affinity(@Nullable Object actual) {
    return tree().affinity(actual);
  }

  @Override
  void describeTo(Outline outline) {
    tree().describeTo(outline);
  }

  private MapNode tree() {
    MapNode made = tree;
    if (made == null) {
      made = new MapNode(branches(clauses, 0, String.class), rules, strict, whenPresent);
      tree = made;
    }
    return made;
  }

  /** Returns a check for each step of this type that some path takes at {@code depth}. */
  private <S> Map<S, Check> branches(List<Clause> group, int depth, Class<S> type) {
    Map<S, List<Clause>> byStep = new LinkedHashMap<>();
    for (Clause clause : group) {
      Object step = depth < clause.path().size() ? clause.path().get(depth) : null;
      if (type.isInstance(step)) {
        byStep.computeIfAbsent(type.cast(step), unused -> new ArrayList<>()).add(clause);
      }
    }
    Map<S, Check> branches = new LinkedHashMap<>();
    for (Map.Entry<S, List<Clause>> step : byStep.entrySet()) {
      branches.put(step.getKey(), joined(step.getValue(), depth + 1));
    }
    return branches;
  }

  /** Returns the one check for paths that share their first {@code depth} steps. */
  private Check joined(List<Clause> group, int depth) {
    List<Check> checks = new ArrayList<>();
    for (Clause clause : group) {
      if (clause.path().size() == depth) {
        checks.add(clause.check());
      }
    }
    Map<String, Check> keys = branches(group, depth, String.class);
    if (!keys.isEmpty()) {
      checks.add(new MapNode(keys, List.of(), false, whenPresent));
    }
    Map<Integer, Check> indexes = branches(group, depth, Integer.class);
    if (!indexes.isEmpty()) {
      checks.add(new Indexes(indexes, whenPresent));
    }
    return AllOf.of(checks);
  }

  private static <E> List<E> plus(List<E> list, E last) {
    List<E> longer = new ArrayList<>(list.size() + 1);
    longer.addAll(list);
    longer.add(last);
    return longer;
  }

  /** Checks some positions of a list of any length. */
  private static final class Indexes extends Node {
    private final Map<Integer, Check> indexes;
    private final boolean whenPresent;

    Indexes(Map<Integer, Check> indexes, boolean whenPresent) {
      this.indexes = indexes;
      this.whenPresent = whenPresent;
    }

    @Override
    boolean visit(@Nullable Object actual, Walk walk) {
      List<?> list = Type.elementsOf(actual);
      if (list == null) {
        return walk.refuse(Type.ARRAY, actual);
      }
      boolean holds = true;
      walk.open();
      for (Map.Entry<Integer, Check> at : indexes.entrySet()) {
        if (!walk.goesOn(holds)) {
          break;
        }
        int index = at.getKey();
        walk.atIndex(index);
        holds &=
            index < list.size()
                ? walk.check(at.getValue(), list.get(index))
                : walk.missing(at.getValue(), whenPresent);
      }
      walk.close();
      return holds;
    }

    @Override
    void describeTo(Outline outline) {
      outline.items(
          "[",
          indexes.entrySet(),
          "]",
          at -> outline.text(at.getKey() + ": ").check(at.getValue()));
    }
  }
}
