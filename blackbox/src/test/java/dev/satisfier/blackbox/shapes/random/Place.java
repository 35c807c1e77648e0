package dev.satisfier.blackbox.shapes.random;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * A component, element, key, value or type argument.
 *
 * @param presence {@code @Nullable}, {@code @Required} or nothing, as it is written
 * @param optional whether null passes, given that and the record's own default
 * @param leading whether rules that may stand before an array or an Optional are written there
 */
record Place(Type type, List<Rule> rules, String presence, boolean optional, boolean leading) {
  static final String NULLABLE = "@Nullable ";
  static final String REQUIRED = "@Required ";

  boolean isPrimitive() {
    return type instanceof Type.Scalar scalar && scalar.type().isPrimitive();
  }

  /** Returns this place with each type variable replaced by its argument. */
  Place given(List<Place> arguments) {
    Type replaced = type;
    if (type instanceof Type.Variable variable) {
      Place argument = arguments.get(variable.index());
      boolean allowed = optional || (argument.optional && !presence.equals(REQUIRED));
      return new Place(argument.type, argument.rules, presence, allowed, false);
    } else if (type instanceof Type.Sequence sequence) {
      replaced = new Type.Sequence(sequence.kind(), sequence.element().given(arguments), false);
    } else if (type instanceof Type.Mapping mapping) {
      replaced = new Type.Mapping(mapping.key(), mapping.value().given(arguments));
    } else if (type instanceof Type.Maybe maybe) {
      replaced = new Type.Maybe(maybe.content().given(arguments));
    } else if (type instanceof Type.Named named) {
      replaced =
          new Type.Named(
              named.declaration(),
              named.arguments().stream().map(argument -> argument.given(arguments)).toList());
    }
    return new Place(replaced, rules, presence, optional, leading);
  }

  String source() {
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
      return sequence.kind()
          + (sequence.wildcard() ? "<? extends " : "<")
          + sequence.element().source()
          + ">";
    } else if (type instanceof Type.Mapping mapping) {
      return "Map<" + mapping.key().source() + ", " + mapping.value().source() + ">";
    } else if (type instanceof Type.Maybe maybe) {
      Place content = maybe.content();
      return leading && content.type instanceof Type.Scalar
          ? content.annotations() + "Optional<" + content.typeSource() + ">"
          : "Optional<" + content.source() + ">";
    } else if (type instanceof Type.Named named) {
      return named.declaration().name
          + Declaration.angled(named.arguments().stream().map(Place::source).toList());
    }
    return "T" + ((Type.Variable) type).index();
  }

  private String annotations() {
    return rules.stream().map(rule -> rule.source() + " ").collect(joining());
  }
}
