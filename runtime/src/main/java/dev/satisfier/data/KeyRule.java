package dev.satisfier.data;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.MapLookup;
import dev.satisfier.internal.value.TypeCatalog;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Says which keys an object has, whatever their values: a key whose value is null is there.
 * Immutable, and used through {@link ObjectShape#keys}.
 *
 * <p>A rule may be nested 1,000 deep and name keys 100,000 times. A larger one throws {@link
 * IllegalArgumentException} where it is built.
 */
public final class KeyRule {
  private static final int MAX_TERMS = 100_000;

  private enum Operator {
    KEY,
    AND,
    OR,
    NOT
  }

  private final Operator operator;
  private final String name;
  private final List<KeyRule> operands;
  private final int depth;
  private final int terms;

  private KeyRule(Operator operator, String name, List<KeyRule> operands) {
    this.operator = operator;
    this.name = name;
    this.operands = operands;
    int deepest = 0;
    long count = operands.isEmpty() ? 1 : 0;
    for (KeyRule operand : operands) {
      deepest = Math.max(deepest, operand.depth);
      count += operand.terms;
    }
    if (deepest >= FaultLog.MAX_DEPTH) {
      throw new IllegalArgumentException(
          "A key rule must not be nested more than " + FaultLog.MAX_DEPTH + " levels deep");
    }
    if (count > MAX_TERMS) {
      throw new IllegalArgumentException(
          "A key rule must not name keys more than " + MAX_TERMS + " times");
    }
    this.depth = deepest + 1;
    this.terms = (int) count;
  }

  /** Holds when the object has this key. The name is taken whole, and is not a path. */
  public static KeyRule key(String name) {
    return new KeyRule(Operator.KEY, Objects.requireNonNull(name, "name"), List.of());
  }

  /**
   * Holds when every rule does.
   *
   * @throws IllegalArgumentException if there is no rule
   */
  public static KeyRule and(KeyRule... rules) {
    return join(Operator.AND, "and", rules);
  }

  /**
   * Holds when at least one rule does.
   *
   * @throws IllegalArgumentException if there is no rule
   */
  public static KeyRule or(KeyRule... rules) {
    return join(Operator.OR, "or", rules);
  }

  /** Holds when the rule does not. */
  public static KeyRule not(KeyRule rule) {
    return Objects.requireNonNull(rule, "rule").operator == Operator.NOT
        ? rule.operands.get(0)
        : new KeyRule(Operator.NOT, "", List.of(rule));
  }

  private static KeyRule join(Operator operator, String factory, KeyRule[] rules) {
    if (rules.length == 0) {
      throw new IllegalArgumentException("KeyRule." + factory + " needs at least one rule");
    }
    List<KeyRule> operands = new ArrayList<>();
    for (KeyRule rule : rules) {
      Objects.requireNonNull(rule, "rule");
      operands.addAll(rule.operator == operator ? rule.operands : List.of(rule));
    }
    return operands.size() == 1 ? operands.get(0) : new KeyRule(operator, "", operands);
  }

  boolean check(Map<?, ?> map, ShapeWalk walk) {
    boolean holds = holds(map);
    if (walk.log() == null) {
      return holds;
    }
    if (holds) {
      walk.pass(reason(true), map);
    } else {
      explain(map, true, walk);
    }
    return holds;
  }

  private boolean holds(Map<?, ?> map) {
    if (operator == Operator.KEY) {
      return !MapLookup.MISSING.equals(MapLookup.get(map, name));
    }
    if (operator == Operator.NOT) {
      return !operands.get(0).holds(map);
    }
    boolean decisive = operator == Operator.OR;
    for (KeyRule operand : operands) {
      if (operand.holds(map) == decisive) {
        return decisive;
      }
    }
    return !decisive;
  }

  /** Reports at each key that is surely at fault, and at the object where there is a choice. */
  private void explain(Map<?, ?> map, boolean wanted, ShapeWalk walk) {
    if (operator == Operator.NOT) {
      operands.get(0).explain(map, !wanted, walk);
    } else if (operator == Operator.KEY) {
      walk.open();
      walk.atKey(name);
      if (wanted) {
        walk.failMissing();
      } else {
        walk.fail(Reason.UNEXPECTED, map.get(name));
      }
      walk.close();
    } else if (wanted == (operator == Operator.AND)) {
      for (KeyRule operand : operands) {
        if (operand.holds(map) != wanted) {
          operand.explain(map, wanted, walk);
        }
      }
    } else {
      walk.fail(reason(wanted), map);
    }
  }

  private Reason reason(boolean wanted) {
    return wanted
        ? Reason.of("keys", this)
        : Reason.of("keys.not", this).expecting(Reason.lazily(() -> "keys(not (" + this + "))"));
  }

  void addNamesTo(Set<String> names) {
    if (operator == Operator.KEY) {
      names.add(name);
    }
    for (KeyRule operand : operands) {
      operand.addNamesTo(names);
    }
  }

  void describeTo(ShapeDescription outline, boolean nested) {
    switch (operator) {
      case KEY -> outline.name(name);
      case NOT -> operands.get(0).describeTo(outline.text("not "), true);
      case AND, OR ->
          outline.items(
              nested ? "(" : "",
              operands,
              operator == Operator.AND ? " and " : " or ",
              nested ? ")" : "",
              operand -> operand.describeTo(outline, true));
    }
  }

  /** Returns terse text, such as {@code gps or (street and zip)}. */
  @Override
  public String toString() {
    ShapeDescription outline = new ShapeDescription(TypeCatalog.EMPTY);
    describeTo(outline, false);
    return outline.toString();
  }
}
