package dev.satisfier.processor.emit.parse;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.satisfier.internal.value.ContainerType;
import dev.satisfier.processor.emit.check.CheckEmitters;
import dev.satisfier.processor.emit.check.CheckedPlace;
import dev.satisfier.processor.emit.check.ExplainEmitter;
import dev.satisfier.processor.emit.source.GeneratedFile;
import dev.satisfier.processor.emit.source.GeneratedNames;
import dev.satisfier.processor.emit.source.JavaTypes;
import dev.satisfier.processor.model.ConstraintKind;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.ParseHint;
import dev.satisfier.processor.model.ParsePlan;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.processor.model.UserFunction;
import dev.satisfier.support.Decoder;
import dev.satisfier.support.Decoders;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;

/**
 * Writes the {@link ParsePlan} of a place as a decoder.
 *
 * <pre>
 * Decoders.collection(List.class, Decoders.of(String.class).trimmed()).orNull()
 * </pre>
 */
final class DecoderEmitter {
  private final GeneratedFile file;
  private final CheckEmitters checks;
  private final FunctionCalls functions;
  private final CodeBlock.Builder body;
  private final boolean callsJacksonCode;
  private final IdentityHashMap<CheckedPlace, CodeBlock> innerDecoders = new IdentityHashMap<>();

  /** {@code body} gets the declarations that a decoder needs before it. */
  DecoderEmitter(
      GeneratedFile file,
      CheckEmitters checks,
      FunctionCalls functions,
      CodeBlock.Builder body,
      boolean callsJacksonCode) {
    this.file = file;
    this.checks = checks;
    this.functions = functions;
    this.body = body;
    this.callsJacksonCode = callsJacksonCode;
  }

  /** Returns whether a place has rules that the decoders of its parts do not check. */
  boolean hasOwnCheck(TypeShape shape) {
    if (isConverted(shape)) {
      return shape.hasRules();
    }
    // An Omittable that has been parsed is never null.
    return shape.content() instanceof Content.Omissible
        ? shape.constraints().stream()
            .anyMatch(constraint -> constraint.kind() != ConstraintKind.JAKARTA_NOT_NULL)
        : !shape.constraints().isEmpty();
  }

  private boolean isConverted(TypeShape shape) {
    return shape.converter() != null
        && ParsePlan.of(shape, callsJacksonCode) instanceof ParsePlan.Converted;
  }

