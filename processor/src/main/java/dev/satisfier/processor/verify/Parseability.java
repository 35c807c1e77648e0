package dev.satisfier.processor.verify;

import com.palantir.javapoet.ClassName;
import dev.satisfier.internal.value.ValueText;
import dev.satisfier.processor.model.Component;
import dev.satisfier.processor.model.Inside;
import dev.satisfier.processor.model.NumberType;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Shape;
import dev.satisfier.processor.model.Site;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Target;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.model.Variant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which satisfiers get {@code parse}, and explains why not to those who ask for it. */
final class Parseability {
  private static final Set<String> SCALARS =
      Set.of(
          "boolean",
          "java.lang.Boolean",
          "char",
          "java.lang.Character",
          "java.lang.String",
          "java.lang.CharSequence",
          "java.lang.Number",
          "java.lang.Object",
          "java.util.UUID",
          "java.net.URI");
  private static final Set<String> SORTED =
      Set.of(
          "java.util.SortedSet",
          "java.util.NavigableSet",
          "java.util.TreeSet",
          "java.util.SortedMap",
          "java.util.NavigableMap",
          "java.util.TreeMap");
  private static final Set<String> UNSORTED =
      Set.of(
          "java.lang.Iterable",
          "java.util.Collection",
          "java.util.List",
          "java.util.ArrayList",
          "java.util.LinkedList",
          "java.util.Queue",
          "java.util.Deque",
          "java.util.Set",
          "java.util.HashSet",
          "java.util.LinkedHashSet",
          "java.util.Map",
          "java.util.HashMap",
          "java.util.LinkedHashMap");

  private final Set<ClassName> unparseable = new HashSet<>();

  /** Takes every target as parseable until shown otherwise, so that recursive ones are. */
  Parseability(List<Target> targets) {
    Map<ClassName, List<Target>> users = new HashMap<>();
    for (Target target : targets) {
      target
          .nested()
          .forEach(
              nested ->
                  users
                      .computeIfAbsent(nested.satisfier(), unused -> new ArrayList<>())
                      .add(target));
    }
    Deque<Target> pending = new ArrayDeque<>(targets);
    while (!pending.isEmpty()) {
      Target target = pending.remove();
      if (canParse(target) && !obstacles(target).isEmpty()) {
        unparseable.add(target.satisfier());
        pending.addAll(users.getOrDefault(target.satisfier(), List.of()));
      }
    }
  }

  boolean canParse(Target target) {
    return !unparseable.contains(target.satisfier());
  }

  List<Problem> problems(Target target) {
    List<Problem> problems = new ArrayList<>();
    // A default is only there for parsing, and would otherwise be ignored without a word.
    boolean hasDefault =
        target.components().stream().anyMatch(component -> component.fallback() != null);
    if (target.insistsOnParse()) {
      problems.addAll(obstacles(target));
    } else if (hasDefault) {
      for (Problem obstacle : obstacles(target)) {
        problems.add(
            obstacle
                .tag()
                .at(
                    obstacle.site(),
                    obstacle.wrong(),
                    obstacle.instead()
                        + "\nOr remove @Default from this record: only parse uses it."));
      }
    }
    Map<String, String> owners = new HashMap<>();
    for (Component component : target.components()) {
      if (!component.input().isIgnored()) {
        claim(owners, component.key(), component.name(), component.site(), problems);
      }
    }
    Inside.Variants variants = target.variants();
    // Keys that were chosen by hand show that the hierarchy is meant to be parsed.
    if (variants != null
        && (target.insistsOnParse()
            || variants.variants().stream()
                .anyMatch(variant -> !variant.key().equals(variant.type().simpleName())))) {
      variants
          .variants()
          .forEach(
              variant ->
                  claim(
                      owners,
                      variant.key(),
                      variant.type().canonicalName(),
                      variant.site(),
                      problems));
    }
    return problems;
  }

  private static void claim(
      Map<String, String> owners, String key, String name, Site site, List<Problem> problems) {
    String first = owners.putIfAbsent(key, name);
    if (first != null) {
      problems.add(
          Tag.DUPLICATE_KEY.at(
              site,
              first + " and " + name + " both go by " + ValueText.of(key) + " in the input.",
              "Give one of them another @Key."));
    }
  }

  private List<Problem> obstacles(Target target) {
    List<Problem> problems = new ArrayList<>();
    for (Component component : target.components().stream().filter(Component::isRead).toList()) {
      placesToRead(component.shape())
          .map(shape -> obstacle(shape, component.site()))
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresent(problems::add);
    }
    Inside.Variants variants = target.variants();
    Set<String> keys = new HashSet<>();
    for (Variant variant : variants == null ? List.<Variant>of() : variants.variants()) {
      Inside.Nested nested = variant.nested();
      if (nested == null || !canParse(nested)) {
        problems.add(
            Tag.NOT_PARSEABLE.at(
                target.site(),
                target.type().simpleName()
                    + " permits "
                    + variant.type().simpleName()
                    + ", which cannot be parsed.",
                "Make it a record with @Spec(parse = true)."));
      } else if (variant.narrows()) {
        problems.add(
            Tag.NOT_PARSEABLE.at(
                target.site(),
                variant.type().simpleName()
                    + " fixes or bounds a type argument of "
                    + target.type().simpleName()
                    + ", so input could select it where it does not fit.",
                "Let it take each type argument as a type parameter of its own, with the same bound."));
      } else if (!keys.add(variant.key()) && !target.insistsOnParse()) {
        // Two records with one simple name are fine for a hierarchy that is never parsed.
        problems.add(Tag.DUPLICATE_KEY.at(variant.site(), "", ""));
      }
    }
    return problems;
  }

