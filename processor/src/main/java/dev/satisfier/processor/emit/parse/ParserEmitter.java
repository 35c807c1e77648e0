package dev.satisfier.processor.emit.parse;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.satisfier.processor.emit.check.CheckEmitters;
import dev.satisfier.processor.emit.check.CheckedPlace;
import dev.satisfier.processor.emit.check.ExplainEmitter;
import dev.satisfier.processor.emit.source.GeneratedFile;
import dev.satisfier.processor.emit.source.GeneratedNames;
import dev.satisfier.processor.emit.source.StringLiterals;
import dev.satisfier.processor.model.AnnotationUse;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.IgnoredKeys;
import dev.satisfier.processor.model.ParsePlan;
import dev.satisfier.processor.model.Property;
import dev.satisfier.processor.model.TypeModel;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.processor.model.Variant;
import dev.satisfier.support.Decoder;
import dev.satisfier.support.Decoders;
import dev.satisfier.support.Fields;
import dev.satisfier.support.KeyFilter;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Writes a type's {@link ParsePlan} as decoders, and the call of its constructor.
 *
 * <pre>
 * protected void fields(Fields fields) {
 *   fields.addChecked("email", Decoders.of(String.class)).key("e_mail");
 *   Decoder tagsElement = Decoders.of(String.class).checkedBy(this, "tags element");
 *   fields.add("tags", Decoders.collection(List.class, tagsElement));
 * }
 * </pre>
 */
public final class ParserEmitter {
  private final GeneratedFile file;
  private final CheckEmitters checks;
  private final CodeBlock.Builder body = CodeBlock.builder();
  private final IdentityHashMap<CheckedPlace, CodeBlock> innerDecoders = new IdentityHashMap<>();

  public ParserEmitter(GeneratedFile file, CheckEmitters checks) {
    this.file = file;
    this.checks = checks;
  }

  public List<MethodSpec> methods() {
    TypeModel model = file.model;
    Content.Variants members = model.members();
    List<Property> components = model.components();
    for (int i = 0; i < components.size(); i++) {
      addComponent(components.get(i), checks.components.get(i));
    }
    for (Variant member : members == null ? List.<Variant>of() : members.variants()) {
      body.addStatement(
          "fields.add($L,$W$L)",
          StringLiterals.of(member.key()),
          delegated(
              checks.whole(Objects.requireNonNull(members)),
              Objects.requireNonNull(member.nested())));
    }
    List<MethodSpec> methods =
        new ArrayList<>(
            List.of(
                GeneratedFile.hook("fields", TypeName.VOID)
                    .addParameter(Fields.class, "fields")
                    .addCode(body.build())
                    .build()));
    if (members != null) {
      methods.add(
          GeneratedFile.hook("discriminator", ClassName.get(String.class))
              .addStatement("return $L", StringLiterals.of(model.discriminator()))
              .build());
      return methods;
    }
    if (!model.ignoredKeys().isEmpty()) {
      methods.add(
          GeneratedFile.hook("keyFilter", ClassName.get(KeyFilter.class))
              .addStatement("return $L", filter(model.ignoredKeys()))
              .build());
    }
    methods.addAll(construct());
    return methods;
  }

  private void addComponent(Property component, CheckedPlace place) {
    Property.Input input = component.storedInput();
    boolean isChecked = input.isRead() && !place.shape.constraints().isEmpty();
    CodeBlock.Builder decoder = (input.isRead() ? withPresence(place) : standIn(place)).toBuilder();
    if (!input.filter().isEmpty()) {
      decoder.add("$Z.filteredBy($L)", filter(input.filter()));
    }
    CodeBlock.Builder field =
        CodeBlock.builder()
            .add(
                "fields.$L($S,$W$L)",
                isChecked ? "addChecked" : "add",
                component.name(),
                decoder.build());
    if (!input.key().equals(component.name())) {
      field.add("$Z.key($L)", StringLiterals.of(input.key()));
    }
    if (!input.jacksonName().equals(input.key())) {
      field.add("$Z.filteredAs($L)", StringLiterals.of(input.jacksonName()));
    }
    if (input.isIgnored()) {
      field.add("$Z.ignored()");
    }
    AnnotationUse fallback = input.fallback();
    if (fallback != null) {
      field.add("$Z.orElse($L)", tree(place.shape, fallback.string("value")));
    }
    body.addStatement(field.build());
  }

  /**
   * Returns a decoder that knows only the empty value of a type, for a component that is never
   * read.
   */
  private CodeBlock standIn(CheckedPlace place) {
    CodeBlock plain =
        CodeBlock.of(
            "$T.of($T.class)",
            Decoders.class,
            place.type.isPrimitive() ? place.type : ClassName.OBJECT);
    return place.shape.content() instanceof Content.Maybe
        ? CodeBlock.of("$T.optional($T.class, $L)", Decoders.class, file.erasure(place.type), plain)
        : plain;
  }

  // KeyFilter.NONE.ignoring("role").ignoringUnknown()
  private static CodeBlock filter(IgnoredKeys keys) {
    CodeBlock.Builder filter = CodeBlock.builder().add("$T.NONE", KeyFilter.class);
    if (!keys.named().isEmpty()) {
      filter.add(".ignoring($L)", texts(keys.named()));
    }
    if (keys.allBut() != null) {
      filter.add(".including($L)", texts(keys.allBut()));
    }
    return filter.add(keys.unknown() ? ".ignoringUnknown()" : "").build();
  }

