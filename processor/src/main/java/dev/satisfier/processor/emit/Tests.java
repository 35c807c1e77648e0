package dev.satisfier.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.satisfier.processor.model.Inside;
import dev.satisfier.processor.model.Shape;
import dev.satisfier.processor.model.Target;
import dev.satisfier.processor.model.Variant;
import dev.satisfier.support.Argument;
import dev.satisfier.support.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the walk that gives a verdict: plain conditions that stop at the first fault. */
final class Tests {
  private static final CodeBlock TRUE = CodeBlock.of("true");
  private static final CodeBlock SCOPE = CodeBlock.of("scope");

  private final Unit unit;
  private final Checks checks;

  Tests(Unit unit, Checks checks) {
    this.unit = unit;
    this.checks = checks;
  }

  // public static boolean holds(Order order, Scope scope) { return testId(order.id()) && ...; }
  MethodSpec holds() {
    Target target = unit.target;
    boolean tracks = checks.sound && target.recursion() != Target.Recursion.NONE;
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("holds")
            .addJavadoc("Returns whether a value that is not null satisfies every declared rule.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addTypeVariables(unit.typeVariables())
            .returns(boolean.class)
            .addParameter(unit.type(), unit.self());
    unit.arguments().forEach(argument -> method.addParameter(Argument.class, argument));
    method.addParameter(Scope.class, tracks ? "outer" : "scope");
    if (!checks.sound) {
      return method.addStatement(refusal(target)).build();
    }
    if (tracks) {
      method.addStatement("$T scope = outer.tracking(TYPE)", Scope.class);
    }
    Inside.Variants variants = target.variants();
    if (variants != null) {
      return method
          .addCode(inside(checks.whole(variants), variants))
          .addStatement("return true")
          .build();
    }
    List<CodeBlock> conditions =
        components(
            index -> CodeBlock.of("$N.$N()", unit.self(), target.components().get(index).name()));
    for (int i = 0; i < checks.getters.size(); i++) {
      conditions.add(
          of(
              checks.getters.get(i),
              CodeBlock.of("$N.$N()", unit.self(), target.getters().get(i).method())));
    }
    target
        .invariants()
        .forEach(
            invariant -> conditions.add(CodeBlock.of("$N.$N()", unit.self(), invariant.method())));
    if (target.recursion() != Target.Recursion.RECURSIVE) {
      return method.addStatement("return $L", all(conditions, "\n&& ")).build();
    }
    return method
        .beginControlFlow("if (!scope.enter($L))", selfWithArguments(unit))
        .addStatement("return scope.skippedSafely()")
        .endControlFlow()
        // The limit on depth counts records, and many containers between them can use the stack up
        // first.
        .beginControlFlow("try")
        .addStatement("return $L", all(conditions, "\n&& "))
        .nextControlFlow("catch ($T overflow)", StackOverflowError.class)
        .addStatement("return false")
        .nextControlFlow("finally")
        .addStatement("scope.leave()")
        .endControlFlow()
        .build();
  }

  /** Some compilers write class files in spite of errors, and those must not pass anything. */
  static CodeBlock refusal(Target target) {
    return CodeBlock.of(
        "throw new $T($S)",
        IllegalStateException.class,
        target.type().simpleName() + " has compile errors");
  }

  static String selfWithArguments(Unit unit) {
    return Stream.concat(Stream.of(unit.self()), unit.arguments().stream())
        .collect(Collectors.joining(", "));
  }

  /** Returns the condition of each component that has one, given the code for its value. */
  List<CodeBlock> components(IntFunction<CodeBlock> value) {
    List<CodeBlock> conditions = new ArrayList<>();
    for (int i = 0; i < checks.components.size(); i++) {
      Node node = checks.components.get(i);
      if (!node.shape.acceptsAll()) {
        conditions.add(of(node, value.apply(i)));
      }
    }
    return conditions;
  }

  static CodeBlock all(List<CodeBlock> conditions, String separator) {
    return conditions.isEmpty() ? TRUE : CodeBlock.join(conditions, separator);
  }

  /** Returns the condition under which a value passes, writing a method for it if need be. */
  CodeBlock of(Node node, CodeBlock value) {
    if (!node.shape.hasRules()) {
      return node.shape.refusesNull() ? CodeBlock.of("$L != null", value) : TRUE;
    }
    String name = node.member("test", "", allocated -> write(node, allocated));
    return node.call(name, value, node.usesScope() ? SCOPE : null);
  }

  private void write(Node node, String name) {
    // The place is kept, so that a method stands before those that it calls.
    int place = unit.methods.size();
    MethodSpec.Builder method = node.method(name).returns(boolean.class);
    if (node.usesScope()) {
      method.addParameter(Scope.class, "scope");
    }
    unit.methods.add(place, method.addCode(body(node)).build());
  }

  private CodeBlock body(Node node) {
    Shape shape = node.shape;
    List<CodeBlock> conditions =
        Guards.conditions(
            shape.valid(), constraint -> constraint.rule().holds(node.subject(constraint, SCOPE)));
    Inside inside = shape.inside();
    CodeBlock whenNull = CodeBlock.of("$L", !shape.refusesNull());
    CodeBlock last = TRUE;
    if (inside instanceof Inside.Parameter parameter) {
      last = CodeBlock.of("$L.holds($N, scope)", unit.rulesOf(parameter), node.variable);
      whenNull = shape.refusesNull() || shape.presence().optional() ? whenNull : last;
      inside = parameter.bound();
    }
    for (; inside instanceof Inside.Parameter bound; inside = bound.bound()) {
      conditions.add(CodeBlock.of("$L.holds($N, scope)", unit.rulesOf(bound), node.variable));
    }
    if (!shape.againstNull().isEmpty()) {
      whenNull =
          all(
              Stream.concat(Guards.whenNull(shape).stream(), Stream.of(whenNull))
                  .filter(next -> !next.equals(TRUE))
                  .toList(),
              "$W&& ");
    }
    if (inside instanceof Inside.Nested nested && nested.hasRules()) {
      conditions.add(checks.callNested(node, nested, "holds", node.value(), "scope"));
    } else if (inside instanceof Inside.Maybe maybe && maybe.hasRules()) {
      conditions.add(optional(node, maybe));
    } else if (inside instanceof Inside.View view && view.hasRules()) {
      conditions.add(of(node.child(view.result(), "content"), Loops.view(node, view)));
    }
    CodeBlock statements = inside(node, inside);
    if (statements.isEmpty() && !last.equals(TRUE)) {
      conditions.add(last);
    }
    CodeBlock.Builder body = CodeBlock.builder();
    if (statements.isEmpty() && shape.refusesNull()) {
      conditions.add(0, CodeBlock.of("$N != null", node.variable));
    } else if (!shape.type().isPrimitive()) {
      body.add(returnIf(CodeBlock.of("$N == null", node.variable), whenNull));
    }
    if (statements.isEmpty()) {
      return body.addStatement("return $L", all(conditions, "$W&& ")).build();
    }
    if (!conditions.isEmpty()) {
      body.add(failUnless(all(conditions, "$W&& ")));
    }
    return body.add(statements).addStatement("return $L", last).build();
  }

  // (note.isEmpty() || testNoteContent(note.get()))
  private CodeBlock optional(Node node, Inside.Maybe maybe) {
    Shape content = maybe.content();
    if (!content.hasRules()) {
      return CodeBlock.of("$N.isPresent()", node.variable);
    }
    CodeBlock holds = of(node.child(content, "content"), Loops.content(node, maybe));
    if (!content.againstNull().isEmpty()) {
      return CodeBlock.of(
          "($N.isEmpty() ? $L : $L)", node.variable, all(Guards.whenNull(content), "$W&& "), holds);
    }
    return CodeBlock.of(
        content.presence().optional() ? "($N.isEmpty() || $L)" : "$N.isPresent() && $L",
        node.variable,
        holds);
  }

  /** Returns the statements that return false for a fault inside the value, if it takes any. */
  private CodeBlock inside(Node node, Inside inside) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (!inside.hasRules()) {
      return code.build();
    }
    if (inside instanceof Inside.Elements elements) {
      Node element = node.child(elements.element(), "element");
      code.add(Loops.overElements(node, element))
          .indent()
          .add(failUnless(element, element.value()))
          .unindent()
          .add("}\n");
    } else if (inside instanceof Inside.Entries entries) {
      code.add(Loops.overEntries(node, entries)).indent();
      code.add(failUnless(node.child(entries.key(), "key"), CodeBlock.of("entry.getKey()")));
      code.add(failUnless(node.child(entries.value(), "value"), CodeBlock.of("entry.getValue()")));
      code.unindent().add("}\n");
    } else if (inside instanceof Inside.Variants variants) {
      for (Variant variant : variants.variants()) {
        Inside.Nested nested = variant.nested();
        if (nested != null) {
          CodeBlock value = CodeBlock.of("$N", checks.variantVariable(variant));
          code.beginControlFlow("if ($L)", checks.isVariant(node, variant))
              .add(
                  returnIf(
                      CodeBlock.of("!$L", checks.callNested(node, nested, "holds", value, "scope")),
                      CodeBlock.of("false")))
              .endControlFlow();
        }
      }
    }
    return code.build();
  }

  private CodeBlock failUnless(Node node, CodeBlock value) {
    if (node.shape.acceptsAll()) {
      return CodeBlock.of("");
    }
    CodeBlock fails =
        node.shape.hasRules()
            ? CodeBlock.of("!$L", of(node, value))
            : CodeBlock.of("$L == null", value);
    return returnIf(fails, CodeBlock.of("false"));
  }

  private static CodeBlock failUnless(CodeBlock condition) {
    return returnIf(CodeBlock.of("!($L)", condition), CodeBlock.of("false"));
  }

  private static CodeBlock returnIf(CodeBlock condition, CodeBlock verdict) {
    return CodeBlock.builder().addStatement("if ($L) return $L", condition, verdict).build();
  }
}
