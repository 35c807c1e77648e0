package dev.satisfier.processor.emit.parse;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.satisfier.processor.emit.check.CheckEmitters;
import dev.satisfier.processor.emit.check.CheckedPlace;
import dev.satisfier.processor.emit.source.GeneratedFile;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.support.Input;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the method that takes a record's components from a parser, tests them, and calls the
 * canonical constructor. Typed variables spare the parser of JSON an array and a box for each
 * number.
 *
 * <pre>
 * protected Line read(Input input) {
 *   String sku = null;
 *   int quantity = 0;
 *   while (input.next()) {
 *     switch (input.index()) {
 *       case 0 -&gt; sku = input.text();
 *       default -&gt; quantity = input.intValue();
 *     }
 *   }
 *   if (input.needsTest()) input.require(testSku(sku) &amp;&amp; testQuantity(quantity));
 *   return new Line(sku, quantity);
 * }
 * </pre>
 */
final class ReadEmitter {
  private static final ClassName STRING = ClassName.get(String.class);

  private final GeneratedFile file;
  private final CheckEmitters checks;
  private final String input;
  private final List<CheckedPlace> tested = new ArrayList<>();

  ReadEmitter(GeneratedFile file, CheckEmitters checks) {
    this.file = file;
    this.checks = checks;
    this.input = file.otherVariable("input");
  }

  /**
   * Takes on the test of a component, and returns true, unless it holds records. Those are tested
   * as they are read, and would be again at each level above.
   */
  boolean tests(CheckedPlace place) {
    boolean isOwn =
        place.shape.hasRules()
            && place
                .shape
                .all()
                .map(TypeShape::content)
                .noneMatch(ReadEmitter::hasRulesFromElsewhere);
    if (isOwn) {
      tested.add(place);
    }
    return isOwn;
  }

  private static boolean hasRulesFromElsewhere(Content content) {
    return content instanceof Content.Nested
        || content instanceof Content.Variants
        || content instanceof Content.Parameter;
  }

  List<MethodSpec> methods() {
    List<CheckedPlace> places = checks.components;
    CodeBlock.Builder body = CodeBlock.builder();
    places.forEach(
        place -> body.add("$T $N = $L;\n", place.type, place.variable, zero(place.type)));
    if (places.size() == 1) {
      body.addStatement("while ($N.next()) $L", input, assignment(places.get(0)));
    } else {
      body.beginControlFlow("while ($N.next())", input)
          .beginControlFlow("switch ($N.index())", input);
      for (int i = 0; i < places.size(); i++) {
        body.addStatement(
            "$L -> $L", i < places.size() - 1 ? "case " + i : "default", assignment(places.get(i)));
      }
      body.endControlFlow().endControlFlow();
    }
    if (!tested.isEmpty()) {
      body.add(checks.tests.ofVariables(tested, input));
    }
    body.addStatement(
        "return new $T($L)",
        file.type(),
        places.stream().map(CheckedPlace::value).collect(CodeBlock.joining(",$W")));
    return file.genericHook(
        "read",
        file.withWildcards(),
        List.of(ParameterSpec.builder(Input.class, input).build()),
        body.build());
  }

  private static String zero(TypeName type) {
    return !type.isPrimitive() ? "null" : type.equals(TypeName.BOOLEAN) ? "false" : "0";
  }

  private CodeBlock assignment(CheckedPlace place) {
    String className =
        place.type.isPrimitive() || place.type.equals(STRING) ? place.shape.type().className() : "";
    CodeBlock value =
        switch (className) {
          case "java.lang.String" -> CodeBlock.of("$N.text()", input);
          case "int", "long", "double", "float" -> CodeBlock.of("$N.$LValue()", input, className);
          default -> file.cast(place.type, CodeBlock.of("$N.value()", input));
        };
    return CodeBlock.of("$N = $L", place.variable, value);
  }
}
