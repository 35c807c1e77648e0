package dev.satisfier.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.satisfier.processor.model.Component;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Getter;
import dev.satisfier.processor.model.Inside;
import dev.satisfier.processor.model.Invariant;
import dev.satisfier.processor.model.Quoted;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Shape;
import dev.satisfier.processor.model.Target;
import dev.satisfier.processor.model.Template;
import dev.satisfier.processor.model.Variant;
import dev.satisfier.support.Argument;
import dev.satisfier.support.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the walk that reports every fault. It runs only after a test has failed. */
final class Explanations {
  private static final CodeBlock REPORT = CodeBlock.of("report");
  private static final CodeBlock SCOPE = CodeBlock.of("report.scope()");

  private final Unit unit;
  private final Checks checks;

  Explanations(Unit unit, Checks checks) {
    this.unit = unit;
    this.checks = checks;
  }

  // public static void explain(Order order, Report report) { explainId(order.id(),
  // report.at("id")); ... }
  MethodSpec explain() {
    Target target = unit.target;
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("explain")
            .addJavadoc("Reports each declared rule that a value, which is not null, breaks.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addTypeVariables(unit.typeVariables())
            .addParameter(unit.type(), unit.self());
    unit.arguments().forEach(argument -> method.addParameter(Argument.class, argument));
    method.addParameter(Report.class, "report");
    Inside.Variants variants = target.variants();
    if (!checks.sound) {
      return method.build();
    } else if (variants != null) {
      return method.addCode(inside(checks.whole(variants), variants)).build();
    }
    boolean recursive = target.recursion() == Target.Recursion.RECURSIVE;
    method.addStatement(
        "if (!report.$L) return",
        recursive ? "enter(" + Tests.selfWithArguments(unit) + ")" : "open()");
    if (!target.invariants().isEmpty()) {
      method.addStatement("int mark = report.mark()");
    }
    method.addCode(
        components(
            index -> CodeBlock.of("$N.$N()", unit.self(), target.components().get(index).name())));
    if (!target.invariants().isEmpty() && target.getters().isEmpty()) {
      method.addStatement(
          "if (report.isCleanSince(mark)) TYPE.explainChecks($N, report)", unit.self());
    } else if (!target.invariants().isEmpty()) {
      method
          .addStatement(
              "if (report.isCleanSince(mark)) TYPE.explainChecks($N, report)", unit.self())
          .beginControlFlow("else")
          .addCode(getters())
          .endControlFlow();
    } else {
      method.addCode(getters());
    }
    return method.addStatement("report.$L()", recursive ? "leave" : "close").build();
  }

  /** Returns the statements for every component, given the code for its value. */
  CodeBlock components(IntFunction<CodeBlock> value) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (int i = 0; i < checks.components.size(); i++) {
      code.add(of(checks.components.get(i), value.apply(i), at(unit.target.components().get(i))));
    }
    return code.build();
  }

  // report.at("end").check(trip.endsAfterStart(), trip.end(), "check", "endsAfterStart()");
  MethodSpec invariants() {
    MethodSpec.Builder method =
        Checks.override("explainChecks", Modifier.PROTECTED)
            .addParameter(unit.wild(), unit.self())
            .addParameter(Report.class, "report");
    method.addCode(getters());
    for (Invariant invariant : unit.target.invariants()) {
      Component place =
          unit.target.components().stream()
              .filter(component -> component.name().equals(invariant.path()))
              .findAny()
              .orElse(null);
      CodeBlock check =
          CodeBlock.of(
              "$L.check($N.$N(), $L, $S, $S)",
              saying(
                  place == null ? CodeBlock.of("report.atRecord()") : at(place),
                  invariant.use().message()),
              unit.self(),
              invariant.method(),
              place == null
                  ? CodeBlock.of("$N", unit.self())
                  : CodeBlock.of("$N.$N()", unit.self(), place.name()),
              "check",
              invariant.method() + "()");
      method.addCode(skippable(CodeBlock.builder().addStatement(check).build()));
    }
    return method.build();
  }

  // explainOrdered(trip.isOrdered(), report.atGetter(trip, "ordered"));
  private CodeBlock getters() {
    CodeBlock.Builder code = CodeBlock.builder();
    for (int i = 0; i < checks.getters.size(); i++) {
      Getter getter = unit.target.getters().get(i);
      code.add(
          skippable(
              of(
                  checks.getters.get(i),
                  CodeBlock.of("$N.$N()", unit.self(), getter.method()),
                  CodeBlock.of("report.atGetter($N, $S)", unit.self(), getter.property()))));
    }
    return code.build();
  }

