package dev.satisfier.processor.read.types;

import dev.satisfier.processor.model.AnnotationLiteral;
import dev.satisfier.processor.model.AnnotationUse;
import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.Observation.Unsupported.Feature;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.jakarta.JakartaAnnotations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a constraint's {@code ConstraintValidator} by the type of the value, as a provider does.
 */
final class ValidatorReader {
  private static final String VALIDATOR = "jakarta.validation.ConstraintValidator";
  private static final String TARGET =
      "jakarta.validation.constraintvalidation.SupportedValidationTarget";
  private static final ClassRef MODULE = ClassRef.of("dev.satisfier.jakarta", "CustomConstraint");

  /** What a validator names if it needs Hibernate Validator's own context. */
  private static final List<String> PROVIDERS_TYPES =
      List.of(
          "org.hibernate.validator.constraintvalidation",
          "org.hibernate.validator.internal.engine");

  private record Candidate(TypeElement validator, TypeMirror checks) {}

  private final RoundContext context;
  private final TypeBeingRead owner;

  ValidatorReader(RoundContext context, TypeBeingRead owner) {
    this.context = context;
    this.owner = owner;
  }

  /** Returns the rule, or null after noting why there is none. */
  Rule.@Nullable Validated ruleOf(
      AnnotationMirror annotation, AnnotationUse use, TypeMirror subject) {
    TypeElement validator = choose(Mirrors.elementOf(annotation.getAnnotationType()), subject);
    if (validator == null) {
      note(use, Feature.NO_VALIDATOR_FOR_TYPE, owner.valueTypes().of(subject).described());
      return null;
    }
    String obstacle = owner.valueTypes().obstacle(validator);
    String flaw =
        obstacle == null || ValueTypes.NO_PLAIN_CONSTRUCTOR.equals(obstacle) ? null : obstacle;
    if (Mirrors.lineageOf(validator).stream()
        .anyMatch(
            type ->
                PROVIDERS_TYPES.stream().anyMatch(name -> context.contents.mentions(type, name)))) {
      flaw = "it uses Hibernate Validator's own context";
    }
    if (flaw != null) {
      note(use, Feature.VALIDATOR_UNUSABLE, validator.getSimpleName().toString(), flaw);
      return null;
    } else if (context.satisfiers.lookUp(MODULE, owner.origin()) == null) {
      note(use, Feature.NO_JAKARTA_MODULE);
      return null;
    }
    AnnotationLiteral literal = literalOf(annotation, use);
    return literal == null
        ? null
        : new Rule.Validated(
            use.code(),
            literal,
            owner.names().classOf(validator),
            !validator.getTypeParameters().isEmpty(),
            obstacle == null);
  }

  /**
   * Returns the one validator for the most specific supertype of the value's, if there is just one.
   */
  private @Nullable TypeElement choose(TypeElement constraint, TypeMirror subject) {
    Types types = context.types;
    TypeMirror value =
        subject.getKind().isPrimitive()
            ? types.boxedClass(types.getPrimitiveType(subject.getKind())).asType()
            : types.erasure(subject);
    List<Candidate> fitting = new ArrayList<>();
    for (Object named :
        Mirrors.items(Mirrors.find(constraint, JakartaAnnotations.CONSTRAINT), "validatedBy")) {
      if (named instanceof DeclaredType type && checksElements(Mirrors.elementOf(type))) {
        TypeElement validator = Mirrors.elementOf(type);
        List<TypeMirror> arguments =
            context.hierarchy.argumentsOf((DeclaredType) validator.asType(), VALIDATOR);
        TypeMirror checks =
            arguments.size() == 2 ? types.erasure(arguments.get(1)) : context.object();
        if (types.isSubtype(value, checks)) {
          fitting.add(new Candidate(validator, checks));
        }
      }
    }
    List<Candidate> best =
        fitting.stream()
            .filter(
                one ->
                    fitting.stream().allMatch(other -> types.isSubtype(one.checks, other.checks)))
            .toList();
    return best.size() == 1 ? best.get(0).validator : null;
  }

  /** A validator may be only for the parameters of a method. */
  private static boolean checksElements(TypeElement validator) {
    AnnotationMirror target = Mirrors.find(validator, TARGET);
    return target == null
        || Mirrors.items(target, "value").stream()
            .anyMatch(kind -> kind.toString().endsWith("ANNOTATED_ELEMENT"));
  }

  private @Nullable AnnotationLiteral literalOf(AnnotationMirror annotation, AnnotationUse use) {
    TypeElement type = Mirrors.elementOf(annotation.getAnnotationType());
    Map<String, Object> written = new HashMap<>();
    context
        .elements
        .getElementValuesWithDefaults(annotation)
        .forEach(
            (method, value) -> written.put(method.getSimpleName().toString(), value.getValue()));
    List<AnnotationLiteral.Attribute> attributes = new ArrayList<>();
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      String name = method.getSimpleName().toString();
      Object value = valueOf(written.get(name), use.values().get(name), method.getReturnType());
      if (value == null
          || !owner.names().isVisible(type)
          || !owner.names().isExact(method.getReturnType())) {
        note(use, Feature.ATTRIBUTE_UNSPELLABLE, name);
        return null;
      }
      owner.names().noteUse(method);
      attributes.add(
          new AnnotationLiteral.Attribute(name, owner.names().of(method.getReturnType()), value));
    }
    // A class file lists them in another order than the source.
    attributes.sort(Comparator.comparing(AnnotationLiteral.Attribute::name));
    return new AnnotationLiteral(owner.names().classOf(type), List.copyOf(attributes));
  }

  /**
   * Returns a value as a literal has it, or null if generated code cannot spell it.
   *
   * @param stated the value as plain data, which {@code @OverridesAttribute} may have replaced
   */
  private @Nullable Object valueOf(
      @Nullable Object written, @Nullable Object stated, TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      List<?> items = stated instanceof List<?> all ? all : Collections.singletonList(stated);
      List<?> mirrors = written instanceof List<?> all ? all : Collections.singletonList(written);
      List<Object> values = new ArrayList<>();
      for (int i = 0; i < items.size(); i++) {
        Object mirror = i < mirrors.size() ? mirrors.get(i) : null;
        Object value =
            valueOf(
                mirror instanceof AnnotationValue item ? item.getValue() : mirror,
                items.get(i),
                ((ArrayType) type).getComponentType());
        if (value == null) {
          return null;
        }
        values.add(value);
      }
      return List.copyOf(values);
    } else if (type.getKind().isPrimitive()
        || Mirrors.nameOf(Mirrors.elementOf(type)).equals(String.class.getName())) {
      return stated;
    } else if (Mirrors.elementOf(type).getKind() == ElementKind.ENUM) {
      return new AnnotationLiteral.Constant(
          owner.names().classOf(Mirrors.elementOf(type)), String.valueOf(stated));
    }
    return written instanceof TypeMirror named
            && named.getKind() != TypeKind.VOID
            && Mirrors.textOf(named).equals(stated)
            && owner.names().isExact(named)
        ? owner.names().of(context.types.erasure(named))
        : null;
  }

  private void note(AnnotationUse use, Feature feature, String... details) {
    owner.note(
        new Observation.Unsupported(use.site(), feature, use.titleWithOrigin(), List.of(details)));
  }
}
