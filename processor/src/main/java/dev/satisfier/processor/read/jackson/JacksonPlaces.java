package dev.satisfier.processor.read.jackson;

import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.MemberTag;
import dev.satisfier.processor.model.ParseHint;
import dev.satisfier.processor.model.ParsePlan;
import dev.satisfier.processor.model.SourceSite;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.processor.model.UserFunction;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.read.elements.ComponentDeclaration;
import dev.satisfier.processor.read.elements.Mirrors;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Turns the annotations of one property into hints on the places in its type. */
final class JacksonPlaces {
  private final InputTypes reading;
  private final JacksonAnnotations annotations;
  private final String property;
  private final SourceSite site;

  /** Takes the property's name with that of its record, as in "Order.price". */
  JacksonPlaces(
      InputTypes reading, JacksonAnnotations annotations, String property, SourceSite site) {
    this.reading = reading;
    this.annotations = annotations;
    this.property = property;
    this.site = site;
  }

  /**
   * Returns the first of some attributes of {@code @JsonDeserialize} that names a class, with its
   * annotation.
   */
  static @Nullable String firstNamed(JacksonAnnotations annotations, String... attributes) {
    for (String attribute : attributes) {
      if (named(annotations, attribute) != null) {
        return "@JsonDeserialize(" + attribute + ")";
      }
    }
    return null;
  }

  private static @Nullable TypeElement named(JacksonAnnotations annotations, String attribute) {
    TypeElement type = JacksonAnnotations.named(annotations.first("JsonDeserialize"), attribute);
    String same =
        switch (attribute) {
          case "as" -> "value";
          case "contentAs" -> "content";
          case "keyAs" -> "keys";
          default -> "";
        };
    return type != null
        ? type
        : JacksonAnnotations.named(annotations.first("JsonDeserializeAs"), same);
  }

  TypeShape addedTo(TypeShape whole) {
    if (annotations.isEmpty()) {
      return formatted(whole);
    }
    TypeShape shape = hasParseWith(whole) ? whole : deserialized(whole);
    String unsupported =
        annotations.anyOf("JsonIdentityInfo", "JsonTypeIdResolver", "JsonTypeResolver");
    shape = placed(formatted(unsupported == null ? shape : unhonoured(shape, unsupported)));
    if (shape.hint(ParseHint.Unwrapped.class) != null) {
      return shape;
    }
    AnnotationMirror required = annotations.first("JsonProperty");
    String isRequired = JacksonAnnotations.constant(required, "isRequired");
    boolean needsKey =
        isRequired.equals("TRUE")
            || (!isRequired.equals("FALSE")
                && Boolean.TRUE.equals(Mirrors.written(required, "required")));
    return withNulls(needsKey ? shape.plus(ParseHint.Flag.NEEDS_KEY) : shape, "nulls");
  }

  /**
   * Returns whether our own annotation makes a place's value, or that of the Optional or the like
   * there.
   */
  private static boolean hasParseWith(TypeShape place) {
    TypeShape value = place.content().onlyValue();
    return place.converter() != null || (value != null && hasParseWith(value));
  }

  /** Adds the converters and the subtypes that {@code @JsonDeserialize} names. */
  private TypeShape deserialized(TypeShape whole) {
    List<TypeShape> parts = whole.children();
    String unsupported = firstNamed(annotations, "using", "builder");
    if (unsupported == null && !parts.isEmpty() && !hasParseWith(parts.get(parts.size() - 1))) {
      unsupported = firstNamed(annotations, "contentUsing");
    }
    if (unsupported == null && !parts.isEmpty() && !hasParseWith(parts.get(0))) {
      unsupported = firstNamed(annotations, "keyUsing");
    }
    if (unsupported != null) {
      return unhonoured(whole, unsupported);
    }
    TypeShape shape = converted(whole, "converter", "as");
    UserFunction converter = shape.converter();
    return converter == null
        ? withContentConverted(shape)
        : shape.plus(
            new ParseHint.Converted(converter.from(withContentConverted(converter.source()))));
  }

  private TypeShape withContentConverted(TypeShape shape) {
    Content content = shape.content();
    if (content instanceof Content.Entries entries) {
      return shape.with(
          shape.constraints(),
          new Content.Entries(
              converted(entries.key(), "", "keyAs"),
              converted(entries.value(), "contentConverter", "contentAs")));
    }
    return content instanceof Content.Nested
        ? shape
        : shape.with(
            shape.constraints(),
            content.map(part -> converted(part, "contentConverter", "contentAs")));
  }

