package dev.satisfier.processor.emit.check;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.satisfier.processor.emit.source.Condition;
import dev.satisfier.processor.emit.source.GeneratedFile;
import dev.satisfier.processor.emit.source.GeneratedNames;
import dev.satisfier.processor.emit.source.StringLiterals;
import dev.satisfier.processor.model.CheckMethod;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.MessageTemplate;
import dev.satisfier.processor.model.Property;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.TypeModel;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.support.Argument;
import dev.satisfier.support.Report;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Writes the walk that reports every fault. It runs only after a test has failed.
 *
 * <pre>
 * private static void explainSku(String sku, Report report) {
 *   if (!report.present(sku)) return;
 *   report.check(sku.startsWith("SKU-"), sku, "startsWith", "\"SKU-\"");
 * }
 * </pre>
 */
public final class ExplainEmitter {
  static final CodeBlock REPORT = CodeBlock.of("report");

  private final GeneratedFile file;
  private final CheckEmitters checks;
  private final TypeModel model;

  ExplainEmitter(GeneratedFile file, CheckEmitters checks) {
    this.file = file;
    this.checks = checks;
    this.model = file.model;
  }

  /** Returns {@code explain}, and the hook for the rules across components if there are any. */
  public List<MethodSpec> methods() {
    List<MethodSpec> methods = new ArrayList<>(List.of(explain()));
    if (model.hasOwnPart()) {
      methods.add(
          checks
              .inheritance
              .ownMethod(
                  GeneratedNames.EXPLAIN_OWN,
                  "Like {@code explain}, inside the value, for the rules of {@code holdsOwn}.")
              .addParameter(Report.class, "report")
              .addCode(checks.sound ? ownExplanation() : CodeBlock.of(""))
              .build());
    }
    if (checks.sound
        && (!model.invariants().isEmpty()
            || (isRecord() && model.properties().size() > checks.components.size()))) {
      methods.add(explainChecks());
    }
    return methods;
  }

  private boolean isRecord() {
    return model.members() == null && !model.inheritance().isClass();
  }

  private MethodSpec explain() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(GeneratedNames.EXPLAIN)
            .addJavadoc("Reports each declared rule that a value, which is not null, breaks.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addTypeVariables(file.typeVariables())
            .addParameter(file.type(), file.self());
    file.arguments().forEach(argument -> method.addParameter(Argument.class, argument));
    method.addParameter(Report.class, "report");
    Content.Variants members = model.members();
    if (!checks.sound) {
      return method.build();
    } else if (members != null && !model.hasOwnPart()) {
      return method.addCode(content(checks.whole(members), members)).build();
    }
    boolean recursive = model.recursion() == TypeModel.Recursion.RECURSIVE;
    method
        .addCode(checks.inheritance.dispatch(true))
        .addStatement(
            "if (!report.$L) return",
            recursive ? "enter(" + TestEmitter.selfWithArguments(file) + ")" : "open()");
    return method
        .addCode(model.hasOwnPart() ? checks.inheritance.explanation() : ownExplanation())
        .addStatement("report.$L()", recursive ? "leave" : "close")
        .build();
  }

  private CodeBlock ownExplanation() {
    CodeBlock.Builder code = CodeBlock.builder();
    Condition isLoaded = checks.inheritance.isLoaded();
    if (!isLoaded.equals(Condition.always())) {
      code.addStatement("if ($L) return", isLoaded.negate().code());
    }
    if (!model.invariants().isEmpty()) {
      code.addStatement("int mark = report.mark()");
    }
    model.checkedProperties().stream()
        .filter(property -> property.isStored() || !isRecord())
        .forEach(property -> code.add(of(property)));
    CodeBlock getters = getters();
    if (model.invariants().isEmpty()) {
      code.add(getters);
    } else if (getters.isEmpty()) {
      code.addStatement(
          "if (report.isCleanSince(mark)) TYPE.explainChecks($N, report)", file.self());
    } else {
      code.beginControlFlow("if (report.isCleanSince(mark))")
          .addStatement("TYPE.explainChecks($N, report)", file.self())
          .nextControlFlow("else")
          .add(getters)
          .endControlFlow();
    }
    return code.build();
  }

  private CodeBlock of(Property property) {
    CodeBlock report =
        CodeBlock.of("$L$L", at(property), checks.inheritance.conversionAt(property));
    CodeBlock code = of(checks.placeOf(property), file.read(property), report);
    Condition isLoaded = checks.inheritance.isLoaded(property);
    if (code.isEmpty()) {
      return code;
    } else if (!isLoaded.equals(Condition.always())) {
      code =
          CodeBlock.builder()
              .beginControlFlow("if ($L)", isLoaded.code())
              .add(code)
              .endControlFlow()
              .build();
    }
    return property.accessor().kind() == Property.Accessor.Kind.COMPUTING_METHOD
        ? skippable(code)
        : code;
  }

