package dev.satisfier.blackbox.shapes.random;

import static dev.satisfier.blackbox.shapes.random.Scalars.DAY;
import static dev.satisfier.blackbox.shapes.random.Scalars.DECIMAL;
import static dev.satisfier.blackbox.shapes.random.Scalars.INTEGER;
import static dev.satisfier.blackbox.shapes.random.Scalars.LONG;
import static dev.satisfier.blackbox.shapes.random.Scalars.TEXT;
import static dev.satisfier.blackbox.shapes.random.Scalars.UNWRITTEN;

import java.util.List;
import java.util.stream.Stream;

/** Draws the type parameters of {@code owner}. A bound names only types that came before. */
record RandomParameters(Dice dice, List<Declaration> earlier, Declaration owner) {
  private static final List<Parameter> JDK_BOUNDS =
      List.of(
          jdk("Comparable<#>", TEXT, INTEGER, DECIMAL, DAY),
          jdk("Comparable<#>", TEXT, INTEGER, DECIMAL, DAY),
          jdk("Comparable<? super #>", TEXT, LONG, DAY),
          jdk("Object & Comparable<#>", TEXT, INTEGER),
          jdk("Number", INTEGER, LONG, DECIMAL),
          jdk("Number & Comparable<#>", INTEGER, LONG, DECIMAL),
          jdk("CharSequence", TEXT),
          jdk("Comparable<#> & CharSequence", TEXT),
          jdk("Enum<#>", DAY),
          jdk("Predicate<String> & CharSequence", UNWRITTEN),
          jdk("Iterable<#>", UNWRITTEN));

  Parameter draw(int index, int count) {
    if (count == 1 && owner.kind == Declaration.Kind.RECORD && dice.oneIn(10, Feature.JDK_BOUNDS)) {
      return jdk(owner.name + "<#>", UNWRITTEN);
    }
    if (dice.has(Feature.RULED_BOUNDS) && dice.oneIn(2)) {
      boolean isVariable = index > 0 && dice.oneIn(2);
      Place bound = Place.of(isVariable ? new Type.Variable(index - 1) : structure(index, 2));
      // An ArrayList meets both bounds of "Cloneable & List<X>".
      boolean intersects = bound.type() instanceof Type.Sequence && dice.oneIn(4);
      return new Parameter(
          intersects ? List.of("Cloneable") : List.of(), List.of(), bound.bare(false));
    }
    return dice.has(Feature.JDK_BOUNDS) && !dice.oneIn(3) ? dice.pick(JDK_BOUNDS) : Parameter.FREE;
  }

  private Type structure(int index, int depth) {
    return switch (dice.below(5)) {
      case 0 -> new Type.Maybe(content(index, 0));
      case 1, 2 ->
          new Type.Sequence(dice.pick(List.of("List", "Collection")), content(index, depth - 1));
      case 3 -> new Type.Mapping(Place.of(TEXT), content(index, depth - 1));
      default -> named(index, depth);
    };
  }

  private Type named(int index, int depth) {
    Declaration named =
        dice.pick(
            earlier.stream()
                .filter(each -> each.parameters.stream().allMatch(Parameter::isFree))
                .filter(each -> depth > 0 || each.parameters.isEmpty())
                .toList());
    return new Type.Named(
        named, Stream.generate(() -> content(index, 0)).limit(named.parameters.size()).toList());
  }

  private Place content(int index, int depth) {
    Type type =
        switch (dice.below(6)) {
          case 0 -> dice.pick(Scalars.KEYS);
          case 1 -> index > 0 ? new Type.Variable(index - 1) : TEXT;
          case 2 -> depth > 0 ? structure(index, depth) : TEXT;
          default -> named(index, 0);
        };
    return Place.of(type)
        .withWildcard(
            dice.oneIn(3, Feature.WILDCARDS)
                ? dice.pick(List.of(Wildcard.EXTENDS, Wildcard.SUPER, Wildcard.ANY))
                : Wildcard.NONE);
  }

  private static Parameter jdk(String bounds, Type.Scalar... scalars) {
    return new Parameter(List.of(bounds.split(" & ", -1)), List.of(scalars), null);
  }
}
