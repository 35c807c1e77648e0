package dev.satisfier.processor.emit.check;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.satisfier.processor.emit.source.GeneratedFile;
import dev.satisfier.support.Argument;
import dev.satisfier.support.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/**
 * Writes the hook through which the runtime explains one place by its name, for a parser or for
 * {@code requireComponents}.
 *
 * <pre>
 * switch (place) {
 *   case "sku" -&gt; explainSku((String) value, report);
 * </pre>
 */
public final class NamedPlacesEmitter {
  // HotSpot compiles no method of more than 8,000 bytes, and a case takes about 60.
  private static final int CASES_PER_METHOD = 100;

  private final GeneratedFile file;
  private final CheckEmitters checks;
  private final Map<String, CodeBlock> cases = new LinkedHashMap<>();
  private boolean usesArguments;

  NamedPlacesEmitter(GeneratedFile file, CheckEmitters checks) {
    this.file = file;
    this.checks = checks;
  }

  /** Adds the rules of a place, and returns the name that they go by. */
  public String add(CheckedPlace place) {
    CodeBlock value =
        place.shape.hasRules()
            ? file.cast(place.type, CodeBlock.of("value"))
            : CodeBlock.of("value");
    usesArguments |= place.usesArguments;
    return add(place.name, checks.explanations.call(place, value, ExplainEmitter.REPORT));
  }

  /** Adds a call under a name, and returns that name. */
  public String add(String name, CodeBlock call) {
    cases.putIfAbsent(name, call);
    return name;
  }

  /** Returns the hook, if any place needs it. Every place must have been added. */
  public List<MethodSpec> methods() {
    if (checks.sound && !file.model.inheritance().isClass()) {
      checks.components.stream().filter(place -> !place.shape.acceptsAll()).forEach(this::add);
    }
    if (cases.isEmpty()) {
      return List.of();
    }
    List<String> names = List.copyOf(cases.keySet());
    List<ParameterSpec> parameters =
        List.of(
            ParameterSpec.builder(String.class, "place").build(),
            ParameterSpec.builder(Object.class, "value").build(),
            ParameterSpec.builder(Report.class, "report").build());
    List<MethodSpec> methods = new ArrayList<>();
    CodeBlock otherwise = CodeBlock.of("{}");
    int from = (names.size() - 1) / CASES_PER_METHOD * CASES_PER_METHOD;
    for (; from > 0; from -= CASES_PER_METHOD) {
      String more = file.member("explainMorePlaces");
      methods.add(
          0,
          MethodSpec.methodBuilder(more)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .addTypeVariables(file.typeVariables())
              .addParameters(parameters)
              .addCode(body(names, from, otherwise))
              .build());
      otherwise = CodeBlock.of("$N(place, value, report);", more);
    }
    methods.addAll(
        0, file.genericHook("explainPlace", TypeName.VOID, parameters, body(names, 0, otherwise)));
    return methods;
  }

  private CodeBlock body(List<String> names, int from, CodeBlock otherwise) {
    CodeBlock.Builder body = CodeBlock.builder();
    for (int i = 0; usesArguments && i < file.arguments().size(); i++) {
      body.addStatement(
          "$T $N = report.rulesOfArgument($L)",
          Argument.class,
          file.arguments().get(i),
          checks.defaultArgument(i));
    }
    body.beginControlFlow("switch (place)");
    names
        .subList(from, Math.min(names.size(), from + CASES_PER_METHOD))
        .forEach(name -> body.addStatement("case $S -> $L", name, cases.get(name)));
    return body.add("default -> $L\n", otherwise).endControlFlow().build();
  }
}
