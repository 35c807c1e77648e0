package dev.satisfier.spring;

import dev.satisfier.Result;
import dev.satisfier.internal.message.Reason;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.constraints.NotNull;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.core.ResolvableType;
import org.springframework.util.StringUtils;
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
  private static final Set<String> WITH_TEXT_ATTRIBUTES =
      Set.of("DecimalMin", "DecimalMax", "Pattern", "Email");

  private BindingErrors() {}

  /** Adds the findings, except where a value could not be bound and so has its error already. */
  static void add(List<Finding> findings, Errors errors, Wording wording) {
    if (findings.isEmpty()) {
      return;
    }
    List<String> unbound =
        errors.getFieldErrors().stream()
            .filter(FieldError::isBindingFailure)
            .map(FieldError::getField)
            .toList();
    Object target = errors instanceof BindingResult bound ? bound.getTarget() : null;
    BindingResult added = new BeanPropertyBindingResult(target, errors.getObjectName());
    for (Finding finding : findings) {
      String field = finding.route().field();
      if (unbound.stream().noneMatch(failed -> isWithin(failed, errors.getNestedPath() + field))) {
        Violation violation = new Violation(finding, wording, target, null);
        added.addError(errorOf(violation, field, finding.rejectedValue(), errors));
      }
    }
    errors.addAllErrors(added);
  }

  /** Makes the error for a field, which is named from the errors' nested path. */
  static ObjectError errorOf(
      Violation violation, String below, @Nullable Object rejected, Errors errors) {
    String name = errors.getObjectName();
    String field = StringUtils.trimTrailingCharacter(errors.getNestedPath() + below, '.');
    Finding finding = violation.finding();
    Map<String, String> attributes = finding.jakartaAttributes();
    String code = codeOf(finding, attributes != null);
    List<Object> arguments = new ArrayList<>();
    String[] labels =
        field.isEmpty() ? new String[] {name} : new String[] {name + "." + field, field};
    arguments.add(new Label(labels, labels[labels.length - 1]));
    if (attributes == null) {
      arguments.add(finding.mismatch().expected());
    } else {
      attributes.values().forEach(attribute -> arguments.add(argumentOf(code, attribute)));
    }
    String[] codes = codesOf(code, field, errors);
    String message = violation.getMessage();
    ObjectError error =
        field.isEmpty()
            ? new OfObject(name, codes, arguments.toArray(), message)
            : new OfField(name, field, rejected, false, codes, arguments.toArray(), message);
    error.wrap(violation);
    return error;
  }

  /** Returns another validator's error with no rejected value, and no map's key in its codes. */
  static FieldError withoutValue(
      FieldError error, String field, @Nullable String message, Errors errors) {
    ConstraintViolation<?> violation = Violation.behind(error);
    List<Object> arguments = new ArrayList<>(List.of(new Label(new String[] {field}, field)));
    if (violation != null && error.getArguments() != null) {
      // The rest are the constraint's attributes. Any other error may have the value among them.
      Arrays.stream(error.getArguments()).skip(1).forEach(arguments::add);
    }
    FieldError hidden =
        new OfField(
            error.getObjectName(),
            field,
            null,
            error.isBindingFailure(),
            codesOf(Objects.requireNonNullElse(error.getCode(), "invalid"), field, errors),
            arguments.toArray(),
            message);
    if (violation != null) {
      hidden.wrap(violation);
    }
    return hidden;
  }

  /** Returns whether an error was made here, and so holds no secret. */
  static boolean isSafe(ObjectError error) {
    return error instanceof OfField || error instanceof OfObject;
  }

  /** Returns the way to any error from the value that was validated, whoever reported it. */
  static Route routeOf(ObjectError error, ResolvableType type, @Nullable Object target) {
    ConstraintViolation<?> violation = Violation.behind(error);
    if (violation != null
        && (violation instanceof Violation
            || violation.getExecutableParameters() != null
            || (target != null && Violation.startOf(violation) == target))) {
      return Violation.routeOf(violation);
    }
    List<Object> segments =
        error instanceof FieldError at ? Route.segmentsOf(at.getField()) : List.of();
    return Route.ROOT.follow(segments, type, target);
  }

  /** Words a failed conversion. Spring's own text for one quotes the value. */
  static String describeUnbound(ObjectError error, Locale locale) {
    if (!error.contains(TypeMismatchException.class)) {
      return Reason.REQUIRED.message(locale);
    }
    return describe(error.unwrap(TypeMismatchException.class), locale);
  }

  private static String describe(TypeMismatchException failure, Locale locale) {
    Result refusal = Finding.refusalIn(failure);
    if (refusal != null) {
      return refusal.mismatches().get(0).message(locale);
    }
    Class<?> type = Objects.requireNonNullElse(failure.getRequiredType(), Object.class);
    return (failure.getValue() == null ? Reason.REQUIRED : Reason.typeNamed(type.getSimpleName()))
        .message(locale);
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
      return field.contains("[") || !errors.getNestedPath().isEmpty()
          ? null
          : errors.getFieldType(field);
    } catch (BeansException e) {
      return null;
    }
  }

  /**
   * A Jakarta constraint keeps Spring's code for it, for which an application may have messages.
   */
  private static String codeOf(Finding finding, boolean isJakarta) {
    String code = finding.mismatch().code();
    if (!code.equals("required")) {
      return isJakarta ? StringUtils.capitalize(code) : code;
    }
    // Our own rule on null reports before @NotNull does.
    boolean saysNotNull =
        finding.route().steps().stream()
            .filter(step -> step.kind() == Route.Kind.PROPERTY)
            .reduce((outer, inner) -> inner)
            .map(Route.Step::property)
            .stream()
            .flatMap(Property::annotations)
            .anyMatch(NotNull.class::isInstance);
    return saysNotNull ? NotNull.class.getSimpleName() : code;
  }

  /** Returns an attribute as Spring passes it to a message, where a number may have a format. */
  private static Object argumentOf(String code, String attribute) {
    Long number = WITH_TEXT_ATTRIBUTES.contains(code) ? null : longOf(attribute);
    return number != null ? number : attribute;
  }

  private static @Nullable Long longOf(String text) {
    try {
      Long number = Long.valueOf(text);
      return number.toString().equals(text) ? number : null;
    } catch (NumberFormatException e) {
      return null;
    }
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

    /** Leaves out a code that is the field's own name: the entry for "email" is then its label. */
    @Override
    public String[] getCodes() {
      String name = StringUtils.unqualify(getField());
      return Arrays.stream(Objects.requireNonNull(super.getCodes()))
          .filter(code -> !code.equals(name))
          .toArray(String[]::new);
    }

    @Override
    public boolean shouldRenderDefaultMessage() {
      return false;
    }
  }
}
