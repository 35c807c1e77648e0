package dev.satisfier.blackbox.shapes.random;

import dev.satisfier.blackbox.shapes.random.Declaration.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Draws a family of records, classes and sealed interfaces that name each other. */
final class RandomDeclarations {
  // Names that generated code has a use for itself.
  private static final List<String> NAMES =
      List.of(
          "a",
          "value",
          "element",
          "key",
          "entry",
          "content",
          "argument",
          "scope",
          "report",
          "i",
          "test",
          "describe",
          "values",
          "arguments",
          "innerElement",
          "theR0",
          "r0",
          "t0Rules",
          "TYPE",
          "java",
          "mark",
          "holds",
          "aElement",
          "A");

  private final Dice dice;
  private final List<Declaration> family = new ArrayList<>();

  // Only one record declares secrets, so that others hold them through type arguments alone.
  private Declaration keeper;

  RandomDeclarations(Random random, Set<Feature> features) {
    this.dice = new Dice(random, features);
  }

  List<Declaration> draw() {
    for (int i = 0; i < 4; i++) {
      int parameters =
          dice.pick(
              dice.features().isEmpty() ? List.of(0, 0, 0, 1, 2) : List.of(0, 0, 1, 1, 1, 2, 2));
      add(new Declaration("R" + i, Kind.RECORD, true, dice.oneIn(4)), i == 0 ? 0 : parameters);
    }
    if (dice.has(Feature.NO_SATISFIER)) {
      add(new Declaration("P", Kind.RECORD, false, false), dice.below(2));
      add(new Declaration("C", Kind.CLASS, false, false), dice.oneIn(5) ? 0 : 1);
    }
    if (dice.oneIn(2) || dice.has(Feature.ODD_MEMBERS)) {
      addSealed();
    }
    keeper = dice.has(Feature.SECRETS) ? family.get(dice.oneIn(3) ? dice.below(4) : 0) : null;
    for (Declaration each : family) {
      RandomPlaces places = new RandomPlaces(dice, family, each, each == keeper);
      each.sampleArguments = places.sampleArguments();
      if (each.kind != Kind.SEALED) {
        fill(each, places);
      }
    }
    return family;
  }

  private void add(Declaration declaration, int parameters) {
    RandomParameters bounds = new RandomParameters(dice, family, declaration);
    for (int i = 0; i < parameters; i++) {
      declaration.parameters.add(bounds.draw(i, parameters));
    }
    declaration.isWrittenBackwards = dice.oneIn(3, Feature.RULED_BOUNDS);
    family.add(declaration);
  }

  private void addSealed() {
    boolean hasSatisfier = !dice.oneIn(2, Feature.NO_SATISFIER);
    Declaration sealed = new Declaration("S", Kind.SEALED, hasSatisfier, false);
    if (dice.has(Feature.ODD_MEMBERS)) {
      sealed.parameters.addAll(Collections.nCopies(dice.oneIn(4) ? 2 : 1, Parameter.FREE));
      addOddMembers(sealed);
    } else {
      sealed.parameters.addAll(dice.pick(family).parameters);
    }
    for (Declaration each : family) {
      boolean addsBounds =
          dice.has(Feature.ODD_MEMBERS)
              && each.parameters.size() == sealed.parameters.size()
              && each.parameters.stream().allMatch(parameter -> parameter.bound() == null);
      if (each.parent == null && (addsBounds || each.parameters.equals(sealed.parameters))) {
        List<Place> passed = new ArrayList<>(each.variables());
        if (dice.oneIn(2, Feature.ODD_MEMBERS)) {
          Collections.reverse(passed);
        }
        join(each, sealed, passed);
      }
    }
    family.add(sealed);
  }

  /** Adds {@code W<T> implements S<List<T>>}, and at times {@code X implements S<String>}. */
  private void addOddMembers(Declaration sealed) {
    Declaration wrapping = new Declaration("W", Kind.RECORD, true, false);
    wrapping.parameters.addAll(sealed.parameters);
    List<Place> passed = new ArrayList<>(wrapping.variables());
    passed.set(0, Place.of(new Type.Sequence("List", passed.get(0))));
    join(wrapping, sealed, passed);
    family.add(wrapping);
    if (dice.oneIn(3)) {
      Declaration fixing = new Declaration("X", Kind.RECORD, true, false);
      join(fixing, sealed, Collections.nCopies(passed.size(), Place.of(Scalars.TEXT)));
      family.add(fixing);
    }
    if (family.stream()
        .noneMatch(each -> each.parent == null && each.parameters.equals(sealed.parameters))) {
      Declaration passing = new Declaration("M", Kind.RECORD, true, false);
      passing.parameters.addAll(sealed.parameters);
      family.add(passing);
    }
  }

  private static void join(Declaration member, Declaration sealed, List<Place> passed) {
    member.parent = new Type.Named(sealed, passed);
    sealed.members.add(member);
  }

  private void fill(Declaration owner, RandomPlaces drawing) {
    List<Place> places = new ArrayList<>();
    for (int i = 0; i < owner.parameters.size(); i++) {
      // A constraint on an argument that the record never holds would be an error.
      places.add(drawing.holderOf(i));
    }
    int most = dice.features().isEmpty() ? 4 : owner.hasSatisfier ? 2 : 1;
    for (int i = dice.below(most + 1); i > 0; i--) {
      places.add(drawing.component());
    }
    if (!dice.features().isEmpty()
        && owner.hasSatisfier
        && (owner.parameters.isEmpty() || dice.oneIn(3))) {
      places.add(drawing.generic());
    }
    if (owner.kind == Kind.RECORD && dice.has(Feature.EQUALITY)) {
      addEquality(owner, drawing, places);
    }
    if (owner.hasSatisfier) {
      owner.hasThrowingChecks = dice.oneIn(2, Feature.THROWING_RULES);
      if (dice.has(Feature.THROWING_RULES)) {
        places.add(drawing.textOrInt());
      }
      owner.hasRefusingConstructor = dice.has(Feature.SECRETS);
      if (owner == keeper) {
        places.add(Place.of(Scalars.TEXT));
      }
    }
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, dice.random());
    Collections.shuffle(places, dice.random());
    for (int i = 0; i < places.size(); i++) {
      owner.components.add(component(owner, names.get(i), places.get(i)));
    }
  }

  private void addEquality(Declaration owner, RandomPlaces drawing, List<Place> places) {
    owner.hasOwnEquals = dice.oneIn(3);
    if (owner.hasOwnEquals) {
      places.add(Place.of(Scalars.INT));
    }
    if (owner.parameters.isEmpty() && dice.oneIn(2)) {
      // A value may be in this list of its own.
      places.add(Place.of(new Type.Sequence("List", owner.root())).bare(owner.allowsNulls));
    }
    if (dice.oneIn(2)) {
      places.add(drawing.uniqueList());
    }
  }

  private Declaration.Component component(Declaration owner, String name, Place place) {
    if (!owner.hasSatisfier) {
      return new Declaration.Component(name, name, place.bare(false), false);
    }
    boolean isBareText = place.equals(Place.of(Scalars.TEXT));
    return new Declaration.Component(
        name,
        dice.oneIn(6) ? name + "-$L" : name,
        isBareText ? place.bare(owner.allowsNulls) : place,
        owner == keeper && (isBareText || dice.oneIn(4)));
  }
}