  // report.at("end").check(trip.endsAfterStart(), trip.end(), "check", "endsAfterStart()");
  private MethodSpec explainChecks() {
    MethodSpec.Builder method =
        GeneratedFile.hook("explainChecks", TypeName.VOID)
            .addParameter(file.withWildcards(), file.self())
            .addParameter(Report.class, "report")
            .addCode(getters());
    for (CheckMethod invariant : model.invariants()) {
      Property at =
          model.components().stream()
              .filter(component -> component.name().equals(invariant.path()))
              .findAny()
              .orElse(null);
      CodeBlock report =
          withMessage(
              at == null ? CodeBlock.of("report.atRecord()") : at(at), invariant.use().message());
      method.addCode(
          skippable(
              CodeBlock.builder()
                  .addStatement(
                      "$L$Z.check($N.$N(),$W$L,$W$S,$W$S)",
                      report,
                      file.self(),
                      invariant.method(),
                      at == null ? file.self() : file.read(at),
                      "check",
                      invariant.method() + "()")
                  .build()));
    }
    return method.build();
  }

  // explainOrdered(trip.isOrdered(), report.atGetter(trip, "ordered"));
  private CodeBlock getters() {
    CodeBlock.Builder code = CodeBlock.builder();
    model.properties().stream()
        .filter(property -> isRecord() && !property.isStored())
        .forEach(getter -> code.add(of(getter)));
    return code.build();
  }

  /** Guards a call of the user's method, which a test would not have reached after a fault. */
  private static CodeBlock skippable(CodeBlock statements) {
    return CodeBlock.builder()
        .beginControlFlow("try")
        .add(statements)
        .nextControlFlow("catch ($T | $T thrown)", Exception.class, AssertionError.class)
        .addStatement("if (!report.skipsRule()) throw thrown")
        .endControlFlow()
        .build();
  }

  /** Returns the statement, if one is needed, that explains a value into {@code report}. */
  CodeBlock of(CheckedPlace place, CodeBlock value, CodeBlock report) {
    return place.shape.acceptsAll()
        ? CodeBlock.of("")
        : CodeBlock.builder().addStatement(call(place, value, report)).build();
  }

  /** Returns the call that explains a value at a place where not everything passes. */
  CodeBlock call(CheckedPlace place, CodeBlock value, CodeBlock report) {
    if (!place.shape.hasRules()) {
      return CodeBlock.of("$L.require($L)", withMessageForNull(report, place.shape), value);
    }
    String method =
        place.member(
            "explain",
            "",
            name -> {
              int position = file.methods.size();
              file.methods.add(
                  position,
                  place
                      .method(name)
                      .addParameter(Report.class, "report")
                      .addCode(body(place))
                      .build());
            });
    return place.call(method, value, report, false);
  }

  /** Returns the call that reports a value as missing. */
  public static CodeBlock absent(TypeShape shape) {
    return CodeBlock.of("$L.require(null)", withMessageForNull(REPORT, shape));
  }

  /** Returns the call that reports null to the constraints which refuse it. */
  public CodeBlock whenNull(CheckedPlace place) {
    String method =
        place.member(
            "explainNull",
            "",
            name -> {
              MethodSpec.Builder written =
                  MethodSpec.methodBuilder(name)
                      .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                      .addParameter(Report.class, "report");
              for (Constraint constraint : place.shape.constraintsAgainstNull()) {
                RuleConditions rule =
                    new RuleConditions(file, place, constraint, CodeBlock.of("report.scope()"));
                written.addStatement(statement(constraint, rule.explainNull()));
              }
              file.methods.add(written.build());
            });
    return CodeBlock.of("$N(report)", method);
  }

  private static CodeBlock statement(Constraint constraint, CodeBlock check) {
    // A validator words its own faults.
    if (constraint.rule() instanceof Rule.Validated) {
      return GroupGuards.guarded(constraint, check);
    }
    MessageTemplate template = constraint.template();
    CodeBlock report =
        template == null
            ? withMessage(REPORT, constraint.use().message())
            : withTemplate(REPORT, template);
    return GroupGuards.guarded(constraint, CodeBlock.of("$L.$L", report, check));
  }