  private TypeShape converted(TypeShape place, String converterAttribute, String subtypeAttribute) {
    TypeElement converter = named(annotations, converterAttribute);
    TypeElement subtype = named(annotations, subtypeAttribute);
    if (hasParseWith(place)
        || (converter == null
            && (subtype == null || Mirrors.nameOf(subtype).equals(place.type().className())))) {
      return place;
    }
    String annotation =
        "@JsonDeserialize(" + (converter != null ? converterAttribute : subtypeAttribute) + ")";
    // A converter would bypass our own annotations on the parts of its result.
    UserFunction function =
        place.content() instanceof Content.Omissible
                || (converter != null
                    && place.children().stream().anyMatch(TypeShape::hasOwnParseHint))
            ? null
            : converter != null
                ? reading.converterOf(
                    converter, reading.mirrorOf(place), place.where(), on(annotation))
                : asSubtype(place, Objects.requireNonNull(subtype), on(annotation));
    return function == null
        ? unhonoured(place, annotation)
        : place.plus(new ParseHint.Converted(function));
  }

  /** Reads a {@code List<Line>} as a {@code LinkedList<Line>}, say. */
  private @Nullable UserFunction asSubtype(
      TypeShape place, TypeElement subtype, String annotation) {
    TypeMirror declared = reading.mirrorOf(place);
    List<? extends TypeMirror> arguments =
        subtype.getTypeParameters().isEmpty() ? List.of() : Mirrors.partsOf(declared);
    if (arguments.size() != subtype.getTypeParameters().size()) {
      return null;
    }
    TypeMirror type =
        reading.types().getDeclaredType(subtype, arguments.toArray(new TypeMirror[0]));
    if (!reading.types().isSubtype(type, declared) || !reading.names().isExact(type)) {
      return null;
    }
    TypeShape source = reading.shapeOf(type, place.where());
    boolean isContainer =
        place.content() instanceof Content.Elements || place.content() instanceof Content.Entries;
    return new UserFunction(
        UserFunction.Call.NONE,
        ClassRef.OBJECT,
        false,
        "",
        isContainer ? source.with(List.of(), place.content()) : source,
        annotation);
  }

  /**
   * Adds what holds at every depth of a container: formats, names of members and of constants, and
   * null as content.
   */
  private TypeShape formatted(TypeShape shape) {
    UserFunction converter = shape.converter();
    Content content = shape.content();
    if (converter != null) {
      JacksonPlaces reader = converter.jacksonAnnotation() == null ? plain() : this;
      return shape.plus(
          new ParseHint.Converted(converter.from(reader.formatted(converter.source()))));
    } else if (content instanceof Content.Entries entries) {
      return shape.with(
          shape.constraints(),
          new Content.Entries(
              ofKey(entries.key()), withNulls(formatted(entries.value()), "contentNulls")));
    } else if (content instanceof Content.Elements elements) {
      TypeShape list =
          shape.with(
              shape.constraints(),
              new Content.Elements(withNulls(formatted(elements.element()), "contentNulls")));
      return new JacksonFormat(annotations).has("ACCEPT_SINGLE_VALUE_AS_ARRAY")
          ? list.plus(ParseHint.Flag.SINGLE)
          : list;
    } else if (content.onlyValue() != null) {
      return shape.with(shape.constraints(), content.map(this::formatted));
    } else if (content instanceof Content.Nested) {
      return ofNested(shape.with(shape.constraints(), content.map(plain()::formatted)));
    } else if (JacksonSubtypes.hasTypeId(annotations)) {
      return unhonoured(shape, "@JsonTypeInfo");
    } else if (content instanceof Content.Parameter) {
      return annotations.first("JsonFormat") == null ? shape : unhonoured(shape, "@JsonFormat");
    } else if (isEnum(shape)) {
      return new EnumNames(elementOf(shape), reading).addedTo(shape, annotations, false, site);
    }
    ParseHint hint =
        annotations.first("JsonFormat") == null
            ? null
            : new JacksonFormat(annotations).ofScalar(shape.type(), on("@JsonFormat"));
    return hint == null ? shape : shape.plus(hint);
  }

  private boolean isEnum(TypeShape shape) {
    return shape.type().is(ValueType.Category.ENUM)
        && reading.mirrorOf(shape).getKind() == TypeKind.DECLARED;
  }

