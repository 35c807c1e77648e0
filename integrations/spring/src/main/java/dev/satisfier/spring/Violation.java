package dev.satisfier.spring;

import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.ValueText;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.ValidationException;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.validation.ObjectError;

/** A finding in Jakarta Validation's form, which method validation and many handlers expect. */
final class Violation implements ConstraintViolation<Object> {
  /** The parameter of a method call that holds the checked value. */
  record Call(Object target, MethodParameter parameter, List<@Nullable Object> arguments) {}

  private final Finding finding;
  private final String message;
  private final @Nullable Object value;
  private final @Nullable Call call;

  Violation(Finding finding, Wording wording, @Nullable Object value, @Nullable Call call) {
    this.finding = finding;
    this.message = wording.of(finding.mismatch());
    this.value = value;
    this.call = call;
  }

  /** Returns the violation that an error was made from, whoever reported it. */
  static @Nullable ConstraintViolation<?> behind(ObjectError error) {
    return error.contains(ConstraintViolation.class)
        ? error.unwrap(ConstraintViolation.class)
        : null;
  }

  /** Returns the index of the parameter that a violation is in, or -1. */
  static int parameterOf(ConstraintViolation<?> violation) {
    for (Path.Node node : violation.getPropertyPath()) {
      if (node.getKind() == ElementKind.PARAMETER) {
        return node.as(Path.ParameterNode.class).getParameterIndex();
      }
    }
    return -1;
  }

  /** Returns the value that was validated: an argument, a method's result or a bean. */
  static @Nullable Object startOf(ConstraintViolation<?> violation) {
    int parameter = parameterOf(violation);
    Object result = violation.getExecutableReturnValue();
    return parameter >= 0
        ? violation.getExecutableParameters()[parameter]
        : result != null ? result : violation.getRootBean();
  }

  /** Returns the way to a violation from the value that was validated. */
  static Route routeOf(ConstraintViolation<?> violation) {
    if (violation instanceof Violation own) {
      return own.finding.route();
    }
    List<Object> segments = new ArrayList<>();
    for (Path.Node node : violation.getPropertyPath()) {
      if (node.isInIterable()) {
        Object key = node.getKey() == null ? "" : ValueText.ofKey(node.getKey(), TypeCatalog.EMPTY);
        segments.add(Objects.requireNonNullElse(node.getIndex(), key));
      }
      if (node.getKind() == ElementKind.PROPERTY) {
        segments.add(node.getName());
      }
    }
    // The path does not show a container that only the provider can open, so the owner may be lost.
    Object owner = violation.getLeafBean();
    Route route = Route.ROOT.follow(segments, ResolvableType.NONE, startOf(violation));
    return owner == null ? route : route.endingIn(owner.getClass());
  }

  Finding finding() {
    return finding;
  }

  @Override
  public String getMessage() {
    return message;
  }

  @Override
  public String getMessageTemplate() {
    return message;
  }

  @Override
  public @Nullable Object getRootBean() {
    return call != null ? call.target() : value;
  }

  @Override
  @SuppressWarnings("unchecked") // It is the class of the root bean.
  public Class<Object> getRootBeanClass() {
    Object root = getRootBean();
    return (Class<Object>) (root == null ? Object.class : root.getClass());
  }

  @Override
  public @Nullable Object getLeafBean() {
    return value;
  }

  @Override
  public Object @Nullable [] getExecutableParameters() {
    return call == null ? null : call.arguments().toArray();
  }

  @Override
  public @Nullable Object getExecutableReturnValue() {
    return null;
  }

  @Override
  public Path getPropertyPath() {
    return ViolationPath.of(call == null ? null : call.parameter(), finding.route(), value);
  }

  @Override
  public @Nullable Object getInvalidValue() {
    return finding.rejectedValue();
  }

  @Override
  public ConstraintDescriptor<?> getConstraintDescriptor() {
    return new RuleDescriptor(finding, message);
  }

  @Override
  public <U> U unwrap(Class<U> type) {
    throw new ValidationException("A satisfier's violation is no " + type.getName());
  }

  @Override
  public String toString() {
    return getPropertyPath() + ": " + message;
  }
}
