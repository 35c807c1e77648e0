package dev.satisfier.blackbox.shapes.random;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Draws the types of one declaration's components, with their annotations. All are legal Java. */
final class RandomPlaces {
  /** Where a place stands, which limits what Java and the annotations can say there. */
  private enum Role {
    COMPONENT,
    IN_ARRAY,
    IN_CONTAINER,
    IN_OPTIONAL,
    ARGUMENT
  }

  private final Dice dice;
  private final List<Declaration> family;
  private final Declaration owner;
  private final boolean keepsSecrets;
  private List<Parameter> inScope;

  RandomPlaces(Dice dice, List<Declaration> family, Declaration owner, boolean keepsSecrets) {
    this.keepsSecrets = keepsSecrets;
    this.dice = dice;
    this.family = family;
    this.owner = owner;
    this.inScope = owner.parameters;
  }

  Place component() {
    return draw(Role.COMPONENT, 3);
  }

  /** Returns a component that holds values of a type variable. */
  Place holderOf(int index) {
    List<Declaration> holders =
        family.stream()
            // Types that only handed the variable round in a circle would never hold a value of it.
            .skip(family.indexOf(owner) + 1L)
            .filter(
                each -> each.members.isEmpty() && each.parameters.equals(List.of(Parameter.FREE)))
            .toList();
    if (dice.features().isEmpty() || !dice.oneIn(3)) {
      return variable(index, Role.COMPONENT);
    }
    List<Place> held = List.of(wild(variable(index, Role.ARGUMENT)));
    return holders.isEmpty() || dice.oneIn(2)
        ? place(new Type.Sequence("List", held.get(0)), List.of(), Role.COMPONENT)
        : place(new Type.Named(dice.pick(holders), held), List.of(), Role.COMPONENT);
  }

  /** Returns a component that gives arguments to a generic type, if the family has one. */
  Place generic() {
    List<Declaration> generics =
        family.stream().filter(each -> !each.parameters.isEmpty()).toList();
    List<Declaration> unusual = generics.stream().filter(Declaration::isUnusual).toList();
    List<Declaration> choices = unusual.isEmpty() || dice.oneIn(3) ? generics : unusual;
    return named(dice.pick(choices.isEmpty() ? family : choices), Role.COMPONENT, 2);
  }

  /** Returns a component of a type that the throwing predicates and checks take. */
  Place textOrInt() {
    return scalar(dice.pick(List.of(Scalars.TEXT, Scalars.INT)), Role.COMPONENT);
  }

  Place uniqueList() {
    Place element =
        inScope.isEmpty()
            ? named(dice.pick(family), Role.IN_CONTAINER, 1)
            : variable(0, Role.IN_CONTAINER);
    return place(new Type.Sequence("List", element), List.of(Rule.UNIQUE), Role.COMPONENT);
  }

  /** Returns arguments for the owner's own parameters, of which its satisfier is told nothing. */
  List<Place> sampleArguments() {
    inScope = List.of();
    List<Place> arguments = exactArguments(owner, 1);
    inScope = owner.parameters;
    return arguments.stream().map(each -> each.bare(false).hiddenBy(Wildcard.ANY)).toList();
  }

  private Place draw(Role role, int depth) {
    int kind = depth <= 0 ? dice.below(4) : dice.below(dice.features().isEmpty() ? 12 : 15);
    boolean isBounded = !inScope.stream().allMatch(Parameter::isFree);
    if ((kind == 3 || (kind < 3 && isBounded && dice.oneIn(2)))
        && !inScope.isEmpty()
        && role != Role.IN_ARRAY) {
      return variable(dice.below(inScope.size()), role);
    } else if (kind <= 3) {
      boolean primitive = (role == Role.COMPONENT || role == Role.IN_ARRAY) && dice.oneIn(2);
      return scalar(dice.pick(primitive ? Scalars.PRIMITIVES : Scalars.OBJECTS), role);
    } else if (kind <= 6) {
      List<String> kinds = List.of("List", "List", "Collection", "Set", "Iterable");
      return sequence(kind == 4 ? "array" : dice.pick(kinds), role, depth);
    } else if (kind == 7) {
      Type type =
          new Type.Mapping(
              wild(scalar(dice.pick(Scalars.KEYS), Role.IN_CONTAINER)),
              wild(draw(Role.IN_CONTAINER, depth - 1)));
      // Before an array, the rules of a container would mean the array.
      return place(
          type, role == Role.IN_ARRAY ? List.of() : Rule.forContainer(false, dice.random()), role);
    } else if (kind == 8 && role != Role.IN_OPTIONAL) {
      return optional(wild(draw(Role.IN_OPTIONAL, depth - 1)), role);
    }
    return named(dice.pick(family), role, depth);
  }

