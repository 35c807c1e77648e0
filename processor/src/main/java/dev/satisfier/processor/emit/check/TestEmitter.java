package dev.satisfier.processor.emit.check;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.satisfier.processor.emit.source.Condition;
import dev.satisfier.processor.emit.source.GeneratedFile;
import dev.satisfier.processor.emit.source.GeneratedNames;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.Property;
import dev.satisfier.processor.model.TypeModel;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.support.Argument;
import dev.satisfier.support.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes the walk that gives a verdict: plain conditions that stop at the first fault.
 *
 * <pre>
 * public static boolean holds(Line line, Scope scope) {
 *   return testSku(line.sku()) &amp;&amp; testQuantity(line.quantity());
 * }
 * </pre>
 */
public final class TestEmitter {
  private static final CodeBlock SCOPE = CodeBlock.of("scope");

  private final GeneratedFile file;
  private final CheckEmitters checks;
  private final TypeModel model;

  TestEmitter(GeneratedFile file, CheckEmitters checks) {
    this.file = file;
    this.checks = checks;
    this.model = file.model;
  }

  public MethodSpec holds() {
    boolean tracks = checks.sound && meetsRecursion();
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(GeneratedNames.HOLDS)
            .addJavadoc("Returns whether a value that is not null satisfies every declared rule.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addTypeVariables(file.typeVariables())
            .returns(boolean.class)
            .addParameter(file.type(), file.self());
    file.arguments().forEach(argument -> method.addParameter(Argument.class, argument));
    method.addParameter(Scope.class, tracks ? "outer" : "scope");
    if (!checks.sound) {
      return method.addStatement(refusal()).build();
    }
    if (tracks) {
      method.addStatement("$T scope = outer.tracking(TYPE)", Scope.class);
    }
    Content.Variants members = model.members();
    if (members != null && !model.hasOwnPart()) {
      return method
          .addCode(statements(checks.whole(members), members))
          .addStatement("return true")
          .build();
    }
    method.addCode(checks.inheritance.dispatch(false));
    CodeBlock verdict = model.hasOwnPart() ? checks.inheritance.verdict() : ownVerdict();
    if (model.recursion() != TypeModel.Recursion.RECURSIVE) {
      return method.addCode(verdict).build();
    }
    return method
        .addStatement("if (!scope.enter($L)) return scope.skippedSafely()", selfWithArguments(file))
        // The limit on depth counts records, and many containers between them can use the stack up
        // first.
        .beginControlFlow("try")
        .addCode(verdict)
        .nextControlFlow("catch ($T overflow)", StackOverflowError.class)
        .addStatement("return false")
        .nextControlFlow("finally")
        .addStatement("scope.leave()")
        .endControlFlow()
        .build();
  }

  /** Returns the method for the rules that this type itself declares, if others call it. */
  public List<MethodSpec> holdsOwn() {
    if (!model.hasOwnPart()) {
      return List.of();
    }
    return List.of(
        checks
            .inheritance
            .ownMethod(
                GeneratedNames.HOLDS_OWN,
                "Like {@code holds}, without the rules that a supertype's satisfier checks.")
            .addParameter(Scope.class, "scope")
            .returns(boolean.class)
            .addCode(
                checks.sound ? ownVerdict() : CodeBlock.builder().addStatement(refusal()).build())
            .build());
  }

  private CodeBlock ownVerdict() {
    List<Condition> conditions = new ArrayList<>();
    for (Property property : model.checkedProperties()) {
      CodeBlock scope = CodeBlock.of("scope$L", checks.inheritance.conversionAt(property));
      conditions.add(
          checks
              .inheritance
              .isLoaded(property)
              .negate()
              .or(of(checks.placeOf(property), file.read(property), scope, false)));
    }
    model
        .invariants()
        .forEach(
            invariant -> conditions.add(Condition.of("$N.$N()", file.self(), invariant.method())));
    return CodeBlock.builder()
        .add(returnIf(checks.inheritance.isLoaded().negate(), Condition.always()))
        .addStatement("return $L", Condition.all(conditions).lines())
        .build();
  }

  /** Returns whether the walk enters a recursive type: one that has no rules is not entered. */
  private boolean meetsRecursion() {
    return switch (model.recursion()) {
      case NONE -> false;
      case RECURSIVE -> true;
      case HOLDS ->
          model.members() != null
              || model.hasOwnPart()
              || model.properties().stream().map(checks::placeOf).anyMatch(TestEmitter::takesScope);
    };
  }

  private static boolean takesScope(CheckedPlace place) {
    return place.shape.hasRules() && place.usesScope;
  }

  /** Returns the body of {@code requireComponents}, which stands outside {@code Internal}. */
  public CodeBlock requireComponents() {
    CodeBlock.Builder code = CodeBlock.builder();
    if (!checks.sound) {
      return code.addStatement(refusal()).build();
    }
    List<CheckedPlace> tested =
        checks.components.stream().filter(place -> !place.shape.acceptsAll()).toList();
    if (tested.isEmpty()) {
      return code.build();
    }
    if (tested.stream().anyMatch(TestEmitter::takesScope)) {
      code.addStatement(
          "$T scope = $T.DEFAULT$L",
          Scope.class,
          Scope.class,
          model.recursion() == TypeModel.Recursion.NONE
              ? ""
              : CodeBlock.of(".tracking($T.TYPE)", file.internal()));
    }
    for (int i = 0;
        i < file.arguments().size() && tested.stream().anyMatch(place -> place.usesArguments);
        i++) {
      code.addStatement(
          "$T $N = $L", Argument.class, file.arguments().get(i), checks.defaultArgument(i));
    }
    return code.addStatement(
            "if ($L) return",
            Condition.all(
                    tested.stream().map(place -> of(place, place.value(), SCOPE, true)).toList())
                .code())
        .addStatement(
            "throw $T.TYPE.refusal(new $T[] {$L})",
            file.internal(),
            Object.class,
            checks.components.stream().map(CheckedPlace::value).collect(CodeBlock.joining(",$W")))
        .build();
  }

  /** Returns the statements by which {@code read} tests the variables of some components. */
  public CodeBlock ofVariables(List<CheckedPlace> places, String input) {
    CodeBlock all =
        Condition.all(places.stream().map(place -> of(place, place.value())).toList()).code();
    CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("if ($N.needsTest())", input);
    if (places.stream().anyMatch(TestEmitter::takesScope)) {
      code.addStatement("$T scope = $N.scope()", Scope.class, input);
    }
    return code.addStatement("$N.require($L)", input, all).endControlFlow().build();
  }

  /** Some compilers write class files in spite of errors, and those must not pass anything. */
  private CodeBlock refusal() {
    return CodeBlock.of(
        "throw new $T($S)",
        IllegalStateException.class,
        model.type().simpleName() + " has compile errors");
  }

  static String selfWithArguments(GeneratedFile file) {
    return Stream.concat(Stream.of(file.self()), file.arguments().stream())
        .collect(Collectors.joining(", "));
  }

  /** Returns the condition under which a value passes, writing a method for it if need be. */
  Condition of(CheckedPlace place, CodeBlock value) {
    return of(place, value, SCOPE, false);
  }

  private Condition of(CheckedPlace place, CodeBlock value, CodeBlock scope, boolean fromOutside) {
    if (!place.shape.hasRules()) {
      return place.shape.refusesNull() ? Condition.isNull(value).negate() : Condition.always();
    }
    return Condition.of(
        "$L",
        place.call(
            place.member("test", "", name -> write(place, name)),
            value,
            place.usesScope ? scope : null,
            fromOutside));
  }

  private void write(CheckedPlace place, String name) {
    // The position is kept, so that a method stands before those that it calls.
    int position = file.methods.size();
    MethodSpec.Builder method = place.method(name).returns(boolean.class);
    if (place.usesScope) {
      method.addParameter(Scope.class, "scope");
    }
    file.methods.add(position, method.addCode(body(place)).build());
  }

  private CodeBlock body(CheckedPlace place) {
    TypeShape shape = place.shape;
    List<Condition> conditions =
        new ArrayList<>(
            List.of(
                GroupGuards.all(
                    shape.usableConstraints(),
                    constraint -> new RuleConditions(file, place, constraint, SCOPE).holds())));
    Content content = shape.content();
    Condition whenNull = Condition.of(!shape.refusesNull());
    Condition byArgument = Condition.always();
    if (content instanceof Content.Parameter parameter) {
      byArgument = byArgument(place, parameter);
      whenNull = shape.refusesNull() || shape.presence().optional() ? whenNull : byArgument;
      content = parameter.bound();
    }
    for (; content instanceof Content.Parameter bound; content = bound.bound()) {
      conditions.add(byArgument(place, bound));
    }
    conditions.add(condition(place, content));
    whenNull = whenNull(place).and(whenNull);
    Condition own = Condition.all(conditions);
    Condition isNull =
        shape.type().isPrimitive() ? Condition.never() : Condition.isNull(place.value());
    CodeBlock statements = statements(place, content);
    CodeBlock.Builder body = CodeBlock.builder();
    if (statements.isEmpty()) {
      Condition whenPresent = own.and(byArgument);
      if (shape.type().isPrimitive() || whenNull.equals(whenPresent)) {
        return body.addStatement("return $L", whenPresent.code()).build();
      } else if (whenNull.equals(Condition.never())) {
        return body.addStatement("return $L", isNull.negate().and(whenPresent).code()).build();
      } else if (whenNull.equals(Condition.always())) {
        return body.addStatement("return $L", isNull.or(whenPresent).code()).build();
      }
      return body.add(returnIf(isNull, whenNull))
          .addStatement("return $L", whenPresent.code())
          .build();
    }
    if (whenNull.equals(Condition.never())) {
      body.add(failIf(isNull.or(own.negate())));
    } else {
      body.add(returnIf(isNull, whenNull)).add(failIf(own.negate()));
    }
    return body.add(statements).addStatement("return $L", byArgument.code()).build();
  }

  /** Returns the condition under which null passes the constraints of a place. */
  private Condition whenNull(CheckedPlace place) {
    return GroupGuards.all(
        place.shape.constraintsAgainstNull(),
        constraint -> new RuleConditions(file, place, constraint, SCOPE).holdsForNull());
  }

  private Condition byArgument(CheckedPlace place, Content.Parameter parameter) {
    return checks
        .skipsParts(place, "scope")
        .or(
            Condition.of(
                "$L.holds($N, $L)",
                checks.rulesOf(parameter),
                place.variable,
                model.separatesParts() ? "scope.forParts()" : "scope"));
  }

  /** Returns the condition for what is inside the value, where an expression will do. */
  private Condition condition(CheckedPlace place, Content content) {
    if (!content.hasRules()) {
      return Condition.always();
    } else if (content instanceof Content.Nested nested) {
      return checks
          .skipsParts(place, "scope")
          .or(
              Condition.of(
                  "$L",
                  checks.callNested(place, nested, GeneratedNames.HOLDS, place.value(), "scope")));
    } else if (content instanceof Content.Omissible omissible) {
      return CheckEmitters.isOmitted(place, omissible)
          .or(
              of(
                  place.child(omissible.content(), "value"),
                  CheckEmitters.valueOf(place, omissible)));
    } else if (content instanceof Content.View view) {
      return of(place.child(view.result(), "content"), checks.resultOf(place, view));
    }
    return content instanceof Content.Maybe maybe ? optional(place, maybe) : Condition.always();
  }

  // note.isEmpty() || testNoteContent(note.get())
  private Condition optional(CheckedPlace place, Content.Maybe maybe) {
    TypeShape content = maybe.content();
    Condition isPresent = Condition.of("$N.isPresent()", place.variable);
    if (!content.hasRules()) {
      return isPresent;
    }
    Condition holds =
        of(
            place.child(content, "content"),
            CodeBlock.of("$N.$N()", place.variable, maybe.getter()));
    Condition isEmpty = Condition.of("$N.isEmpty()", place.variable);
    if (!content.constraintsAgainstNull().isEmpty()) {
      return isEmpty.and(whenNull(place.child(content, "content"))).or(isPresent.and(holds));
    }
    return content.presence().optional() ? isEmpty.or(holds) : isPresent.and(holds);
  }

  /** Returns the statements that return false for a fault inside the value, if it takes any. */
  private CodeBlock statements(CheckedPlace place, Content content) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (!content.hasRules()) {
      return code.build();
    }
    if (content instanceof Content.Elements elements) {
      CheckedPlace element = place.child(elements.element(), "element");
      code.beginControlFlow("$L", checks.loopOver(place, element))
          .add(failIf(of(element, element.value()).negate()))
          .endControlFlow();
    } else if (content instanceof Content.Entries entries) {
      code.beginControlFlow("$L", checks.loopOverEntries(place))
          .add(
              failIf(
                  of(place.child(entries.key(), "key"), CodeBlock.of("entry.getKey()")).negate()))
          .add(
              failIf(
                  of(place.child(entries.value(), "value"), CodeBlock.of("entry.getValue()"))
                      .negate()))
          .endControlFlow();
    } else if (content instanceof Content.Variants members) {
      code.add(
          checks.forEachMember(
              place,
              members,
              (nested, value) ->
                  failIf(
                      checks
                          .skipsParts(place, "scope")
                          .or(
                              Condition.of(
                                  "$L",
                                  checks.callNested(
                                      place, nested, GeneratedNames.HOLDS, value, "scope")))
                          .negate())));
    }
    return code.build();
  }

  private static CodeBlock failIf(Condition condition) {
    return returnIf(condition, Condition.never());
  }

  private static CodeBlock returnIf(Condition condition, Condition verdict) {
    return condition.equals(Condition.never())
        ? CodeBlock.of("")
        : CodeBlock.builder()
            .addStatement("if ($L) return $L", condition.code(), verdict.code())
            .build();
  }
}
