package dev.satisfier.spring;

import dev.satisfier.Result;
import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.ValueText;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.validation.AbstractBindingResult;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DefaultMessageCodesResolver;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.MessageCodesResolver;
import org.springframework.validation.ObjectError;

/** Turns findings into the errors of a {@code BindingResult}. */
final class BindingErrors {
  private static final Set<String> NOT_ARGUMENTS = Set.of("message", "groups", "payload");

  private BindingErrors() {}

  /** Adds the findings, except where a value could not be bound and so has its error already. */
  static void add(List<Finding> findings, BindingResult errors, Wording wording) {
    List<String> unbound =
        errors.getFieldErrors().stream()
            .filter(FieldError::isBindingFailure)
            .map(FieldError::getField)
            .toList();
    for (Finding finding : findings) {
      String field = finding.route().field();
      if (unbound.stream().noneMatch(failed -> isWithin(failed, field))) {
        Object rejected = finding.isSecret() ? null : finding.mismatch().actual();
        errors.addError(errorOf(finding, field, rejected, errors, wording));
      }
    }
  }

  static ObjectError errorOf(
      Finding finding, String field, @Nullable Object rejected, Errors errors, Wording wording) {
    String name = errors.getObjectName();
    Annotation constraint = constraintOf(finding);
    String code =
        constraint == null
            ? finding.mismatch().code()
            : constraint.annotationType().getSimpleName();
    List<Object> arguments = new ArrayList<>();
    String[] labels =
        field.isEmpty() ? new String[] {name} : new String[] {name + "." + field, field};
    arguments.add(new Label(labels, labels[labels.length - 1]));
    arguments.addAll(
        constraint == null ? List.of(finding.mismatch().expected()) : attributesOf(constraint));
    String[] codes = codesOf(code, field, errors);
    String message = wording.of(finding.mismatch(), constraint);
    ObjectError error =
        field.isEmpty()
            ? new OfObject(name, codes, arguments.toArray(), message)
            : new OfField(name, field, rejected, false, codes, arguments.toArray(), message);
    error.wrap(finding);
    return error;
  }

  /** Returns the errors without the sensitive values that a converter or another validator kept. */
  static BindingResult withoutSecrets(BindingResult errors, ResolvableType type, Locale locale) {
    BindingResult safe = new BeanPropertyBindingResult(errors.getTarget(), errors.getObjectName());
    boolean changed = false;
    for (ObjectError error : errors.getAllErrors()) {
      Route route = routeOf(error, Route.ROOT, type, errors.getTarget());
      if (error instanceof FieldError exposed
          && !error.contains(Finding.class)
          && route.isSensitive()) {
        changed = true;
        safe.addError(hidden(exposed, route, errors, locale));
      } else {
        safe.addError(error);
      }
    }
    return changed ? safe : errors;
  }

  /** Returns the way to any error, whoever reported it. */
  static Route routeOf(
      ObjectError error, Route start, ResolvableType type, @Nullable Object target) {
    if (error.contains(Finding.class)) {
      return error.unwrap(Finding.class).route();
    }
    if (error.contains(Route.class)) {
      return error.unwrap(Route.class);
    }
    List<Object> segments = List.of();
    if (error.contains(ConstraintViolation.class)) {
      segments = segmentsOf(error.unwrap(ConstraintViolation.class).getPropertyPath());
    } else if (error instanceof FieldError atField) {
      segments = Route.segmentsOf(atField.getField());
    }
    return start.follow(segments, type, target);
  }

  /** Words a failed conversion. Spring's own text for one quotes the value. */
  static String describeUnbound(ObjectError error, Locale locale) {
    if (!error.contains(TypeMismatchException.class)) {
      return Reason.REQUIRED.message(locale);
    }
    return describe(error.unwrap(TypeMismatchException.class), locale);
  }

  static String describe(TypeMismatchException failure, Locale locale) {
    Result refusal = Finding.refusalIn(failure);
    if (refusal != null) {
      return refusal.mismatches().get(0).message(locale);
    }
    Class<?> type = Objects.requireNonNullElse(failure.getRequiredType(), Object.class);
    return (failure.getValue() == null ? Reason.REQUIRED : Reason.typeNamed(type.getSimpleName()))
        .message(locale);
  }