  private Place sequence(String kind, Role role, int depth) {
    boolean isArray = kind.equals("array");
    Place element =
        kind.equals("Set")
            ? scalar(dice.pick(Scalars.KEYS), Role.IN_CONTAINER)
            : draw(isArray ? Role.IN_ARRAY : Role.IN_CONTAINER, depth - 1);
    Type type = new Type.Sequence(kind, isArray ? element : wild(element));
    if (kind.equals("Iterable") || (role == Role.IN_ARRAY && !isArray)) {
      return place(type, List.of(), role);
    } else if (!isArray && dice.oneIn(4, Feature.THROWING_RULES)) {
      return place(type, Rule.GUARDED_COLLECTION, role);
    }
    boolean mayBeUnique =
        !kind.equals("Set")
            && (element.type() instanceof Type.Scalar || dice.has(Feature.EQUALITY));
    return place(type, Rule.forContainer(mayBeUnique, dice.random()), role);
  }

  private Place optional(Place drawn, Role role) {
    Place outer = place(new Type.Maybe(drawn), List.of(), role);
    boolean required = outer.presence().equals(Place.REQUIRED);
    // Before an array, @Required would reach its elements too. An argument may be put in another
    // Optional, where it is written again.
    if (required && (drawn.isArray() || role == Role.ARGUMENT || role == Role.IN_OPTIONAL)) {
      outer = outer.withPresence("", owner.allowsNulls);
      required = false;
    }
    // The content's @Required is written before the Optional, and overrules a type argument.
    String presence =
        !required
            ? drawn.presence().replace(Place.REQUIRED, "")
            : drawn.type() instanceof Type.Variable ? Place.REQUIRED : "";
    return outer.withType(new Type.Maybe(drawn.withPresence(presence, !required)));
  }

  private Place named(Declaration named, Role role, int depth) {
    List<Place> arguments = new ArrayList<>(exactArguments(named, depth));
    if (arguments.stream().flatMap(Place::all).anyMatch(RandomPlaces::isUnwritten)) {
      arguments.replaceAll(each -> each.hiddenBy(Wildcard.ANY));
    }
    for (int i = arguments.size() - 1; i >= 0; i--) {
      int index = i;
      // Next to a wildcard, only "?" is sure to meet a bound that names its variable.
      boolean mayBeWild =
          IntStream.range(i + 1, arguments.size())
              .filter(later -> named.parameters.get(later).dependsOn(index))
              .allMatch(later -> arguments.get(later).wildcard() == Wildcard.ANY);
      if (mayBeWild && arguments.get(i).wildcard() == Wildcard.NONE) {
        arguments.set(i, wild(arguments.get(i), named.parameters.get(i)));
      }
    }
    Place place = place(new Type.Named(named, List.copyOf(arguments)), List.of(), role);
    // Records that require each other have no valid value, so most cycles get a way out.
    boolean mayCycle = family.indexOf(named) >= family.indexOf(owner);
    return mayCycle && !dice.oneIn(6) ? place.withPresence(Place.NULLABLE, true) : place;
  }

  private List<Place> exactArguments(Declaration named, int depth) {
    if (named.parameters.equals(inScope) && dice.oneIn(3)) {
      return IntStream.range(0, inScope.size()).mapToObj(i -> variable(i, Role.ARGUMENT)).toList();
    }
    List<Place> arguments = new ArrayList<>();
    for (Parameter parameter : named.parameters) {
      if (parameter.bound() != null) {
        Place argument = meeting(parameter.bound(), arguments, Role.ARGUMENT);
        arguments.add(
            parameter.jdkBounds().isEmpty()
                ? argument
                : argument.withType(
                    new Type.Sequence("ArrayList", argument.type().parts().get(0))));
      } else if (!parameter.isFree()) {
        arguments.add(
            inScope.contains(parameter) && !dice.oneIn(3)
                ? variable(inScope.indexOf(parameter), Role.ARGUMENT)
                : scalar(dice.pick(parameter.scalars()), Role.ARGUMENT));
      } else if (named.members.stream().anyMatch(Declaration::narrowsParent) && dice.oneIn(2)) {
        arguments.add(sequence("List", Role.ARGUMENT, depth));
      } else if (!dice.features().isEmpty() && dice.oneIn(3)) {
        // The first record takes no arguments, so it fits at any depth.
        arguments.add(named(family.get(0), Role.ARGUMENT, 0));
      } else {
        arguments.add(draw(Role.ARGUMENT, depth - 1));
      }
    }
    return arguments;
  }

