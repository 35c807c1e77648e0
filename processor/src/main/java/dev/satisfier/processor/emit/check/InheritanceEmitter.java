package dev.satisfier.processor.emit.check;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.satisfier.processor.emit.source.Condition;
import dev.satisfier.processor.emit.source.GeneratedFile;
import dev.satisfier.processor.emit.source.GeneratedNames;
import dev.satisfier.processor.emit.source.JavaTypes;
import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.Property;
import dev.satisfier.processor.model.TypeModel;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.support.Argument;
import dev.satisfier.support.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes the checks of a type that shares rules with others, or takes them in steps. Its own are in
 * methods that the satisfiers of its subtypes call too.
 *
 * <pre>
 * public static boolean holds(Owner owner, Scope scope) {
 *   return PersonSatisfier.Internal.holdsOwn(owner, scope) &amp;&amp; holdsOwn(owner, scope);
 * }
 * </pre>
 */
public final class InheritanceEmitter {
  private final GeneratedFile file;
  private final CheckEmitters checks;
  private final TypeModel model;
  private final List<CheckedPlace> parents = new ArrayList<>();

  InheritanceEmitter(GeneratedFile file, CheckEmitters checks) {
    this.file = file;
    this.checks = checks;
    this.model = file.model;
    for (TypeShape parent : model.inheritance().parents()) {
      parents.add(new CheckedPlace(file, parent, "inherited" + (parents.size() + 1), file.self()));
    }
  }

  /** Returns the statements by which a sealed type hands a value to its member's satisfier. */
  CodeBlock dispatch(boolean explains) {
    Content.Variants subtypes = model.inheritance().subtypes();
    if (subtypes == null) {
      return CodeBlock.of("");
    }
    CheckedPlace whole = checks.whole(subtypes);
    return checks.forEachMember(
        whole,
        subtypes,
        (nested, value) ->
            explains
                ? CodeBlock.builder()
                    .addStatement(
                        checks.callSatisfier(
                            whole, nested, GeneratedNames.EXPLAIN, value, "report"))
                    .addStatement("return")
                    .build()
                : CodeBlock.builder()
                    .addStatement(
                        "return $L",
                        checks.callSatisfier(whole, nested, GeneratedNames.HOLDS, value, "scope"))
                    .build());
  }

  /** Returns the statements that give the verdict of the inherited rules and of its own. */
  CodeBlock verdict() {
    if (!hasSteps()) {
      return CodeBlock.builder().addStatement("return $L", allHold("scope").lines()).build();
    }
    String step = file.otherVariable("step");
    return CodeBlock.builder()
        .beginControlFlow(
            "for ($T $N : scope.steps($L))",
            Scope.class,
            step,
            classes(model.regrouping().defaultSequence()))
        .addStatement("if ($L) return false", allHold(step).negate().code())
        .endControlFlow()
        .addStatement("return true")
        .build();
  }

  private Condition allHold(String scope) {
    return Condition.all(
        calls(GeneratedNames.HOLDS_OWN, scope).map(call -> Condition.of("$L", call)).toList());
  }

  /** Returns the statements that report the inherited rules and its own, inside the open value. */
  CodeBlock explanation() {
    CodeBlock.Builder code = CodeBlock.builder();
    boolean mayRepeat = hasSteps() || !parents.isEmpty();
    if (mayRepeat) {
      code.addStatement("int mark = report.mark()");
    }
    if (hasSteps()) {
      String step = file.otherVariable("step");
      code.beginControlFlow(
              "for ($T $N : report.scope().steps($L))",
              Scope.class,
              step,
              classes(model.regrouping().defaultSequence()))
          .addStatement("if ($N.skipsParts() && !report.isCleanSince(mark)) continue", step);
      calls(GeneratedNames.EXPLAIN_OWN, "report.under(" + step + ")").forEach(code::addStatement);
      code.endControlFlow();
    } else {
      calls(GeneratedNames.EXPLAIN_OWN, "report").forEach(code::addStatement);
    }
    return mayRepeat ? code.addStatement("report.dropRepeats(mark)").build() : code.build();
  }

