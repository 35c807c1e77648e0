package dev.satisfier.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.satisfier.processor.model.Component;
import dev.satisfier.processor.model.IgnoredKeys;
import dev.satisfier.processor.model.Inside;
import dev.satisfier.processor.model.Quoted;
import dev.satisfier.processor.model.Shape;
import dev.satisfier.processor.model.Use;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.support.Argument;
import dev.satisfier.support.Decoder;
import dev.satisfier.support.Decoders;
import dev.satisfier.support.Field;
import dev.satisfier.support.KeyFilter;
import dev.satisfier.support.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes what the runtime needs to parse: a decoder for each place, and the constructor's call. */
final class Parsers {
  private final Unit unit;
  private final Checks checks;

  /** For each number that a decoder is given, the statement that reports its own rules. */
  private final List<CodeBlock> parts = new ArrayList<>();

  Parsers(Unit unit, Checks checks) {
    this.unit = unit;
    this.checks = checks;
  }

  List<MethodSpec> methods() {
    List<MethodSpec> methods = new ArrayList<>();
    Inside.Variants variants = unit.target.variants();
    List<CodeBlock> fields = variants == null ? componentFields() : variantFields(variants);
    methods.add(
        Internals.hook("fields", ParameterizedTypeName.get(List.class, Field.class))
            .addParameter(ParameterizedTypeName.get(List.class, Decoder.class), "arguments")
            .addStatement(
                "return $T.<$T>of($L$L)",
                List.class,
                Field.class,
                fields.isEmpty() ? "" : "\n",
                CodeBlock.join(fields, ",\n"))
            .build());
    if (variants == null) {
      methods.addAll(construct());
      IgnoredKeys ignored = unit.target.ignoredKeys();
      if (!ignored.isEmpty()) {
        methods.add(
            Internals.hook("keyFilter", ClassName.get(KeyFilter.class))
                .addStatement("return $L", filter(ignored))
                .build());
      }
    } else {
      methods.add(
          Internals.hook("discriminator", ClassName.get(String.class))
              .addStatement("return $L", Quoted.of(unit.target.discriminator()))
              .build());
    }
    if (!parts.isEmpty()) {
      methods.addAll(explainPart());
    }
    return methods;
  }

  // Decoders.of(String.class).checkedBy(this, 0).at("id")
  private List<CodeBlock> componentFields() {
    List<CodeBlock> fields = new ArrayList<>();
    for (int i = 0; i < checks.components.size(); i++) {
      Component component = unit.target.components().get(i);
      Component.Input input = component.input();
      CodeBlock.Builder field =
          CodeBlock.builder()
              .add(
                  component.isRead()
                      ? decoder(checks.components.get(i))
                      : standIn(component.shape()));
      if (!input.filter().isEmpty()) {
        field.add(".filteredBy($L)", filter(input.filter()));
      }
      field.add(".at($L)", Quoted.of(input.key()));
      if (!input.jacksonName().equals(input.key())) {
        field.add(".filteredAs($L)", Quoted.of(input.jacksonName()));
      }
      if (input.isIgnored()) {
        field.add(".ignored()");
      }
      Use fallback = component.fallback();
      if (fallback != null) {
        field.add(".orElse($L)", tree(component.shape(), fallback.string("value")));
      }
      fields.add(field.build());
    }
    return fields;
  }

  /**
   * Returns a decoder that knows only the empty value of a type, for a component that is never
   * read.
   */
  private CodeBlock standIn(Shape shape) {
    TypeName type = shape.type().name();
    CodeBlock plain =
        CodeBlock.of(
            "$T.of($T.class)", Decoders.class, type.isPrimitive() ? type : ClassName.OBJECT);
    return shape.inside() instanceof Inside.Maybe
        ? CodeBlock.of("$T.optional($T.class, $L)", Decoders.class, unit.erasure(type), plain)
        : plain;
  }

  // KeyFilter.NONE.ignoring("role").ignoringUnknown()
  private static CodeBlock filter(IgnoredKeys keys) {
    CodeBlock.Builder filter = CodeBlock.builder().add("$T.NONE", KeyFilter.class);
    if (!keys.named().isEmpty()) {
      filter.add(".ignoring($L)", texts(keys.named()));
    }
    if (!keys.allBut().isEmpty()) {
      filter.add(".including($L)", texts(keys.allBut()));
    }
    return filter.add(keys.unknown() ? ".ignoringUnknown()" : "").build();
  }

  private static CodeBlock texts(List<String> texts) {
    return texts.stream().map(Quoted::of).collect(CodeBlock.joining(",$W"));
  }

  private List<CodeBlock> variantFields(Inside.Variants variants) {
    Node whole = checks.whole(variants);
    return variants.variants().stream()
        .map(
            variant ->
                CodeBlock.of(
                    "$L.at($L)",
                    nested(whole, Objects.requireNonNull(variant.nested())),
                    Quoted.of(variant.key())))
        .toList();
  }

  private static CodeBlock tree(Shape shape, String text) {
    if (shape.inside() instanceof Inside.Maybe maybe) {
      return tree(maybe.content(), text);
    } else if (shape.inside() instanceof Inside.Entries) {
      return CodeBlock.of("$T.of()", Map.class);
    }
    return shape.inside() instanceof Inside.Elements
        ? CodeBlock.of("$T.of()", List.class)
        : Quoted.of(text);
  }