  private static FieldError hidden(FieldError error, Route route, Errors errors, Locale locale) {
    String field = route.field();
    FieldError hidden =
        new OfField(
            error.getObjectName(),
            field,
            null,
            error.isBindingFailure(),
            codesOf(Objects.requireNonNullElse(error.getCode(), "invalid"), field, errors),
            new Object[] {new Label(new String[] {field}, field)},
            error.isBindingFailure() ? describeUnbound(error, locale) : error.getDefaultMessage());
    hidden.wrap(route);
    return hidden;
  }

  private static List<Object> segmentsOf(jakarta.validation.Path path) {
    List<Object> segments = new ArrayList<>();
    boolean atParameter = false;
    for (jakarta.validation.Path.Node node : path) {
      // Spring reports an element of a parameter apart, with its index.
      if (node.isInIterable() && !atParameter) {
        Object key = node.getKey() == null ? "" : ValueText.ofKey(node.getKey(), Catalog.EMPTY);
        segments.add(Objects.requireNonNullElse(node.getIndex(), key));
      }
      if (node.getKind() == ElementKind.PROPERTY) {
        segments.add(node.getName());
      }
      atParameter = node.getKind() == ElementKind.PARAMETER;
    }
    return segments;
  }

  private static boolean isWithin(String field, String outer) {
    return field.startsWith(outer)
        && (field.length() == outer.length() || ".[".indexOf(field.charAt(outer.length())) >= 0);
  }

  private static String[] codesOf(String code, String field, Errors errors) {
    MessageCodesResolver codes =
        errors instanceof AbstractBindingResult bound
            ? bound.getMessageCodesResolver()
            : new DefaultMessageCodesResolver();
    return field.isEmpty()
        ? codes.resolveMessageCodes(code, errors.getObjectName())
        : codes.resolveMessageCodes(code, errors.getObjectName(), field, typeOf(field, errors));
  }

  private static @Nullable Class<?> typeOf(String field, Errors errors) {
    try {
      // Spring would parse a client's key, and grow collections on its way.
      return field.contains("[") ? null : errors.getFieldType(field);
    } catch (BeansException e) {
      return null;
    }
  }

  /** Returns the Jakarta constraint that failed, whose message codes an application may have. */
  private static @Nullable Annotation constraintOf(Finding finding) {
    String code = finding.mismatch().code();
    String name = code.equals("required") ? "NotNull" : code;
    return finding.route().steps().stream()
        .filter(step -> step.kind() == Route.Kind.PROPERTY)
        .reduce((outer, inner) -> inner)
        .map(Route.Step::property)
        .stream()
        .flatMap(Property::annotations)
        .filter(Property::isConstraint)
        .filter(constraint -> constraint.annotationType().getSimpleName().equalsIgnoreCase(name))
        .findFirst()
        .orElse(null);
  }

  /** Returns a constraint's attributes by name, as Spring passes them to a message. */
  private static List<Object> attributesOf(Annotation constraint) {
    Map<String, @Nullable Object> sorted =
        new TreeMap<>(AnnotationUtils.getAnnotationAttributes(constraint));
    sorted.keySet().removeAll(NOT_ARGUMENTS);
    return sorted.values().stream().<Object>map(Objects::requireNonNull).toList();
  }

  // In the three classes below the default message is final text, never a MessageFormat pattern.

  private static final class Label extends DefaultMessageSourceResolvable {
    private static final long serialVersionUID = 1L;

    Label(String[] codes, String text) {
      super(codes, text);
    }

    @Override
    public boolean shouldRenderDefaultMessage() {
      return false;
    }
  }

  private static final class OfObject extends ObjectError {
    private static final long serialVersionUID = 1L;

    OfObject(String name, String[] codes, Object[] arguments, String message) {
      super(name, codes, arguments, message);
    }

    @Override
    public boolean shouldRenderDefaultMessage() {
      return false;
    }
  }

  private static final class OfField extends FieldError {
    private static final long serialVersionUID = 1L;

    OfField(
        String name,
        String field,
        @Nullable Object rejected,
        boolean isUnbound,
        String[] codes,
        Object[] arguments,
        @Nullable String message) {
      super(name, field, rejected, isUnbound, codes, arguments, message);
    }

    @Override
    public boolean shouldRenderDefaultMessage() {
      return false;
    }
  }
}
