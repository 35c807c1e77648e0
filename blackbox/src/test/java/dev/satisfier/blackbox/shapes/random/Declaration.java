package dev.satisfier.blackbox.shapes.random;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A random record, or a sealed interface if it has members. Mutable, since types form cycles. */
final class Declaration {
  record Component(String name, String key, Place place) {}

  final String name;
  final int parameters;
  final boolean allowsNulls;
  final List<Component> components = new ArrayList<>();
  final List<Declaration> members = new ArrayList<>();
  String parent = "";

  Declaration(String name, int parameters, boolean allowsNulls) {
    this.name = name;
    this.parameters = parameters;
    this.allowsNulls = allowsNulls;
  }

  /** Returns the index of the first {@code int} component, which a check forbids to be 4, or -1. */
  int checked() {
    return IntStream.range(0, components.size())
        .filter(
            i ->
                components.get(i).place().type() instanceof Type.Scalar scalar
                    && scalar.type() == int.class)
        .findFirst()
        .orElse(-1);
  }

  String source() {
    String variables = angled(IntStream.range(0, parameters).mapToObj(i -> "T" + i).toList());
    if (!members.isEmpty()) {
      return "@Spec(parse = true) public sealed interface " + name + variables + " {}";
    }
    String header =
        components.stream()
            .map(
                each ->
                    (each.key().equals(each.name()) ? "" : "@Key(\"" + each.key() + "\") ")
                        + each.place().source()
                        + " "
                        + each.name())
            .collect(joining(",\n    "));
    String check =
        checked() < 0
            ? ""
            : "@Check(path = \"%1$s\") boolean isNotFour() { return %1$s != 4; }"
                .formatted(components.get(checked()).name());
    return "@Spec(parse = true, allowNulls = %s) public record %s%s(\n    %s)%s { %s }"
        .formatted(
            allowsNulls,
            name,
            variables,
            header,
            parent.isEmpty() ? "" : " implements " + parent + variables,
            check);
  }

  static String angled(List<String> arguments) {
    return arguments.isEmpty() ? "" : "<" + String.join(", ", arguments) + ">";
  }

  @Override
  public String toString() {
    return name;
  }
}