  /** Returns the decoder of a place with what null means there, but without its constraints. */
  CodeBlock withPresence(CheckedPlace place) {
    TypeShape shape = place.shape;
    CodeBlock.Builder decoder = planned(place).toBuilder().add(HintCalls.onDecoder(shape));
    if (place.type.isPrimitive() || shape.content() instanceof Content.Omissible) {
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
    } else if (present.equals(place) ? shape.presence().optional() : isConverted(shape)) {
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

  /**
   * Returns a decoder that knows only the empty value of a type, for a component that is never
   * read.
   */
  CodeBlock ofUnset(CheckedPlace place) {
    CodeBlock plain = of(place.type.isPrimitive() ? place.type : ClassName.OBJECT);
    if (place.shape.content() instanceof Content.Omissible omissible) {
      return omissible(omissible, plain);
    }
    return place.shape.content() instanceof Content.Maybe ? optional(place, plain) : plain;
  }

  /**
   * Returns the arguments for a {@code @Default}. It is written as Java spells the value, so where
   * the input has another form, it needs a decoder of its own.
   */
  CodeBlock ofDefault(CheckedPlace place, String text) {
    TypeShape value = place.shape;
    boolean hasOtherForm = hasOtherForm(value);
    while (value.content().onlyValue() != null) {
      value = Objects.requireNonNull(value.content().onlyValue());
      hasOtherForm |= hasOtherForm(value);
    }
    if (ParsePlan.of(value, false) instanceof ParsePlan.Converted converted) {
      value = converted.function().source();
      hasOtherForm |= hasOtherForm(value);
    }
    Object tree =
        value.content() instanceof Content.Entries
            ? Map.of()
            : value.content() instanceof Content.Elements ? List.of() : text;
    return hasOtherForm
        ? CodeBlock.of("$L,$W$L", HintCalls.tree(tree), asInJava(place))
        : HintCalls.tree(tree);
  }

  private static boolean hasOtherForm(TypeShape shape) {
    UserFunction converter = shape.converter();
    return (converter != null && converter.jacksonAnnotation() != null)
        || shape.hint(ParseHint.Time.class) != null
        || shape.hint(ParseHint.Constants.class) != null;
  }

  private CodeBlock asInJava(CheckedPlace place) {
    ParsePlan plan = ParsePlan.of(place.shape, false);
    if (plan instanceof ParsePlan.Converted converted) {
      return converted(
          place,
          converted.function(),
          asInJava(place.child(converted.function().source(), "source")));
    } else if (plan instanceof ParsePlan.Wrapped wrapped) {
      return optional(place, asInJava(place.child(wrapped.content(), "content")));
    } else if (plan instanceof ParsePlan.Omissible given) {
      return omissible(
          given.omissible(), asInJava(place.child(given.omissible().content(), "value")));
    } else if (plan instanceof ParsePlan.Constant) {
      return CodeBlock.of("$T.ofEnum($T.values())", Decoders.class, file.erasure(place.type));
    }
    // A default container is empty.
    return plan.parts().isEmpty()
        ? of(file.erasure(place.type))
        : container(place, plan, (shape, role) -> of(ClassName.OBJECT));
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
      if (hasOwnCheck(shape)) {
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

  private CodeBlock planned(CheckedPlace place) {
    ParsePlan plan = ParsePlan.of(place.shape, callsJacksonCode);
    TypeName erased = file.erasure(place.type);
    if (plan instanceof ParsePlan.Scalar) {
      ParseHint.Time time = place.shape.hint(ParseHint.Time.class);
      return time == null
          ? of(erased)
          : CodeBlock.of(
              "$T.ofTime($T.class,$W$L)", Decoders.class, erased, HintCalls.format(time));
    } else if (plan instanceof ParsePlan.Constant) {
      return constant(place, erased);
    } else if (plan instanceof ParsePlan.Delegated delegated) {
      return delegated(place, delegated.nested());
    } else if (plan instanceof ParsePlan.Argument argument) {
      return CodeBlock.of(
          "fields.argument($L)$L",
          argument.parameter().index(),
          argument.parameter().cascades() ? "" : ".withoutValid()");
    } else if (plan instanceof ParsePlan.Wrapped wrapped) {
      return optional(place, inner(place, wrapped.content(), "content"));
    } else if (plan instanceof ParsePlan.Omissible given) {
      return omissible(given.omissible(), inner(place, given.omissible().content(), "value"));
    } else if (plan instanceof ParsePlan.Converted converted) {
      return converted(
          place, converted.function(), inner(place, converted.function().source(), "source"));
    }
    return container(place, plan, (shape, role) -> inner(place, shape, role));
  }

  private CodeBlock container(
      CheckedPlace place, ParsePlan plan, BiFunction<TypeShape, String, CodeBlock> part) {
    TypeName erased = file.erasure(place.type);
    TypeShape first = plan.parts().get(0);
    if (plan instanceof ParsePlan.Array) {
      if (!erased.equals(place.type)) {
        file.suppressForJavac("rawtypes");
      }
      return CodeBlock.of(
          "$T.array(new $T {},$W$L)", Decoders.class, erased, part.apply(first, "element"));
    }
    boolean isOfEnum =
        Objects.requireNonNull(ContainerType.named(place.shape.type().className())).isOfEnum();
    TypeName named = isOfEnum ? JavaTypes.of(first.type().name()) : erased;
    if (plan instanceof ParsePlan.Entries map) {
      return CodeBlock.of(
          "$T.$N($T.class,$W$L,$W$L)",
          Decoders.class,
          isOfEnum ? "enumMap" : "map",
          named,
          part.apply(first, "key"),
          part.apply(map.value(), "value"));
    }
    return CodeBlock.of(
        "$T.$N($T.class,$W$L)",
        Decoders.class,
        isOfEnum ? "enumSet" : "collection",
        named,
        part.apply(first, "element"));
  }

  private static CodeBlock of(TypeName scalar) {
    return CodeBlock.of("$T.of($T.class)", Decoders.class, scalar);
  }

  private CodeBlock optional(CheckedPlace place, CodeBlock content) {
    return CodeBlock.of(
        "$T.optional($T.class,$W$L)", Decoders.class, file.erasure(place.type), content);
  }

  private CodeBlock omissible(Content.Omissible omissible, CodeBlock content) {
    return omissible.isJsonNullable()
        ? CodeBlock.of(
            "$T.jsonNullable($T.undefined(),$W$L,$W$L)",
            Decoders.class,
            JavaTypes.of(Content.Omissible.JSON_NULLABLE),
            functions.ofJsonNullable(),
            content)
        : CodeBlock.of("$T.omittable($L)", Decoders.class, content);
  }

  private CodeBlock converted(CheckedPlace place, UserFunction function, CodeBlock source) {
    return CodeBlock.of(
        "$L$Z.convertedTo($T.class,$W$L)",
        source,
        file.erasure(place.type),
        functions.of(function));
  }

  private CodeBlock constant(CheckedPlace place, TypeName type) {
    ParseHint.Constants constants = place.shape.hint(ParseHint.Constants.class);
    if (constants == null) {
      return CodeBlock.of("$T.ofEnum($T.values())", Decoders.class, type);
    }
    CodeBlock keys = HintCalls.keys(type, constants, functions);
    UserFunction factory = constants.factory();
    return factory == null
        ? CodeBlock.of("$T.ofEnum($L)", Decoders.class, keys)
        : CodeBlock.of(
            "$T.ofEnum($L,$W$L,$W$L)",
            Decoders.class,
            keys,
            inner(place, factory.source(), "source"),
            functions.of(factory));
  }

  CodeBlock delegated(CheckedPlace place, Content.Nested nested) {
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
}
