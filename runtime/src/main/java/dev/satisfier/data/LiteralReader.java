package dev.satisfier.data;

import dev.satisfier.expect.Expectations;
import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.check.EqualTo;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.ValueKind;
import dev.satisfier.internal.value.ValueText;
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
final class LiteralReader {
  private enum Mode {
    LOOSE,
    SAME,
    EXAMPLE
  }

  private static final ValueCheck NULL = CoreAccess.checkOf(Expectations.isNull());

  private final Mode mode;
  private final IdentityHashMap<Object, ValueCheck> made = new IdentityHashMap<>(4);
  private final Deque<Runnable> unfilled = new ArrayDeque<>();
  private final ExampleDeduplicator deduplicator = new ExampleDeduplicator();

  private LiteralReader(Mode mode) {
    this.mode = mode;
  }

  static ValueCheck loose(@Nullable Object literal) {
    return new LiteralReader(Mode.LOOSE).read(literal);
  }

  static ValueCheck same(@Nullable Object literal) {
    return new LiteralReader(Mode.SAME).read(literal);
  }

  static ValueCheck example(@Nullable Object literal) {
    LiteralReader literals = new LiteralReader(Mode.EXAMPLE);
    ValueCheck root = literals.read(literal);
    literals.deduplicator.merge();
    return root;
  }

  private ValueCheck read(@Nullable Object literal) {
    ValueCheck root = checkOf(literal);
    while (!unfilled.isEmpty()) {
      unfilled.remove().run();
    }
    return root;
  }

  private ValueCheck checkOf(@Nullable Object literal) {
    if (literal == null) {
      return NULL;
    }
    ValueCheck rule = mode == Mode.SAME ? null : ruleOf(literal);
    if (rule != null) {
      return rule;
    }
    if (literal instanceof Map<?, ?> map) {
      return made.computeIfAbsent(map, unused -> mapOf(map));
    }
    if (TreeType.ARRAY.test(literal)) {
      return made.computeIfAbsent(literal, this::listOf);
    }
    return mode == Mode.EXAMPLE ? typeOf(literal) : new EqualTo(copyOf(literal), TypeCatalog.EMPTY);
  }

  /** Returns the check of a literal that stands for a rule and not for a value, or else null. */
  @SuppressWarnings("unchecked") // As for a predicate, a wrong type is the user's exception.
  private static @Nullable ValueCheck ruleOf(Object literal) {
    if (literal instanceof ObjectShape.KeyPredicate predicate) {
      return PresenceChecks.keyPredicate(predicate::test);
    } else if (literal instanceof Predicate<?> predicate) {
      return CoreAccess.checkOf(predicate);
    } else if (literal instanceof BiPredicate<?, ?> predicate) {
      return PresenceChecks.keyPredicate((BiPredicate<@Nullable Object, Boolean>) predicate);
    } else if (literal instanceof Pattern pattern) {
      return CoreAccess.checkOf(Expectations.containsMatch(pattern));
    } else if (literal instanceof KeyRule rule) {
      return ObjectClauses.NONE.with(rule);
    }
    return null;
  }

  private ValueCheck mapOf(Map<?, ?> literal) {
    Map<String, ValueCheck> keys = new LinkedHashMap<>();
    unfilled.add(() -> namesOf(literal).forEach(key -> keys.put(key, checkOf(literal.get(key)))));
    ValueCheck node = new MapShape(keys, List.of(), mode != Mode.LOOSE, false);
    if (mode == Mode.EXAMPLE) {
      deduplicator.add(node, keys);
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

  private ValueCheck listOf(Object literal) {
    Collection<?> elements = ValueKind.SEQUENCE.parts(literal, TypeCatalog.EMPTY);
    if (mode == Mode.EXAMPLE) {
      Set<ValueCheck> examples = new LinkedHashSet<>();
      unfilled.add(() -> elements.forEach(element -> examples.add(checkOf(element))));
      ValueCheck node = new ExampleListShape(examples);
      deduplicator.add(node, examples);
      return node;
    }
    List<ValueCheck> checks = new ArrayList<>();
    unfilled.add(() -> elements.forEach(element -> checks.add(checkOf(element))));
    return new ListShape(checks);
  }

  private static ValueCheck typeOf(Object example) {
    if (example instanceof Number) {
      return TreeType.NUMBER;
    } else if (TreeType.STRING.test(example)) {
      return TreeType.STRING;
    } else if (example instanceof Boolean) {
      return TreeType.BOOL;
    }
    throw new IllegalArgumentException(
        "An example is made of maps, lists, texts, numbers, booleans and null, but this one holds a "
            + ValueText.nameOf(example.getClass())
            + ". Put an expectation in its place, such as instanceOf(type).");
  }

  private static Object copyOf(Object value) {
    return switch (TreeType.kindOf(value)) {
      case TEXT -> value.toString();
      case BYTES -> ((byte[]) value).clone();
      case SET -> new LinkedHashSet<>((Set<?>) value);
      case NUMBER ->
          Numbers.fitsLongType((Number) value) ? (Object) ((Number) value).longValue() : value;
      default -> value;
    };
  }
}