  /** Returns the type of a bound, with the earlier arguments put in and annotations of its own. */
  private Place meeting(Place bound, List<Place> earlier, Role role) {
    Place met;
    if (bound.type() instanceof Type.Variable variable) {
      met = earlier.get(variable.index());
    } else if (bound.type() instanceof Type.Scalar scalar) {
      met = scalar(scalar, role);
    } else if (bound.type() instanceof Type.Maybe maybe) {
      met = optional(meeting(maybe.content(), earlier, Role.IN_OPTIONAL), Role.ARGUMENT);
    } else {
      met =
          place(
              bound.type().map(part -> meeting(part, earlier, Role.ARGUMENT)),
              bound.type() instanceof Type.Named
                  ? List.of()
                  : Rule.forContainer(false, dice.random()),
              role);
    }
    return bound.wildcard().hidesType()
        ? met.hiddenBy(bound.wildcard())
        : met.withWildcard(bound.wildcard());
  }

  private static boolean isUnwritten(Place place) {
    return place.type().equals(Scalars.UNWRITTEN) && place.wildcard() != Wildcard.ANY;
  }

  private Place wild(Place argument, Parameter parameter) {
    // Eclipse's compiler crashes on "Two<String[], ?>" for "Two<A, B extends A>", with no
    // processor.
    if (argument.isArray() && !parameter.isFree()) {
      return argument;
    }
    Place drawn = dice.has(Feature.WILDCARDS) ? wild(argument) : argument;
    // Eclipse's compiler refuses "? super String" for "T extends Comparable<? super T>".
    boolean isDisputed =
        drawn.wildcard() == Wildcard.SUPER
            && parameter.jdkBounds().contains("Comparable<? super #>");
    return isDisputed || (!parameter.isFree() && dice.oneIn(4))
        ? argument.hiddenBy(Wildcard.ANY)
        : drawn;
  }

  /** At times, makes a wildcard of a type argument. */
  private Place wild(Place argument) {
    if (!dice.oneIn(3, Feature.WILDCARDS)) {
      return dice.oneIn(4) ? argument.withWildcard(Wildcard.EXTENDS) : argument;
    }
    Place hidden =
        argument.hiddenBy(
            dice.pick(List.of(Wildcard.SUPER, Wildcard.SUPER, Wildcard.ANY, Wildcard.OBJECT)));
    boolean keepsRules =
        hidden.wildcard() == Wildcard.SUPER
            && hidden.type() instanceof Type.Scalar
            && dice.oneIn(4);
    return keepsRules ? hidden.withRules(argument.rules()) : hidden;
  }

  private Place variable(int index, Role role) {
    boolean isText = inScope.get(index).jdkBounds().contains("CharSequence");
    return place(
        new Type.Variable(index),
        isText && dice.oneIn(2) ? List.of(Rule.NOT_EMPTY) : List.of(),
        role);
  }

  private Place scalar(Type.Scalar type, Role role) {
    boolean isText = type.equals(Scalars.TEXT);
    boolean isInt = type.equals(Scalars.INTEGER) || type.equals(Scalars.INT);
    List<Rule> rules = new ArrayList<>();
    if ((isText || isInt) && dice.oneIn(2, Feature.THROWING_RULES)) {
      rules.addAll(isText ? Rule.GUARDED_TEXT : Rule.GUARDED_NUMBER);
    } else if (!type.equals(Scalars.UNWRITTEN)) {
      rules.addAll(Rule.forScalar(type.type(), dice.random()));
    }
    if (isText && keepsSecrets && dice.oneIn(3)) {
      rules.add(Rule.SECRET);
    }
    return place(type, rules, role);
  }

  private Place place(Type type, List<Rule> rules, Role role) {
    boolean primitive = type instanceof Type.Scalar scalar && scalar.type().isPrimitive();
    String presence =
        primitive
            ? ""
            : dice.pick(
                List.of("", "", "", Place.NULLABLE, role == Role.IN_ARRAY ? "" : Place.REQUIRED));
    boolean optional =
        !primitive && (presence.isEmpty() ? owner.allowsNulls : presence.equals(Place.NULLABLE));
    return new Place(type, rules, presence, optional, role != Role.IN_ARRAY && dice.oneIn(2));
  }
}
