package dev.satisfier.data;

import dev.satisfier.internal.check.AllOf;
import dev.satisfier.internal.check.ValueCheck;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The keys, paths and rules that an {@link ObjectShape} has been given. Paths with a common start
 * are joined into one tree, so that a wrong or missing parent is reported once.
 */
final class ObjectClauses extends NestedShape {
  static final ObjectClauses NONE = new ObjectClauses(List.of(), List.of(), false, false);

  /** The steps of a path are {@code String} keys and {@code Integer} indexes. */
  private record Clause(List<Object> path, ValueCheck check) {}

  private final List<Clause> clauses;
  private final List<KeyRule> rules;
  private final boolean strict;
  private final boolean whenPresent;

  // Made on first use, since most of a builder's chain is never used.
  private volatile @Nullable MapShape tree;

  private ObjectClauses(
      List<Clause> clauses, List<KeyRule> rules, boolean strict, boolean whenPresent) {
    this.clauses = clauses;
    this.rules = rules;
    this.strict = strict;
    this.whenPresent = whenPresent;
  }

  ObjectClauses with(List<Object> path, ValueCheck check) {
    return new ObjectClauses(plus(clauses, new Clause(path, check)), rules, strict, whenPresent);
  }

  ObjectClauses with(KeyRule rule) {
    return new ObjectClauses(clauses, plus(rules, rule), strict, whenPresent);
  }

  ObjectClauses strict() {
    return new ObjectClauses(clauses, rules, true, whenPresent);
  }

  ObjectClauses whenPresent() {
    return new ObjectClauses(clauses, rules, strict, true);
  }

  @Override
  boolean visit(@Nullable Object actual, ShapeWalk walk) {
    return tree().visit(actual, walk);
  }

  @Override
  ValueCheck delegateFor(@Nullable Object actual) {
    return tree();
  }

  @Override
  int affinity(@Nullable Object actual) {
    return tree().affinity(actual);
  }

  @Override
  void describeTo(ShapeDescription outline) {
    tree().describeTo(outline);
  }

  private MapShape tree() {
    MapShape made = tree;
    if (made == null) {
      made = new MapShape(branches(clauses, 0, String.class), rules, strict, whenPresent);
      tree = made;
    }
    return made;
  }

  /** Returns a check for each step of this type that some path takes at {@code depth}. */
  private <S> Map<S, ValueCheck> branches(List<Clause> group, int depth, Class<S> type) {
    Map<S, List<Clause>> byStep = new LinkedHashMap<>();
    for (Clause clause : group) {
      Object step = depth < clause.path().size() ? clause.path().get(depth) : null;
      if (type.isInstance(step)) {
        byStep.computeIfAbsent(type.cast(step), unused -> new ArrayList<>()).add(clause);
      }
    }
    Map<S, ValueCheck> branches = new LinkedHashMap<>();
    for (Map.Entry<S, List<Clause>> step : byStep.entrySet()) {
      branches.put(step.getKey(), joined(step.getValue(), depth + 1));
    }
    return branches;
  }

  /** Returns the one check for paths that share their first {@code depth} steps. */
  private ValueCheck joined(List<Clause> group, int depth) {
    List<ValueCheck> checks = new ArrayList<>();
    for (Clause clause : group) {
      if (clause.path().size() == depth) {
        checks.add(clause.check());
      }
    }
    Map<String, ValueCheck> keys = branches(group, depth, String.class);
    if (!keys.isEmpty()) {
      checks.add(new MapShape(keys, List.of(), false, whenPresent));
    }
    Map<Integer, ValueCheck> indexes = branches(group, depth, Integer.class);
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
  private static final class Indexes extends NestedShape {
    private final Map<Integer, ValueCheck> indexes;
    private final boolean whenPresent;

    Indexes(Map<Integer, ValueCheck> indexes, boolean whenPresent) {
      this.indexes = indexes;
      this.whenPresent = whenPresent;
    }

    @Override
    boolean visit(@Nullable Object actual, ShapeWalk walk) {
      List<?> list = TreeType.elementsOf(actual);
      if (list == null) {
        return walk.refuse(TreeType.ARRAY, actual);
      }
      boolean holds = true;
      walk.open();
      for (Map.Entry<Integer, ValueCheck> at : indexes.entrySet()) {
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
    void describeTo(ShapeDescription outline) {
      outline.items(
          "[",
          indexes.entrySet(),
          "]",
          at -> outline.text(at.getKey() + ": ").check(at.getValue()));
    }
  }
}
