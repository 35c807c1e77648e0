package dev.satisfier.processor.emit.check;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.satisfier.processor.emit.source.Condition;
import dev.satisfier.processor.emit.source.GeneratedFile;
import dev.satisfier.processor.emit.source.GeneratedNames;
import dev.satisfier.processor.emit.source.JavaTypes;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.Presence;
import dev.satisfier.processor.model.Property;
import dev.satisfier.processor.model.TypeModel;
import dev.satisfier.processor.model.TypeRef;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.model.Variant;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The emitters of a type's checks, with the places that they share and the ways into nested values.
 */
public final class CheckEmitters {
  public final TestEmitter tests;
  public final ExplainEmitter explanations;
  public final NamedPlacesEmitter namedPlaces;
  public final InheritanceEmitter inheritance;

  /** The places of the stored properties, in their order. */
  public final List<CheckedPlace> components = new ArrayList<>();

  /** False if the type has errors. */
  final boolean sound;

  private final GeneratedFile file;
  private final ArgumentRulesEmitter argumentRules;
  private final IdentityHashMap<Property, CheckedPlace> places = new IdentityHashMap<>();
  private @Nullable CheckedPlace whole;

  public CheckEmitters(GeneratedFile file, boolean sound) {
    this.file = file;
    this.sound = sound;
    for (Property property : file.model.properties()) {
      CheckedPlace place =
          new CheckedPlace(file, property.shape(), property.name(), file.variable(property.name()));
      places.put(property, place);
      if (property.isStored()) {
        components.add(place);
      }
    }
    this.inheritance = new InheritanceEmitter(file, this);
    this.tests = new TestEmitter(file, this);
    this.explanations = new ExplainEmitter(file, this);
    this.namedPlaces = new NamedPlacesEmitter(file, this);
    this.argumentRules = new ArgumentRulesEmitter(file, this);
  }

  CheckedPlace placeOf(Property property) {
    return Objects.requireNonNull(places.get(property));
  }

  /** Returns a place that only a parser reads, such as a creator's parameter. */
  public CheckedPlace inputPlace(TypeShape shape, String name) {
    return new CheckedPlace(file, shape, name + "Input", file.variable(name));
  }

  /** Returns the condition that an {@code Omittable} or a {@code JsonNullable} has no value. */
  static Condition isOmitted(CheckedPlace place, Content.Omissible omissible) {
    return omissible.isJsonNullable()
        ? Condition.of("$N.isPresent()", place.variable).negate()
        : Condition.of("$N.isOmitted()", place.variable);
  }

  static CodeBlock valueOf(CheckedPlace place, Content.Omissible omissible) {
    return CodeBlock.of("$N.$N()", place.variable, omissible.isJsonNullable() ? "get" : "value");
  }

  /** Returns the place that stands for a sealed interface's value as a whole. */
  public CheckedPlace whole(Content.Variants members) {
    if (whole == null) {
      TypeModel model = file.model;
      TypeRef name =
          model
              .type()
              .with(
                  model.parameters().stream()
                      .<TypeRef>map(parameter -> new TypeRef.Variable(parameter.name()))
                      .toList());
      ValueType type = new ValueType(name, "", ValueType.Category.OTHER, "", List.of(), false);
      whole =
          new CheckedPlace(
              file,
              new TypeShape(type, "", Presence.REQUIRED, List.of(), members),
              model.type().simpleName(),
              file.self());
    }
    return whole;
  }

  /**
   * Returns a value, followed by the rules for the type arguments when nobody has said more about
   * them.
   */
  public CodeBlock withDefaultArguments(CodeBlock value) {
    return Stream.concat(
            Stream.of(value),
            IntStream.range(0, file.arguments().size()).mapToObj(this::defaultArgument))
        .collect(CodeBlock.joining(",$W"));
  }

  CodeBlock defaultArgument(int index) {
    return ArgumentRulesEmitter.bare(file.model.parameters().get(index).allowsNull());
  }

  /** Returns whether a type argument's rules count only where {@code @Valid} leads to them. */
  public boolean needsValid(CheckedPlace argument) {
    return file.model.needsValid() && !argument.usesArguments;
  }

  /** Returns the rules of a type argument, as they apply at one place. */
  CodeBlock rulesOf(Content.Parameter parameter) {
    return CodeBlock.of(
        parameter.cascades() ? "$N" : "$N.withoutValid()", file.arguments().get(parameter.index()));
  }

