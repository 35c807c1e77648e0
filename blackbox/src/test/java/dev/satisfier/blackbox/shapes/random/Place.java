package dev.satisfier.blackbox.shapes.random;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/**
 * A component, element, key, value, bound or type argument.
 *
 * @param presence {@code @Nullable}, {@code @Required} or nothing, as it is written
 * @param optional whether null passes, given that and the record's own default
 * @param leading whether rules that may stand before an array or an Optional are written there
 * @param bounds the bounds of the type variables that this place was put in for
 */
record Place(
    Type type,
    List<Rule> rules,
    String presence,
    boolean optional,
    boolean leading,
    Wildcard wildcard,
    List<Place> bounds) {
  static final String NULLABLE = "@Nullable ";
  static final String REQUIRED = "@Required ";

  Place(Type type, List<Rule> rules, String presence, boolean optional, boolean leading) {
    this(type, rules, presence, optional, leading, Wildcard.NONE, List.of());
  }

  /** Returns a place without annotations, which must not be null. */
  static Place of(Type type) {
    return new Place(type, List.of(), "", false, false);
  }

  Place withType(Type other) {
    return new Place(other, rules, presence, optional, leading, wildcard, bounds);
  }

  Place withRules(List<Rule> others) {
    return new Place(type, others, presence, optional, leading, wildcard, bounds);
  }

  Place withPresence(String written, boolean nullPasses) {
    return new Place(type, rules, written, nullPasses, leading, wildcard, bounds);
  }

  Place withWildcard(Wildcard other) {
    return new Place(type, rules, presence, optional, leading, other, bounds);
  }

  Place plusBounds(List<Place> more) {
    List<Place> all = Stream.concat(bounds.stream(), more.stream()).distinct().toList();
    return new Place(type, rules, presence, optional, leading, wildcard, all);
  }

  /** Returns the same Java type without any annotation, as a record with this default reads it. */
  Place bare(boolean allowsNulls) {
    Type inside =
        type.map(
            part ->
                type instanceof Type.Maybe
                    ? part.bare(allowsNulls).withPresence("", true)
                    : part.bare(allowsNulls));
    return new Place(
        inside, List.of(), "", allowsNulls && !isPrimitive(), false, wildcard, List.of());
  }

  /** Returns this place behind a wildcard that hides its type, and the rules on that with it. */
  Place hiddenBy(Wildcard hiding) {
    return bare(false).withPresence(presence, optional).withWildcard(hiding);
  }

  boolean isPrimitive() {
    return type instanceof Type.Scalar scalar && scalar.type().isPrimitive();
  }

  boolean isArray() {
    return type instanceof Type.Sequence sequence && sequence.isArray();
  }

  /** Returns this place and those inside it, at any depth. */
  Stream<Place> all() {
    return Stream.concat(Stream.of(this), type.parts().stream().flatMap(Place::all));
  }

  /** Returns this place with each type variable replaced by its argument. */
  Place given(List<Place> arguments) {
    if (!(type instanceof Type.Variable variable)) {
      return withType(type.map(part -> part.given(arguments)));
    }
    Place argument = arguments.get(variable.index());
    if (wildcard.hidesType()) {
      Place hidden = withType(argument.bare(false).type);
      return argument.wildcard.hidesType() ? hidden.withWildcard(Wildcard.ANY) : hidden;
    }
    return new Place(
        argument.type,
        Stream.concat(rules.stream(), argument.rules.stream()).toList(),
        argument.presence.equals(REQUIRED) && !optional ? REQUIRED : presence,
        optional || (argument.optional && !presence.equals(REQUIRED)),
        false,
        argument.wildcard == Wildcard.NONE ? wildcard : argument.wildcard,
        argument.bounds);
  }

  String source() {
    return switch (wildcard) {
      case NONE -> annotatedSource();
      case EXTENDS -> "? extends " + annotatedSource();
      case SUPER -> presence + "? super " + withPresence("", optional).annotatedSource();
      case ANY -> presence + "?";
      case OBJECT -> presence + "? extends Object";
    };
  }

  private String annotatedSource() {
    if (type instanceof Type.Sequence sequence && sequence.isArray()) {
      StringBuilder brackets =
          new StringBuilder(" " + presence + (leading ? "" : annotations()) + "[]");
      Place inner = sequence.element();
      while (inner.type instanceof Type.Sequence row && row.isArray()) {
        brackets.append(" ").append(inner.presence).append(inner.annotations()).append("[]");
        inner = row.element();
      }
      return (leading ? annotations() : "") + inner.source() + brackets;
    }
    return presence + annotations() + typeSource();
  }

  private String typeSource() {
    if (type instanceof Type.Scalar scalar) {
      return scalar.type().getSimpleName();
    } else if (type instanceof Type.Sequence sequence) {
      return sequence.kind() + "<" + sequence.element().source() + ">";
    } else if (type instanceof Type.Mapping mapping) {
      return "Map<" + mapping.key().source() + ", " + mapping.value().source() + ">";
    } else if (type instanceof Type.Maybe maybe) {
      Place content = maybe.content();
      return leading && content.type instanceof Type.Scalar && content.wildcard == Wildcard.NONE
          ? content.annotations() + "Optional<" + content.typeSource() + ">"
          : "Optional<" + content.source() + ">";
    } else if (type instanceof Type.Named named) {
      return named.declaration().name
          + named.declaration().angled(named.arguments().stream().map(Place::source).toList());
    }
    return "T" + ((Type.Variable) type).index();
  }

  private String annotations() {
    return rules.stream().map(rule -> rule.source() + " ").collect(joining());
  }
}