  private TypeShape ofKey(TypeShape key) {
    return key.converter() == null && isEnum(key)
        ? new EnumNames(elementOf(key), reading).addedTo(key, JacksonAnnotations.NONE, true, site)
        : plain().formatted(key);
  }

  private TypeShape ofNested(TypeShape shape) {
    if (annotations.isEmpty()) {
      return shape;
    }
    TypeElement type = elementOf(shape);
    if (new JacksonFormat(annotations).shape().equals("ARRAY")) {
      return unhonoured(shape, "@JsonFormat");
    } else if (Mirrors.isRecord(type)) {
      return JacksonSubtypes.hasTypeId(annotations) ? unhonoured(shape, "@JsonTypeInfo") : shape;
    }
    AnnotationMirror info = annotations.first("JsonTypeInfo");
    if (info == null) {
      return shape;
    }
    MemberTag tag = JacksonSubtypes.tagOf(info, type);
    return tag == null
        ? unhonoured(shape, JacksonSubtypes.titleOf(info))
        : shape.plus(new ParseHint.Tagged(tag, JacksonSubtypes.namesOn(annotations, type)));
  }

  /** Adds where in its object the property is found, if that is not just its key. */
  private TypeShape placed(TypeShape shape) {
    ParsePlan plan = ParsePlan.of(shape, true);
    if (annotations.isOn("JsonAnySetter", "enabled")) {
      return plan instanceof ParsePlan.Entries
          ? shape.plus(ParseHint.Flag.OTHER_KEYS)
          : unhonoured(shape, "@JsonAnySetter");
    } else if (JacksonAnnotations.constant(annotations.first("JsonTypeInfo"), "include")
        .equals("EXTERNAL_PROPERTY")) {
      ParseHint.Tagged tagged = shape.hint(ParseHint.Tagged.class);
      return tagged == null
          ? unhonoured(shape, "@JsonTypeInfo")
          : shape.plus(new ParseHint.TaggedBeside(tagged.tag().key()));
    } else if (!annotations.isOn("JsonUnwrapped", "enabled")
        || plan instanceof ParsePlan.Scalar
        || plan instanceof ParsePlan.Constant
        || plan instanceof ParsePlan.Collection
        || plan instanceof ParsePlan.Array
        || plan instanceof ParsePlan.Entries) {
      // Jackson unwraps only objects with properties.
      return shape;
    }
    AnnotationMirror unwrapped = annotations.first("JsonUnwrapped");
    return plan instanceof ParsePlan.Delegated
            && !shape.has(ParseHint.Flag.BARE)
            && canBeUnwrapped(elementOf(shape), List.of())
        ? shape.plus(
            new ParseHint.Unwrapped(
                JacksonAnnotations.text(unwrapped, "prefix"),
                JacksonAnnotations.text(unwrapped, "suffix")))
        : unhonoured(shape, "@JsonUnwrapped");
  }

  /** Returns whether a type has a fixed set of keys, given the records that it is unwrapped in. */
  private boolean canBeUnwrapped(TypeElement type, List<TypeElement> around) {
    if (!Mirrors.isRecord(type) || around.contains(type)) {
      return false;
    }
    List<TypeElement> path = Stream.concat(around.stream(), Stream.of(type)).toList();
    return ComponentDeclaration.allOf(type, reading.types()).stream()
        .allMatch(
            component -> {
              JacksonAnnotations inner = JacksonAnnotations.on(component.members());
              return !inner.isOn("JsonAnySetter", "enabled")
                  && !(inner.isOn("JsonUnwrapped", "enabled")
                      && component.type().getKind() == TypeKind.DECLARED
                      && !canBeUnwrapped(Mirrors.elementOf(component.type()), path));
            });
  }

  private TypeShape withNulls(TypeShape place, String attribute) {
    String nulls = JacksonAnnotations.constant(annotations.first("JsonSetter"), attribute);
    return nulls.isEmpty()
        ? place
        : JacksonNulls.addedTo(place, nulls, on("@JsonSetter(" + attribute + ")"));
  }

  /** Returns the reader for a part that the property's annotations do not reach. */
  private JacksonPlaces plain() {
    return new JacksonPlaces(reading, JacksonAnnotations.NONE, property, site);
  }

  private TypeElement elementOf(TypeShape place) {
    return Mirrors.elementOf(reading.mirrorOf(place));
  }

  private TypeShape unhonoured(TypeShape place, String annotation) {
    return place.plus(new ParseHint.Unhonoured(on(annotation)));
  }

  private String on(String annotation) {
    return annotation + " on " + property;
  }
}
