package dev.satisfier.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.satisfier.processor.model.Inside;
import java.util.Map;

/** The ways into a container that both walks share. */
final class Loops {
  private Loops() {}

  // for (Line element : lines) {
  static CodeBlock overElements(Node container, Node element) {
    return CodeBlock.of(
        "for ($T $N : $N) {\n", element.shape.type().name(), element.variable, container.variable);
  }

  // for (var entry : stock.entrySet()) {
  static CodeBlock overEntries(Node container, Inside.Entries entries) {
    // The entries of a raw map, or of a class that extends one, are only known to be objects.
    boolean untyped =
        entries.children().stream().allMatch(part -> part.type().name().equals(ClassName.OBJECT));
    return untyped && !(container.shape.type().name() instanceof ParameterizedTypeName)
        ? CodeBlock.of(
            "for (var entry : (($T<?, ?>) $N).entrySet()) {\n", Map.class, container.variable)
        : CodeBlock.of("for (var entry : $N.entrySet()) {\n", container.variable);
  }

  static CodeBlock content(Node optional, Inside.Maybe maybe) {
    return CodeBlock.of("$N.$N()", optional.variable, maybe.getter());
  }
}
