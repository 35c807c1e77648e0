package dev.satisfier.blackbox.shapes.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random record, class or sealed interface. Mutable, since types form cycles. */
final class Declaration {
  enum Kind {
    RECORD,
    CLASS,
    SEALED
  }

  record Component(String name, String key, Place place, boolean sensitive) {
    Component withPlace(Place other) {
      return new Component(name, key, other, sensitive);
    }

    /** An annotation that is itself {@code @Sensitive} hides the whole component. */
    boolean isHidden() {
      return sensitive || place.all().anyMatch(part -> part.rules().contains(Rule.SECRET));
    }
  }

  final String name;
  final Kind kind;
  final boolean hasSatisfier;
  final boolean allowsNulls;
  final List<Parameter> parameters = new ArrayList<>();
  final List<Component> components = new ArrayList<>();
  final List<Declaration> members = new ArrayList<>();

  /** What the values are made of when this type's own satisfier, which knows none, is called. */
  List<Place> sampleArguments = List.of();

  /** The sealed interface that this implements, or null. */
  Type.Named parent;

  /** Whether the source has the parameters last to first, so that a bound names a later one. */
  boolean isWrittenBackwards;

  boolean hasOwnEquals;
  boolean hasThrowingChecks;
  boolean hasRefusingConstructor;

  Declaration(String name, Kind kind, boolean hasSatisfier, boolean allowsNulls) {
    this.name = name;
    this.kind = kind;
    this.hasSatisfier = hasSatisfier;
    this.allowsNulls = allowsNulls;
  }

  /** Returns whether no satisfier knows the components. */
  boolean isOpaque() {
    return !hasSatisfier && kind != Kind.SEALED;
  }

  /** Returns whether this is, or permits, more than a record that takes any argument as it is. */
  boolean isUnusual() {
    return !hasSatisfier
        || narrowsParent()
        || !parameters.stream().allMatch(Parameter::isFree)
        || members.stream().anyMatch(Declaration::isUnusual);
  }

  /** Returns the place of a value that is handed to this type's own satisfier. */
  Place root() {
    return Place.of(new Type.Named(this, sampleArguments));
  }

  List<Place> variables() {
    return IntStream.range(0, parameters.size())
        .mapToObj(i -> Place.of(new Type.Variable(i)))
        .toList();
  }

  /** Returns the index of the first {@code int} component, which an own equals compares, or -1. */
  int id() {
    return IntStream.range(0, components.size())
        .filter(
            i ->
                components.get(i).place().type() instanceof Type.Scalar scalar
                    && scalar.type() == int.class)
        .findFirst()
        .orElse(-1);
  }

  /** Returns the index of the component that a check forbids to be 4, or -1. */
  int checked() {
    return hasSatisfier ? id() : -1;
  }

  /** Writes this type's parameters or arguments. */
  String angled(List<String> arguments) {
    List<String> written = new ArrayList<>(arguments);
    if (isWrittenBackwards) {
      Collections.reverse(written);
    }
    return written.isEmpty() ? "" : "<" + String.join(", ", written) + ">";
  }

  /** Returns whether this member fixes, wraps or bounds an argument of its sealed interface. */
  boolean narrowsParent() {
    return parent != null
        && !(parameters.equals(parent.declaration().parameters)
            && parent.arguments().stream().allMatch(each -> each.type() instanceof Type.Variable));
  }

  /** Returns whether Java lets this member be a value of the sealed interface as it is given. */
  boolean fits(Type.Named sealed) {
    return !narrowsParent()
        || IntStream.range(0, sealed.arguments().size())
            .allMatch(
                i -> fits(parent.arguments().get(i).type(), sealed.arguments().get(i).type()));
  }

  private boolean fits(Type passed, Type given) {
    if (passed instanceof Type.Variable variable) {
      Parameter own = parameters.get(variable.index());
      return own.isFree() || own.scalars().stream().anyMatch(given::equals);
    }
    return passed instanceof Type.Sequence
        ? given instanceof Type.Sequence list
            && list.kind().equals("List")
            && list.element().wildcard() == Wildcard.NONE
        : passed.equals(given);
  }

  /** Returns the components' places, where this type or its sealed interface is declared so. */
  List<Place> placesIn(Type.Named declared) {
    List<Place> given = declared.declaration().bounded(declared.arguments());
    List<Place> arguments = declared.declaration() == this ? given : bounded(fromParent(given));
    return components.stream().map(component -> component.place().given(arguments)).toList();
  }

  /** Returns the declarations that a value of this one can hold or be. */
  Stream<Declaration> held() {
    Stream<Place> places =
        Stream.concat(
            components.stream().map(Component::place),
            parameters.stream().map(Parameter::bound).filter(bound -> bound != null));
    return Stream.concat(places.flatMap(Declaration::namedIn), members.stream());
  }

  /** Returns the declarations that the source and the values of this one need. */
  Stream<Declaration> needed() {
    return Stream.of(
            held(),
            sampleArguments.stream().flatMap(Declaration::namedIn),
            Stream.ofNullable(parent).map(Type.Named::declaration))
        .flatMap(each -> each);
  }

  boolean isRecursive() {
    return reachedFrom(held(), Declaration::held).contains(this);
  }

  static Stream<Declaration> namedIn(Place place) {
    return place
        .all()
        .flatMap(part -> Stream.ofNullable(part.type() instanceof Type.Named named ? named : null))
        .map(Type.Named::declaration);
  }

  /** Returns these declarations and all that they lead to. */
  static List<Declaration> reachedFrom(
      Stream<Declaration> starts, Function<Declaration, Stream<Declaration>> step) {
    List<Declaration> reached = new ArrayList<>(starts.distinct().toList());
    for (int i = 0; i < reached.size(); i++) {
      reached.addAll(
          step.apply(reached.get(i)).distinct().filter(next -> !reached.contains(next)).toList());
    }
    return reached;
  }

  private List<Place> bounded(List<Place> arguments) {
    List<Place> bounded = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Place bound = parameters.get(i).bound();
      bounded.add(
          arguments
              .get(i)
              .plusBounds(
                  bound == null ? List.of() : List.of(bound.bare(allowsNulls).given(bounded))));
    }
    return bounded;
  }

  private List<Place> fromParent(List<Place> given) {
    List<Place> own = new ArrayList<>(Collections.nCopies(parameters.size(), null));
    for (int i = 0; i < given.size(); i++) {
      Type passed = parent.arguments().get(i).type();
      Place argument = given.get(i);
      if (passed instanceof Type.Variable variable) {
        own.set(variable.index(), argument);
      } else if (passed instanceof Type.Sequence list) {
        // The member's own null rule holds, whatever the argument allows.
        Place element = argument.type().parts().get(0).withPresence("", false);
        own.set(
            ((Type.Variable) list.element().type()).index(),
            argument.wildcard().hidesType() ? element.hiddenBy(Wildcard.ANY) : element);
      }
    }
    return own;
  }

  @Override
  public String toString() {
    return name;
  }
}
