package dev.satisfier.jakarta;

import dev.satisfier.support.Scope;
import jakarta.validation.ClockProvider;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.ConstraintValidatorContext.ConstraintViolationBuilder;
import jakarta.validation.ValidationException;
import java.util.ArrayList;
import java.util.List;

/** Collects what a validator reports in one call. */
final class Violations implements ConstraintValidatorContext {
  /** A message, and the names and indexes that lead to its place from the checked value. */
  record Violation(String text, List<Object> path) {}

  private final String template;
  private final Scope scope;
  private final List<Violation> added = new ArrayList<>(0);
  private boolean hasDefault = true;

  Violations(String template, Scope scope) {
    this.template = template;
    this.scope = scope;
  }

  List<Violation> all() {
    List<Violation> all = new ArrayList<>(added);
    if (hasDefault) {
      all.add(0, new Violation(template, List.of()));
    }
    return all.stream().distinct().toList();
  }

  void add(Violation violation) {
    added.add(violation);
  }

  @Override
  public void disableDefaultConstraintViolation() {
    hasDefault = false;
  }

  @Override
  public String getDefaultConstraintMessageTemplate() {
    return template;
  }

  @Override
  public ClockProvider getClockProvider() {
    return scope::clock;
  }

  @Override
  public ConstraintViolationBuilder buildConstraintViolationWithTemplate(String text) {
    return new ViolationBuilder(this, String.valueOf(text));
  }

  @Override
  public <T> T unwrap(Class<T> type) {
    if (type.isAssignableFrom(ConstraintValidatorContext.class)) {
      return type.cast(this);
    }
    throw new ValidationException("A satisfier is no provider, and has no " + type.getName());
  }
}
