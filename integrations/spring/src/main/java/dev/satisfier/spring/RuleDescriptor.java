package dev.satisfier.spring;

import dev.satisfier.annotation.Spec;
import jakarta.validation.ConstraintTarget;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.Payload;
import jakarta.validation.ValidationException;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.metadata.ValidateUnwrappedValue;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Describes a finding's rule to handlers that ask a violation for its annotation's type. */
record RuleDescriptor(Finding finding, String message) implements ConstraintDescriptor<Annotation> {
  /** Returns a stand-in that knows only its type, which is {@code Spec} for a rule with none. */
  @Override
  public Annotation getAnnotation() {
    Class<?> sibling = finding.jakartaAttributes() != null ? NotNull.class : Spec.class;
    String name =
        sibling.getPackageName() + "." + StringUtils.capitalize(finding.mismatch().code());
    ClassLoader loader = sibling.getClassLoader();
    Class<?> type =
        ClassUtils.isPresent(name, loader) ? ClassUtils.resolveClassName(name, loader) : Spec.class;
    return () -> type.asSubclass(Annotation.class);
  }

  @Override
  public String getMessageTemplate() {
    return message;
  }

  @Override
  public Set<Class<?>> getGroups() {
    return Set.of(Default.class);
  }

  @Override
  public Set<Class<? extends Payload>> getPayload() {
    return Set.of();
  }

  @Override
  public ConstraintTarget getValidationAppliesTo() {
    return ConstraintTarget.IMPLICIT;
  }

  @Override
  public List<Class<? extends ConstraintValidator<Annotation, ?>>> getConstraintValidatorClasses() {
    return List.of();
  }

  @Override
  public Map<String, Object> getAttributes() {
    return Map.copyOf(Objects.requireNonNullElse(finding.jakartaAttributes(), Map.of()));
  }

  @Override
  public Set<ConstraintDescriptor<?>> getComposingConstraints() {
    return Set.of();
  }

  @Override
  public boolean isReportAsSingleViolation() {
    return false;
  }

  @Override
  public ValidateUnwrappedValue getValueUnwrapping() {
    return ValidateUnwrappedValue.DEFAULT;
  }

  @Override
  public <U> U unwrap(Class<U> type) {
    throw new ValidationException("A satisfier's rule is no " + type.getName());
  }
}