  private static CodeBlock texts(List<String> texts) {
    return texts.stream().map(StringLiterals::of).collect(CodeBlock.joining(",$W"));
  }

  private static CodeBlock tree(TypeShape shape, String text) {
    if (shape.content() instanceof Content.Maybe maybe) {
      return tree(maybe.content(), text);
    } else if (shape.content() instanceof Content.Entries) {
      return CodeBlock.of("$T.of()", Map.class);
    }
    return shape.content() instanceof Content.Elements
        ? CodeBlock.of("$T.of()", List.class)
        : StringLiterals.of(text);
  }

  /**
   * Returns the decoder of a place inside another. One that has rules gets a variable, to keep the
   * lines short.
   */
  private CodeBlock inner(CheckedPlace outer, TypeShape shape, String role) {
    CheckedPlace place = outer.child(shape, role);
    CodeBlock decoder = innerDecoders.get(place);
    if (decoder == null) {
      decoder = withPresence(place);
      if (!shape.constraints().isEmpty()) {
        String variable = file.newVariable(GeneratedNames.lower(place.title));
        body.addStatement(
            "$T $N =$W$L$Z.checkedBy(this, $S)",
            Decoder.class,
            variable,
            decoder,
            checks.namedPlaces.add(place));
        decoder = CodeBlock.of("$N", variable);
      }
      innerDecoders.put(place, decoder);
    }
    return decoder;
  }

  /** Returns the decoder of a place with what null means there, but without its constraints. */
  private CodeBlock withPresence(CheckedPlace place) {
    TypeShape shape = place.shape;
    CodeBlock.Builder decoder = planned(place).toBuilder();
    if (place.type.isPrimitive()) {
      return decoder.build();
    }
    // An empty Optional stands for null, so it is the content that says whether null will do.
    CheckedPlace present =
        shape.content() instanceof Content.Maybe maybe
            ? place.child(maybe.content(), "content")
            : place;
    CodeBlock whenNull = null;
    if (present.shape.presence().requiredAnnotation() != null
        || present.shape.nullTemplate() != null) {
      whenNull = ExplainEmitter.absent(present.shape);
    } else if (shape.presence().optional() && present.equals(place)) {
      decoder.add(".orNull()");
    }
    if (!present.shape.constraintsAgainstNull().isEmpty()) {
      whenNull = checks.explanations.whenNull(present);
    }
    return whenNull == null
        ? decoder.build()
        : decoder
            .add(
                "$Z.nullCheckedBy(this, $S)",
                checks.namedPlaces.add("null as " + present.name, whenNull))
            .build();
  }

  private CodeBlock planned(CheckedPlace place) {
    ParsePlan plan = ParsePlan.of(place.shape);
    TypeName erased = file.erasure(place.type);
    if (plan instanceof ParsePlan.Delegated delegated) {
      return delegated(place, delegated.nested());
    } else if (plan instanceof ParsePlan.Argument argument) {
      return CodeBlock.of(
          "fields.argument($L)$L",
          argument.parameter().index(),
          argument.parameter().cascades() ? "" : ".withoutValid()");
    } else if (plan instanceof ParsePlan.Wrapped wrapped) {
      return CodeBlock.of(
          "$T.optional($T.class,$W$L)",
          Decoders.class,
          erased,
          inner(place, wrapped.content(), "content"));
    } else if (plan instanceof ParsePlan.Entries map) {
      return CodeBlock.of(
          "$T.map($T.class,$W$L,$W$L)",
          Decoders.class,
          erased,
          inner(place, map.key(), "key"),
          inner(place, map.value(), "value"));
    } else if (plan instanceof ParsePlan.Array array) {
      if (!erased.equals(place.type)) {
        file.suppressForJavac("rawtypes");
      }
      return CodeBlock.of(
          "$T.array(new $T {},$W$L)",
          Decoders.class,
          erased,
          inner(place, array.element(), "element"));
    } else if (plan instanceof ParsePlan.Collection list) {
      return CodeBlock.of(
          "$T.collection($T.class,$W$L)",
          Decoders.class,
          erased,
          inner(place, list.element(), "element"));
    }
    return CodeBlock.of(
        plan instanceof ParsePlan.Constant ? "$T.ofEnum($T.values())" : "$T.of($T.class)",
        Decoders.class,
        erased);
  }

  private CodeBlock delegated(CheckedPlace place, Content.Nested nested) {
    CodeBlock arguments =
        nested.arguments().stream()
            .map(
                shape ->
                    CodeBlock.of(
                        "$L$L",
                        inner(place, shape, "argument"),
                        checks.needsValid(place.child(shape, "argument")) ? ".needingValid()" : ""))
            .collect(CodeBlock.joining(",$W"));
    return CodeBlock.of("$L.TYPE.decoder($L)", file.internalOf(nested), arguments);
  }

  // return new Order((String) values[0], (int) values[1]);
  private List<MethodSpec> construct() {
    CodeBlock values =
        IntStream.range(0, checks.components.size())
            .mapToObj(i -> file.cast(checks.components.get(i).type, CodeBlock.of("values[$L]", i)))
            .collect(CodeBlock.joining(",$W"));
    return file.genericHook(
        "construct",
        file.withWildcards(),
        List.of(ParameterSpec.builder(Object[].class, "values").build()),
        CodeBlock.builder().addStatement("return new $T($L)", file.type(), values).build());
  }
}