  private CodeBlock body(CheckedPlace place) {
    TypeShape shape = place.shape;
    CodeBlock.Builder body = CodeBlock.builder();
    // What null means for a type variable is up to its argument, unless the place itself says.
    CodeBlock nullByArgument =
        shape.content() instanceof Content.Parameter parameter && !shape.presence().optional()
            ? byArgument(checks.rulesOf(parameter), place)
            : null;
    if (shape.refusesNull()) {
      body.addStatement(
          "if (!$L.present($N)) return", withMessageForNull(REPORT, shape), place.variable);
    } else if (!shape.constraintsAgainstNull().isEmpty() && !shape.type().isPrimitive()) {
      body.beginControlFlow("if ($N == null)", place.variable);
      if (nullByArgument != null) {
        body.addStatement("int mark = report.mark()")
            .addStatement(nullByArgument)
            .addStatement("if (report.isCleanSince(mark)) $L", whenNull(place));
      } else {
        body.addStatement(whenNull(place));
      }
      body.addStatement("return").endControlFlow();
    } else if (nullByArgument != null) {
      if (shape.usableConstraints().isEmpty()
          && !((Content.Parameter) shape.content()).bound().hasRules()) {
        return body.addStatement(nullByArgument).build();
      }
      body.beginControlFlow("if ($N == null)", place.variable)
          .addStatement(nullByArgument)
          .addStatement("return")
          .endControlFlow();
    } else if (!shape.type().isPrimitive()) {
      body.addStatement("if ($N == null) return", place.variable);
    }
    for (Constraint constraint : shape.usableConstraints()) {
      body.addStatement(
          statement(
              constraint,
              new RuleConditions(file, place, constraint, CodeBlock.of("report.scope()"))
                  .explain()));
    }
    if (!shape.constraints().isEmpty()
        && shape.content().hasRules()
        && shape.content().onlyValue() != null) {
      body.addStatement("if (report.isShallow()) return");
    }
    return body.add(
            shape.content() instanceof Content.Parameter parameter
                ? parameter(place, parameter)
                : content(place, shape.content()))
        .build();
  }

  /**
   * Explains a value by the bound of its type variable, and by the argument of each variable on the
   * way there.
   */
  private CodeBlock parameter(CheckedPlace place, Content.Parameter own) {
    List<CodeBlock> arguments = new ArrayList<>();
    Content bound = own;
    for (; bound instanceof Content.Parameter parameter; bound = parameter.bound()) {
      arguments.add(0, checks.rulesOf(parameter));
    }
    CodeBlock byBound = content(place, bound);
    CodeBlock.Builder code = CodeBlock.builder();
    if (byBound.isEmpty() && arguments.size() == 1) {
      return code.addStatement(byArgument(arguments.get(0), place)).build();
    }
    code.addStatement("int mark = report.mark()").add(byBound);
    for (CodeBlock argument : arguments) {
      // Explaining a faulty value twice at each level of a recursion would take exponential time.
      code.addStatement(
          place.shape.type().recurses()
              ? "if (report.isCleanSince(mark)) $L.explain($N, report)"
              : "report.merge(mark, $L, $N)",
          argument,
          place.variable);
    }
    return code.build();
  }

  private CodeBlock byArgument(CodeBlock rules, CheckedPlace place) {
    return model.separatesParts()
        ? CodeBlock.of(
            "if (!report.scope().skipsParts()) $L.explain($N, report.forParts())",
            rules,
            place.variable)
        : CodeBlock.of("$L.explain($N, report)", rules, place.variable);
  }

  private CodeBlock content(CheckedPlace place, Content content) {
    if (!content.hasRules()) {
      return CodeBlock.of("");
    } else if (content instanceof Content.Nested nested) {
      return nested(place, nested);
    } else if (content instanceof Content.Maybe maybe) {
      return optional(place, maybe);
    } else if (content instanceof Content.Omissible omissible) {
      return CodeBlock.builder()
          .addStatement(
              "if ($L) $L",
              CheckEmitters.isOmitted(place, omissible).negate().code(),
              call(
                  place.child(omissible.content(), "value"),
                  CheckEmitters.valueOf(place, omissible),
                  REPORT))
          .build();
    } else if (content instanceof Content.View view) {
      return of(place.child(view.result(), "content"), checks.resultOf(place, view), REPORT);
    } else if (content instanceof Content.Elements elements) {
      CheckedPlace element = place.child(elements.element(), "element");
      return loop(
          checks.loopOver(place, element),
          of(element, element.value(), CodeBlock.of("report.next()")));
    } else if (content instanceof Content.Entries entries) {
      return loop(
          checks.loopOverEntries(place),
          CodeBlock.builder()
              .add(
                  of(
                      place.child(entries.key(), "key"),
                      CodeBlock.of("entry.getKey()"),
                      CodeBlock.of("report.atKey(entry.getKey())")))
              .add(
                  of(
                      place.child(entries.value(), "value"),
                      CodeBlock.of("entry.getValue()"),
                      CodeBlock.of("report.atValue(entry.getKey())")))
              .build());
    }
    return checks.forEachMember(
        place,
        (Content.Variants) content,
        (nested, value) ->
            unlessSkipped(
                place, checks.callNested(place, nested, GeneratedNames.EXPLAIN, value, "report")));
  }

