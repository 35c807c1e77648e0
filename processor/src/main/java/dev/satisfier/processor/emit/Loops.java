package dev.satisfier.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.satisfier.processor.model.Inside;
import dev.satisfier.processor.model.Shape;
import java.util.List;
import java.util.Map;

/** The ways into a container that both walks share. */
final class Loops {
  private Loops() {}

  // for (Line element : lines) {
  static CodeBlock overElements(Node container, Node element) {
    TypeName type = element.shape.type().name();
    return CodeBlock.of(
        "for ($T $N : $L) {\n",
        type,
        element.variable,
        seenAs(container, Iterable.class, List.of(element.shape)));
  }

  // for (var entry : stock.entrySet()) {
  static CodeBlock overEntries(Node container, Inside.Entries entries) {
    return CodeBlock.of(
        "for (var entry : $L.entrySet()) {\n", seenAs(container, Map.class, entries.children()));
  }

  /** Casts a container whose own type is raw, hidden or otherwise vague about what it holds. */
  private static CodeBlock seenAs(Node container, Class<?> generic, List<Shape> parts) {
    TypeName type = container.shape.type().name();
    List<TypeName> held = parts.stream().map(part -> part.type().name()).toList();
    if (type instanceof ArrayTypeName || spellsOut(type, held)) {
      return container.value();
    }
    return CodeBlock.of(
        "(($T) ($T) $N)",
        Unit.parameterized(ClassName.get(generic), held),
        Object.class,
        container.variable);
  }

  private static boolean spellsOut(TypeName type, List<TypeName> held) {
    return type instanceof ParameterizedTypeName generic
        && generic.rawType().packageName().startsWith("java.")
        && generic.typeArguments().size() == held.size();
  }

  static CodeBlock content(Node optional, Inside.Maybe maybe) {
    return CodeBlock.of("$N.$N()", optional.variable, maybe.getter());
  }

  // (Map<String, Collection<Line>>) ((Multimap) lines).asMap()
  static CodeBlock view(Node container, Inside.View view) {
    return Checks.cast(
        view.result().type().name(),
        CodeBlock.of("(($T) $N).$N()", view.declaredBy(), container.variable, view.method()));
  }
}