  /**
   * Leaves out the places in a bound, since it is a type argument or a plain node that is read
   * there.
   */
  private static Stream<Shape> placesToRead(Shape shape) {
    boolean isBound =
        shape.inside() instanceof Inside.Parameter
            || (shape.inside() instanceof Inside.Variants variants && variants.isOpen());
    return Stream.concat(
        Stream.of(shape),
        isBound ? Stream.empty() : shape.children().stream().flatMap(Parseability::placesToRead));
  }

  /**
   * Returns whether a type variable is bounded by a record, a sealed interface or a collection or
   * map.
   */
  private static boolean isBoundedByStructure(Inside.Parameter parameter) {
    Inside bound = parameter.bound();
    return bound instanceof Inside.Parameter other
        ? isBoundedByStructure(other)
        : bound instanceof Inside.Nested
            || bound instanceof Inside.Variants
            || bound instanceof Inside.Elements
            || bound instanceof Inside.Entries;
  }

  private @Nullable Problem obstacle(Shape shape, Site site) {
    String advice = advice(shape);
    return advice == null
        ? null
        : Tag.NOT_PARSEABLE.at(
            site,
            "parse cannot read " + shape.where() + ", which is " + shape.type().described() + ".",
            advice);
  }

  /** Returns what to do about a place that cannot be parsed, or null if it can. */
  private @Nullable String advice(Shape shape) {
    ValueType type = shape.type();
    Inside inside = shape.inside();
    if (inside instanceof Inside.Nested nested && !nested.hasRules()) {
      return "Mark it @Valid, since parse checks each record that it reads.";
    } else if (inside instanceof Inside.Nested nested) {
      return canParse(nested)
          ? null
          : "Make "
              + nested.type().simpleName()
              + " parseable first. With @Spec(parse = true), its own error says how.";
    } else if (inside instanceof Inside.Parameter parameter) {
      return isBoundedByStructure(parameter)
          ? "Declare it by its bound, or take the bound away."
          : null;
    } else if (inside instanceof Inside.Variants variants && !variants.isOpen()) {
      return "Write @Spec on the sealed interface.";
    } else if (inside instanceof Inside.Maybe) {
      return null;
    } else if (type.is(ValueType.Category.ARRAY)) {
      return innermost(shape).inside() instanceof Inside.Parameter
          ? "An array of a type variable cannot be made. Use a List."
          : null;
    } else if (inside instanceof Inside.Elements || inside instanceof Inside.Entries) {
      return containerAdvice(shape);
    }
    return isScalar(type)
        ? null
        : "If it is a record, give it @Spec, or name it in a @SpecFor in this package.\nOtherwise use text, a number, a boolean, an enum, a UUID, a URI or a java.time type.";
  }

  private static @Nullable String containerAdvice(Shape shape) {
    Shape first = shape.children().get(0);
    String className = shape.type().className();
    if (shape.inside() instanceof Inside.Entries
        && !(first.inside() instanceof Inside.Nothing
            || (first.inside() instanceof Inside.Variants open && open.isOpen())
            || first.inside() instanceof Inside.Parameter)) {
      return "Keys are read from text. Use a key type without parts, such as String.";
    } else if (SORTED.contains(className)) {
      boolean ordered =
          first.type().isString()
              || first.type().is(ValueType.Category.ENUM)
              || (first.type().is(ValueType.Category.NUMBER)
                  && first.type().number() != NumberType.OTHER)
              || (first.type().is(ValueType.Category.TIME) && first.type().time().isOrdered());
      return ordered && !first.presence().optional()
          ? null
          : "Sort only text, numbers, enums or times that are not null, or use a plain Set or Map.";
    }
    return UNSORTED.contains(className) ? null : "Declare it as a List, a Set or a Map.";
  }

  private static Shape innermost(Shape shape) {
    return shape.type().is(ValueType.Category.ARRAY) ? innermost(shape.children().get(0)) : shape;
  }

  private static boolean isScalar(ValueType type) {
    // A type that generated code cannot see is spelt as Object, and cannot be made there.
    boolean hidden =
        type.name().equals(ClassName.OBJECT) && !type.className().equals("java.lang.Object");
    return !hidden
        && (SCALARS.contains(type.className())
            || type.is(ValueType.Category.ENUM)
            || type.is(ValueType.Category.TIME)
            || (type.is(ValueType.Category.NUMBER) && type.number() != NumberType.OTHER));
  }

  private boolean canParse(Inside.Nested nested) {
    Boolean known = nested.parseable();
    return known != null ? known : !unparseable.contains(nested.satisfier());
  }
}