  private CodeBlock decoder(Node node) {
    Shape shape = node.shape;
    CodeBlock.Builder decoder = CodeBlock.builder().add(ofType(node));
    // An empty Optional stands for null, so it is the content that says whether null will do.
    Shape present = shape.inside() instanceof Inside.Maybe maybe ? maybe.content() : shape;
    if ((present.presence().insisted() != null || present.nullTemplate() != null)
        && !(shape.type().isPrimitive() && present.equals(shape))) {
      decoder.add(".nullCheckedBy(this, $L)", part(Explanations.absent(present)));
    } else if (shape.presence().optional()
        && !shape.type().isPrimitive()
        && present.equals(shape)) {
      decoder.add(".orNull()");
    }
    if (!present.againstNull().isEmpty() && !shape.type().isPrimitive()) {
      Node place = present.equals(shape) ? node : node.child(present, "content");
      decoder.add(".nullCheckedBy(this, $L)", part(checks.explanations.whenNull(place)));
    }
    if (!shape.constraints().isEmpty()) {
      CodeBlock value = Checks.cast(shape.type().name(), CodeBlock.of("value"));
      decoder.add(
          ".checkedBy(this, $L)",
          part(node.call(checks.explanations.methodOf(node), value, CodeBlock.of("report"))));
    }
    return decoder.build();
  }

  private CodeBlock ofType(Node node) {
    Shape shape = node.shape;
    TypeName erased = unit.erasure(shape.type().name());
    if (shape.inside() instanceof Inside.Nested nested) {
      return nested(node, nested);
    } else if (shape.inside() instanceof Inside.Parameter parameter) {
      return CodeBlock.of(
          "arguments.get($L)$L", parameter.index(), parameter.cascades() ? "" : ".withoutValid()");
    } else if (shape.inside() instanceof Inside.Maybe maybe) {
      return CodeBlock.of(
          "$T.optional($T.class, $L)",
          Decoders.class,
          erased,
          decoder(node.child(maybe.content(), "content")));
    } else if (shape.inside() instanceof Inside.Entries entries) {
      CodeBlock key = decoder(node.child(entries.key(), "key"));
      return CodeBlock.of(
          "$T.map($T.class,$W$L,$W$L)",
          Decoders.class,
          erased,
          key,
          decoder(node.child(entries.value(), "value")));
    } else if (shape.inside() instanceof Inside.Elements elements) {
      CodeBlock element = decoder(node.child(elements.element(), "element"));
      return erased instanceof ArrayTypeName
          ? CodeBlock.of("$T.array(new $T {},$W$L)", Decoders.class, erased, element)
          : CodeBlock.of("$T.collection($T.class,$W$L)", Decoders.class, erased, element);
    }
    return shape.type().is(ValueType.Category.ENUM)
        ? CodeBlock.of("$T.ofEnum($T.values())", Decoders.class, erased)
        : CodeBlock.of("$T.of($T.class)", Decoders.class, erased);
  }

  private CodeBlock nested(Node node, Inside.Nested nested) {
    CodeBlock arguments =
        nested.arguments().stream()
            .map(argument -> argument(node.child(argument, "argument")))
            .collect(CodeBlock.joining(",$W"));
    return CodeBlock.of(
        "$L.TYPE.decoder($L)",
        unit.statics(nested.satisfier().nestedClass(Unit.INTERNAL)),
        arguments);
  }

  private CodeBlock argument(Node argument) {
    return CodeBlock.of(
        "$L$L", decoder(argument), checks.needsValid(argument) ? ".needingValid()" : "");
  }

  private int part(CodeBlock statement) {
    parts.add(statement);
    return parts.size() - 1;
  }

  // return new Order((String) values[0], (int) values[1]);
  private List<MethodSpec> construct() {
    CodeBlock values =
        IntStream.range(0, checks.components.size())
            .mapToObj(
                i ->
                    Checks.cast(
                        checks.components.get(i).shape.type().name(),
                        CodeBlock.of("values[$L]", i)))
            .collect(CodeBlock.joining(",$W"));
    return hook(
        Internals.hook("construct", unit.wild()),
        List.of(ParameterSpec.builder(Object[].class, "values").build()),
        unit.type(),
        CodeBlock.builder().addStatement("return new $T($L)", unit.type(), values).build());
  }

  // switch (part) { case 0 -> explainId((String) value, report); ... }
  private List<MethodSpec> explainPart() {
    CodeBlock.Builder body = CodeBlock.builder();
    // The decoders of the type arguments have checked their own rules.
    unit.arguments()
        .forEach(
            argument ->
                body.addStatement("$T $N = $T.ANY", Argument.class, argument, Argument.class));
    body.beginControlFlow("switch (i)");
    for (int i = 0; i < parts.size(); i++) {
      body.addStatement("$L -> $L", i == parts.size() - 1 ? "default" : "case " + i, parts.get(i));
    }
    return hook(
        Internals.hook("explainPart", TypeName.VOID),
        List.of(
            ParameterSpec.builder(int.class, "i").build(),
            ParameterSpec.builder(Object.class, "value").build(),
            ParameterSpec.builder(Report.class, "report").build()),
        TypeName.VOID,
        body.endControlFlow().build());
  }

  /** An override cannot declare the record's type variables, so it calls a method that can. */
  private List<MethodSpec> hook(
      MethodSpec.Builder hook, List<ParameterSpec> parameters, TypeName returns, CodeBlock body) {
    hook.addParameters(parameters);
    if (unit.arguments().isEmpty()) {
      return List.of(hook.addCode(body).build());
    }
    String name = unit.member(hook.build().name() + "Typed");
    String arguments =
        parameters.stream().map(ParameterSpec::name).collect(Collectors.joining(", "));
    return List.of(
        hook.addStatement(
                "$L$N($L)", returns.equals(TypeName.VOID) ? "" : "return ", name, arguments)
            .build(),
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .addTypeVariables(unit.typeVariables())
            .returns(returns)
            .addParameters(parameters)
            .addCode(body)
            .build());
  }
}