  private Stream<CodeBlock> calls(String method, String last) {
    return Stream.concat(
        parents.stream()
            .map(
                parent ->
                    checks.callSatisfier(
                        parent,
                        (Content.Nested) parent.shape.content(),
                        method,
                        parent.value(),
                        last)),
        Stream.of(CodeBlock.of("$N($L, $L)", method, TestEmitter.selfWithArguments(file), last)));
  }

  private boolean hasSteps() {
    return !model.regrouping().defaultSequence().isEmpty();
  }

  /** Starts one of the two methods for its own rules. */
  MethodSpec.Builder ownMethod(String name, String javadoc) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addJavadoc(javadoc + "\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addTypeVariables(file.typeVariables())
            .addParameter(file.type(), file.self());
    file.arguments().forEach(argument -> method.addParameter(Argument.class, argument));
    return method;
  }

  /** Returns the call that converts the groups below a property, or nothing. */
  CodeBlock conversionAt(Property property) {
    List<ClassRef> pairs = model.regrouping().conversions().get(property.name());
    return pairs == null
        ? CodeBlock.of("")
        : CodeBlock.of("$Z.convertingParts($L)", classes(pairs));
  }

  /**
   * Returns when an entity is checked at all: as by a provider, not while it is a proxy that has
   * yet to load.
   */
  Condition isLoaded() {
    return skipsUnloaded()
        ? Condition.of("$N.isLoaded($N)", GeneratedNames.LOADING, file.self())
        : Condition.always();
  }

  /** Like {@link #isLoaded()}, for one of its properties. */
  Condition isLoaded(Property property) {
    return skipsUnloaded()
            && Objects.requireNonNull(model.inheritance().lazy()).contains(property.name())
        ? Condition.of("$N.isLoaded($N, $S)", GeneratedNames.LOADING, file.self(), property.name())
        : Condition.always();
  }

  private boolean skipsUnloaded() {
    return model.needsValid() && model.inheritance().lazy() != null;
  }

  /**
   * Returns the hooks that describe all this to the runtime, and adds the constant that they need.
   */
  public List<MethodSpec> hooks() {
    List<MethodSpec> hooks = new ArrayList<>();
    if (model.inheritance().lazy() != null) {
      file.fields.add(
          FieldSpec.builder(
                  ClassName.get("jakarta.persistence", "PersistenceUtil"),
                  GeneratedNames.LOADING,
                  Modifier.PRIVATE,
                  Modifier.STATIC,
                  Modifier.FINAL)
              .initializer(
                  "$T.getPersistenceUtil()", ClassName.get("jakarta.persistence", "Persistence"))
              .build());
      hooks.add(
          GeneratedFile.hook("isLoaded", TypeName.BOOLEAN)
              .addParameter(file.withWildcards(), "entity")
              .addParameter(String.class, "property")
              .addStatement(
                  "return $1N.isLoaded(entity) && $1N.isLoaded(entity, property)",
                  GeneratedNames.LOADING)
              .build());
    }
    if (!model.regrouping().sequences().isEmpty()) {
      TypeName anyClass =
          JavaTypes.parameterized(Class.class, WildcardTypeName.subtypeOf(Object.class));
      MethodSpec.Builder steps =
          GeneratedFile.hook("stepsOf", JavaTypes.parameterized(List.class, anyClass))
              .addParameter(anyClass, "group");
      model
          .regrouping()
          .sequences()
          .forEach(
              (sequence, groups) ->
                  steps.addStatement(
                      "if (group == $T.class) return $T.<$T>of($L)",
                      JavaTypes.of(sequence),
                      List.class,
                      anyClass,
                      classes(groups)));
      hooks.add(steps.addStatement("return $T.of()", List.class).build());
    }
    return hooks;
  }

  private static CodeBlock classes(List<ClassRef> types) {
    return types.stream()
        .map(type -> CodeBlock.of("$T.class", JavaTypes.of(type)))
        .collect(CodeBlock.joining(",$W"));
  }
}