  private CodeBlock unlessSkipped(CheckedPlace place, CodeBlock call) {
    Condition skips = checks.skipsParts(place, "report.scope()");
    return skips.equals(Condition.never())
        ? CodeBlock.builder().addStatement(call).build()
        : CodeBlock.builder().addStatement("if ($L) $L", skips.negate().code(), call).build();
  }

  // if (report.isThorough() || !holds(line, report.scope())) { explain(line, report); }
  private CodeBlock nested(CheckedPlace place, Content.Nested nested) {
    CodeBlock explain =
        checks.callNested(place, nested, GeneratedNames.EXPLAIN, place.value(), "report");
    // Most elements pass, and a test is quicker. At each level of a recursion it would be
    // quadratic.
    if (!place.isInner
        || model.recursion() != TypeModel.Recursion.NONE
        || place.usesArguments
        || model.separatesParts()) {
      return unlessSkipped(place, explain);
    }
    CodeBlock holds =
        checks.callNested(place, nested, GeneratedNames.HOLDS, place.value(), "report.scope()");
    return CodeBlock.builder()
        .beginControlFlow("if (report.isThorough()$W|| !$L)", holds)
        .addStatement(explain)
        .endControlFlow()
        .build();
  }

  private CodeBlock optional(CheckedPlace place, Content.Maybe maybe) {
    TypeShape content = maybe.content();
    CodeBlock.Builder code = CodeBlock.builder();
    if (!content.presence().optional()) {
      code.addStatement("if ($N.isEmpty()) $L", place.variable, absent(content));
    }
    if (content.hasRules()) {
      CheckedPlace child = place.child(content, "content");
      if (!content.constraintsAgainstNull().isEmpty()) {
        code.addStatement("if ($N.isEmpty()) $L", place.variable, whenNull(child));
      }
      code.addStatement(
          "if ($N.isPresent()) $L",
          place.variable,
          call(child, CodeBlock.of("$N.$N()", place.variable, maybe.getter()), REPORT));
    }
    return code.build();
  }

  private static CodeBlock loop(CodeBlock head, CodeBlock each) {
    return CodeBlock.builder()
        .beginControlFlow("if (report.open())")
        .beginControlFlow("$L", head)
        .addStatement("if (report.isFull()) break")
        .add(each)
        .endControlFlow()
        .addStatement("report.close()")
        .endControlFlow()
        .build();
  }

  private CodeBlock at(Property property) {
    if (property.accessor().kind() == Property.Accessor.Kind.WHOLE) {
      return CodeBlock.of("report.atRecord()");
    } else if (property.sensitive()) {
      return CodeBlock.of("report.atSensitive($S)", property.name());
    } else if (property.accessor().kind() == Property.Accessor.Kind.COMPUTING_METHOD) {
      return CodeBlock.of("report.atGetter($N, $S)", file.self(), property.name());
    }
    return isRecord()
        ? CodeBlock.of("report.at($S)", property.name())
        : CodeBlock.of("report.atProperty($N, $S)", file.self(), property.name());
  }

  private static CodeBlock withMessageForNull(CodeBlock report, TypeShape shape) {
    MessageTemplate template = shape.nullTemplate();
    return template == null
        ? withMessage(report, shape.presence().message())
        : withTemplate(report, template);
  }

  private static CodeBlock withTemplate(CodeBlock report, MessageTemplate template) {
    CodeBlock.Builder call =
        CodeBlock.builder().add("$L.filling($L", report, StringLiterals.of(template.text()));
    template
        .parameters()
        .forEach((name, value) -> call.add(",$W$S, $L", name, StringLiterals.of(value)));
    return call.add(")$Z").build();
  }

  private static CodeBlock withMessage(CodeBlock report, @Nullable String message) {
    return message == null
        ? report
        : CodeBlock.of("$L.saying($L)$Z", report, StringLiterals.of(message));
  }
}