  /**
   * Like {@link #callSatisfier}, for a part of the value, which may be checked under other groups.
   */
  CodeBlock callNested(
      CheckedPlace place, Content.Nested nested, String method, CodeBlock value, String last) {
    return callSatisfier(place, nested, method, value, isPart(place) ? last + ".forParts()" : last);
  }

  /** Returns when nested values are left to another step of a sequence. */
  Condition skipsParts(CheckedPlace place, String scope) {
    return isPart(place) ? Condition.of("$L.skipsParts()", scope) : Condition.never();
  }

  private boolean isPart(CheckedPlace place) {
    return file.model.separatesParts() && !place.equals(whole);
  }

  // AddressSatisfier.Internal.holds(shipTo, scope)
  CodeBlock callSatisfier(
      CheckedPlace place, Content.Nested nested, String method, CodeBlock value, String last) {
    // A wildcard cannot be written as a type argument, so such a value is passed raw.
    List<TypeName> known =
        place.shape.type().name() instanceof TypeRef.Generic generic
                && generic.raw().equals(nested.type())
                && generic.arguments().stream().noneMatch(TypeRef.Wildcard.class::isInstance)
            ? generic.arguments().stream().map(JavaTypes::of).toList()
            : List.of();
    List<CodeBlock> arguments =
        new ArrayList<>(
            List.of(
                known.size() < nested.arguments().size()
                    ? file.castRaw(JavaTypes.of(nested.type()), value)
                    : value));
    nested
        .arguments()
        .forEach(argument -> arguments.add(argumentRules.of(place.child(argument, "argument"))));
    arguments.add(CodeBlock.of("$L", last));
    return CodeBlock.of(
        "$L.$L$N($L)",
        file.internalOf(nested),
        JavaTypes.typeArguments(known),
        method,
        CodeBlock.join(arguments, ",$W"));
  }

  /**
   * Returns a block for each member with a satisfier, given the statements for that member's value.
   */
  // if (payment instanceof Card theCard) { ... }
  CodeBlock forEachMember(
      CheckedPlace place,
      Content.Variants members,
      BiFunction<Content.Nested, CodeBlock, CodeBlock> statement) {
    // javac refuses the test where type arguments prove that it is false.
    boolean isGeneric =
        place.type instanceof ParameterizedTypeName || place.type instanceof TypeVariableName;
    CodeBlock tested =
        isGeneric ? CodeBlock.of("($T) $N", Object.class, place.variable) : place.value();
    CodeBlock.Builder code = CodeBlock.builder();
    for (Variant member : members.variants()) {
      Content.Nested nested = member.nested();
      if (nested != null) {
        String variable =
            file.otherVariable("the" + GeneratedNames.upper(member.type().simpleName()));
        code.beginControlFlow(
                "if ($L instanceof $T $N)", tested, JavaTypes.of(member.wild()), variable)
            .add(statement.apply(nested, CodeBlock.of("$N", variable)))
            .endControlFlow();
      }
    }
    return code.build();
  }

  // for (Line element : lines)
  CodeBlock loopOver(CheckedPlace container, CheckedPlace element) {
    return CodeBlock.of(
        "for ($T $N : $L)", element.type, element.variable, seenAs(container, Iterable.class));
  }

  // for (var entry : stock.entrySet())
  CodeBlock loopOverEntries(CheckedPlace map) {
    return CodeBlock.of("for (var entry : $L.entrySet())", seenAs(map, Map.class));
  }

  // (Map<String, Collection<Line>>) ((Multimap) lines).asMap()
  CodeBlock resultOf(CheckedPlace container, Content.View view) {
    return file.cast(
        JavaTypes.of(view.result().type().name()),
        CodeBlock.of(
            "($L).$N()",
            file.castRaw(JavaTypes.of(view.declaredBy()), container.value()),
            view.method()));
  }

  /** Casts a container whose own type is raw, hidden or otherwise vague about what it holds. */
  private CodeBlock seenAs(CheckedPlace container, Class<?> generic) {
    List<TypeName> held =
        container.shape.children().stream().map(part -> JavaTypes.of(part.type().name())).toList();
    boolean spellsOut =
        container.type instanceof ParameterizedTypeName own
            && own.rawType().packageName().startsWith("java.")
            && own.typeArguments().size() == held.size();
    if (spellsOut || container.type instanceof ArrayTypeName) {
      return container.value();
    }
    CodeBlock object =
        container.type.equals(ClassName.OBJECT)
            ? container.value()
            : CodeBlock.of("($T) $N", Object.class, container.variable);
    return CodeBlock.of(
        "($L)", file.cast(JavaTypes.parameterized(ClassName.get(generic), held), object));
  }
}