  /** Guards a call of the user's method, which a test would not have reached after a fault. */
  private static CodeBlock skippable(CodeBlock statements) {
    return CodeBlock.builder()
        .beginControlFlow("try")
        .add(statements)
        .nextControlFlow("catch ($T thrown)", RuntimeException.class)
        .addStatement("report.skip(thrown)")
        .endControlFlow()
        .build();
  }

  /** Returns the statement, if one is needed, that explains a value into {@code report}. */
  CodeBlock of(Node node, CodeBlock value, CodeBlock report) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (node.shape.hasRules()) {
      code.addStatement(node.call(methodOf(node), value, report));
    } else if (node.shape.refusesNull()) {
      code.addStatement("$L.require($L)", sayingOfNull(report, node.shape), value);
    }
    return code.build();
  }

  /** Returns the name of the method that explains a node which has rules. */
  String methodOf(Node node) {
    return node.member(
        "explain",
        "",
        name -> {
          int place = unit.methods.size();
          unit.methods.add(
              place,
              node.method(name).addParameter(Report.class, "report").addCode(body(node)).build());
        });
  }

  /** Returns the statement that reports a value as missing. */
  static CodeBlock absent(Shape shape) {
    return CodeBlock.of("$L.require(null)", sayingOfNull(REPORT, shape));
  }

  /** Returns the call that reports null to the constraints which refuse it. */
  CodeBlock whenNull(Node node) {
    String method =
        node.member(
            "explainNull",
            "",
            name -> {
              MethodSpec.Builder written =
                  MethodSpec.methodBuilder(name)
                      .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                      .addParameter(Report.class, "report");
              for (Constraint constraint : node.shape.againstNull()) {
                written.addStatement(
                    statement(
                        constraint,
                        Rule.check(
                            CodeBlock.of("false"),
                            CodeBlock.of("null"),
                            constraint.rule().reason())));
              }
              unit.methods.add(written.build());
            });
    return CodeBlock.of("$N(report)", method);
  }

  private static CodeBlock statement(Constraint constraint, CodeBlock check) {
    Template template = constraint.template();
    CodeBlock report =
        template == null ? saying(REPORT, constraint.use().message()) : filling(REPORT, template);
    return Guards.guarded(constraint, SCOPE, CodeBlock.of("$L.$L", report, check));
  }

  private CodeBlock body(Node node) {
    Shape shape = node.shape;
    CodeBlock.Builder own = CodeBlock.builder();
    for (Constraint constraint : shape.valid()) {
      own.addStatement(
          statement(constraint, constraint.rule().explain(node.subject(constraint, SCOPE))));
    }
    CodeBlock.Builder body = CodeBlock.builder();
    CodeBlock byArgument =
        shape.inside() instanceof Inside.Parameter parameter
            ? CodeBlock.of("$L.explain($N, report)", unit.rulesOf(parameter), node.variable)
            : null;
    if (shape.refusesNull()) {
      body.addStatement("if (!$L.present($N)) return", sayingOfNull(REPORT, shape), node.variable);
    } else if (!shape.againstNull().isEmpty() && !shape.type().isPrimitive()) {
      body.beginControlFlow("if ($N == null)", node.variable);
      if (byArgument != null && !shape.presence().optional()) {
        body.addStatement("int mark = report.mark()")
            .addStatement(byArgument)
            .addStatement("if (report.isCleanSince(mark)) $L", whenNull(node));
      } else {
        body.addStatement(whenNull(node));
      }
      body.addStatement("return").endControlFlow();
    } else if (byArgument != null && !shape.presence().optional()) {
      if (own.isEmpty() && !((Inside.Parameter) shape.inside()).bound().hasRules()) {
        return body.addStatement(byArgument).build();
      }
      body.beginControlFlow("if ($N == null)", node.variable)
          .addStatement(byArgument)
          .addStatement("return")
          .endControlFlow();
    } else if (!shape.type().isPrimitive()) {
      body.addStatement("if ($N == null) return", node.variable);
    }
    body.add(own.build());
    return body.add(
            shape.inside() instanceof Inside.Parameter parameter
                ? parameter(node, parameter)
                : inside(node, shape.inside()))
        .build();
  }

  /**
   * Explains a value by the bound of its type variable, and by the argument of each variable on the
   * way there.
   */
  private CodeBlock parameter(Node node, Inside.Parameter own) {
    List<CodeBlock> arguments = new ArrayList<>();
    Inside bound = own;
    for (; bound instanceof Inside.Parameter parameter; bound = parameter.bound()) {
      arguments.add(0, unit.rulesOf(parameter));
    }
    CodeBlock byBound = inside(node, bound);
    CodeBlock.Builder code = CodeBlock.builder();
    if (byBound.isEmpty() && arguments.size() == 1) {
      return code.addStatement("$L.explain($N, report)", arguments.get(0), node.variable).build();
    }
    code.addStatement("int mark = report.mark()").add(byBound);
    for (CodeBlock argument : arguments) {
      // Explaining a faulty value twice at each level of a recursion would take exponential time.
      code.addStatement(
          node.shape.type().recurses()
              ? "if (report.isCleanSince(mark)) $L.explain($N, report)"
              : "report.merge(mark, $L, $N)",
          argument,
          node.variable);
    }
    return code.build();
  }

  private CodeBlock inside(Node node, Inside inside) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (!inside.hasRules()) {
      return code.build();
    }
    if (inside instanceof Inside.Nested nested) {
      code.addStatement(nested(node, nested));
    } else if (inside instanceof Inside.Maybe maybe) {
      code.add(optional(node, maybe));
    } else if (inside instanceof Inside.View view) {
      code.add(of(node.child(view.result(), "content"), Loops.view(node, view), REPORT));
    } else if (inside instanceof Inside.Elements elements) {
      Node element = node.child(elements.element(), "element");
      code.add(
          loop(
              Loops.overElements(node, element),
              of(element, element.value(), CodeBlock.of("report.next()"))));
    } else if (inside instanceof Inside.Entries entries) {
      CodeBlock key = CodeBlock.of("entry.getKey()");
      CodeBlock both =
          CodeBlock.builder()
              .add(of(node.child(entries.key(), "key"), key, CodeBlock.of("report.atKey($L)", key)))
              .add(
                  of(
                      node.child(entries.value(), "value"),
                      CodeBlock.of("entry.getValue()"),
                      CodeBlock.of("report.atValue($L)", key)))
              .build();
      code.add(loop(Loops.overEntries(node, entries), both));
    } else if (inside instanceof Inside.Variants variants) {
      for (Variant variant : variants.variants()) {
        Inside.Nested nested = variant.nested();
        if (nested != null) {
          code.beginControlFlow("if ($L)", checks.isVariant(node, variant))
              .addStatement(
                  checks.callNested(
                      node,
                      nested,
                      "explain",
                      CodeBlock.of("$N", checks.variantVariable(variant)),
                      "report"))
              .endControlFlow();
        }
      }
    }
    return code.build();
  }

  // if (report.isThorough() || !holds(line, report.scope())) explain(line, report)
  private CodeBlock nested(Node node, Inside.Nested nested) {
    CodeBlock explain = checks.callNested(node, nested, "explain", node.value(), "report");
    // Most elements pass, and a test is quicker. At each level of a recursion it would be
    // quadratic.
    if (!node.isInner || unit.target.recursion() != Target.Recursion.NONE || node.usesArguments()) {
      return explain;
    }
    CodeBlock holds = checks.callNested(node, nested, "holds", node.value(), "report.scope()");
    return CodeBlock.of("if (report.isThorough() || !$L)$W$L", holds, explain);
  }

  private CodeBlock optional(Node node, Inside.Maybe maybe) {
    Shape content = maybe.content();
    CodeBlock.Builder code = CodeBlock.builder();
    if (!content.presence().optional()) {
      code.addStatement("if ($N.isEmpty()) $L", node.variable, absent(content));
    }
    if (content.hasRules()) {
      Node child = node.child(content, "content");
      if (!content.againstNull().isEmpty()) {
        code.addStatement("if ($N.isEmpty()) $L", node.variable, whenNull(child));
      }
      code.addStatement(
          "if ($N.isPresent()) $L",
          node.variable,
          child.call(methodOf(child), Loops.content(node, maybe), REPORT));
    }
    return code.build();
  }

  private static CodeBlock loop(CodeBlock head, CodeBlock each) {
    return CodeBlock.builder()
        .beginControlFlow("if (report.open())")
        .add(head)
        .indent()
        .addStatement("if (report.isFull()) break")
        .add(each)
        .unindent()
        .add("}\n")
        .addStatement("report.close()")
        .endControlFlow()
        .build();
  }

  private static CodeBlock at(Component component) {
    return CodeBlock.of(
        "report.$L($S)", component.sensitive() ? "atSensitive" : "at", component.name());
  }

  private static CodeBlock sayingOfNull(CodeBlock report, Shape shape) {
    Template template = shape.nullTemplate();
    return template == null
        ? saying(report, shape.presence().message())
        : filling(report, template);
  }

  private static CodeBlock filling(CodeBlock report, Template template) {
    CodeBlock.Builder call =
        CodeBlock.builder().add("$L.filling($L", report, Quoted.of(template.text()));
    template.parameters().forEach((name, value) -> call.add(",$W$S, $L", name, Quoted.of(value)));
    return call.add(")$Z").build();
  }

  private static CodeBlock saying(CodeBlock report, @Nullable String message) {
    return message == null ? report : CodeBlock.of("$L.saying($L)", report, Quoted.of(message));
  }
}
