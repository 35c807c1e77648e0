package dev.satisfier.data;

import dev.satisfier.expect.Expectations;
import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Check;
import dev.satisfier.internal.Kind;
import dev.satisfier.internal.Numbers;
import dev.satisfier.internal.ValueText;
import dev.satisfier.internal.bridge.Bridge;
import dev.satisfier.internal.compare.Equal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns a literal into checks. Each map and list is read once and without recursion, so that a
 * deep, shared or cyclic literal gives checks of the same form.
 */
final class Literals {
  private enum Mode {
    LOOSE,
    SAME,
    EXAMPLE
  }

  private static final Check NULL = Bridge.checkOf(Expectations.isNull());

  private final Mode mode;
  private final IdentityHashMap<Object, Check> made = new IdentityHashMap<>(4);
  private final Deque<Runnable> unfilled = new ArrayDeque<>();
  private final Twins twins = new Twins();

  private Literals(Mode mode) {
    this.mode = mode;
  }

  static Check loose(@Nullable Object literal) {
    return new Literals(Mode.LOOSE).read(literal);
  }

  static Check same(@Nullable Object literal) {
    return new Literals(Mode.SAME).read(literal);
  }

  static Check example(@Nullable Object literal) {
    Literals literals = new Literals(Mode.EXAMPLE);
    Check root = literals.read(literal);
    literals.twins.merge();
    return root;
  }

  private Check read(@Nullable Object literal) {
    Check root = checkOf(literal);
    while (!unfilled.isEmpty()) {
      unfilled.remove().run();
    }
    return root;
  }

  private Check checkOf(@Nullable Object literal) {
    if (literal == null) {
      return NULL;
    }
    Check rule = mode == Mode.SAME ? null : ruleOf(literal);
    if (rule != null) {
      return rule;
    }
    if (literal instanceof Map<?, ?> map) {
      return made.computeIfAbsent(map, unused -> mapOf(map));
    }
    if (Type.ARRAY.test(literal)) {
      return made.computeIfAbsent(literal, this::listOf);
    }
    return mode == Mode.EXAMPLE ? typeOf(literal) : new Equal(copyOf(literal), Catalog.EMPTY);
  }

  /** Returns the check of a literal that stands for a rule and not for a value, or else null. */
  @SuppressWarnings("unchecked") // As for a predicate, a wrong type is the user's exception.
  private static @Nullable Check ruleOf(Object literal) {
    if (literal instanceof ObjectShape.KeyPredicate predicate) {
      return Presence.told(predicate::test);
    } else if (literal instanceof Predicate<?> predicate) {
      return Bridge.checkOf(predicate);
    } else if (literal instanceof BiPredicate<?, ?> predicate) {
      return Presence.told((BiPredicate<@Nullable Object, Boolean>) predicate);
    } else if (literal instanceof Pattern pattern) {
      return Bridge.checkOf(Expectations.containsMatch(pattern));
    } else if (literal instanceof KeyRule rule) {
      return Clauses.NONE.with(rule);
    }
    return null;
  }

  private Check mapOf(Map<?, ?> literal) {
    Map<String, Check> keys = new LinkedHashMap<>();
    unfilled.add(() -> namesOf(literal).forEach(key -> keys.put(key, checkOf(literal.get(key)))));
    Check node = new MapNode(keys, List.of(), mode != Mode.LOOSE, false);
    if (mode == Mode.EXAMPLE) {
      twins.add(node, keys);
    }
    return node;
  }

  private static List<String> namesOf(Map<?, ?> literal) {
    List<String> names = new ArrayList<>();
    for (Object key : literal.keySet()) {
      if (!(key instanceof String name)) {
        throw new IllegalArgumentException(
            "The keys of a literal must be strings, but one is " + ValueText.of(key));
      }
      names.add(name);
    }
    // Map.of changes its order with each run of the JVM, and a report should not.
    if (literal.getClass().getName().startsWith("java.util.ImmutableCollections")) {
      Collections.sort(names);
    }
    return names;
  }

  private Check listOf(Object literal) {
    Collection<?> elements = Kind.SEQUENCE.parts(literal, Catalog.EMPTY);
    if (mode == Mode.EXAMPLE) {
      Set<Check> examples = new LinkedHashSet<>();
      unfilled.add(() -> elements.forEach(element -> examples.add(checkOf(element))));
      Check node = new ExampleList(examples);
      twins.add(node, examples);
      return node;
    }
    List<Check> checks = new ArrayList<>();
    unfilled.add(() -> elements.forEach(element -> checks.add(checkOf(element))));
    return new ListNode(checks);
  }

  private static Check typeOf(Object example) {
    if (example instanceof Number) {
      return Type.NUMBER;
    } else if (Type.STRING.test(example)) {
      return Type.STRING;
    } else if (example instanceof Boolean) {
      return Type.BOOL;
    }
    throw new IllegalArgumentException(
        "An example is made of maps, lists, texts, numbers, booleans and null, but this one holds a "
            + ValueText.nameOf(example.getClass())
            + ". Put an expectation in its place, such as instanceOf(type).");
  }

  private static Object copyOf(Object value) {
    return switch (Type.kindOf(value)) {
      case TEXT -> value.toString();
      case BYTES -> ((byte[]) value).clone();
      case SET -> new LinkedHashSet<>((Set<?>) value);
      case NUMBER ->
          Numbers.isWhole((Number) value) ? (Object) ((Number) value).longValue() : value;
      default -> value;
    };
  }
}
