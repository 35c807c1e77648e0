package dev.satisfier.spring;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.SmartValidator;
import org.springframework.validation.Validator;

/** Runs the validator that the application had, if any, and then the satisfiers. */
record BesideValidator(Supplier<@Nullable Validator> theirs, Checks checks)
    implements SmartValidator {
  static BesideValidator of(@Nullable Validator theirs, Checks checks) {
    return new BesideValidator(() -> theirs, checks);
  }

  @Override
  public boolean supports(Class<?> type) {
    return true;
  }

  @Override
  public void validate(Object target, Errors errors) {
    validate(target, errors, new Object[0]);
  }

  @Override
  public void validate(Object target, Errors errors, Object... hints) {
    Validator first = theirs.get();
    Consumer<Errors> validation =
        into -> {
          if (hints.length > 0 && first instanceof SmartValidator smart) {
            smart.validate(target, into, hints);
          } else if (first != null) {
            first.validate(target, into);
          }
        };
    if (TypeGraph.hasSecrets(target.getClass())) {
      Secrets.hideWhile(errors, validation);
    } else {
      validation.accept(errors);
    }
    checks.validate(target, Checks.groupsIn(hints), errors);
  }

  /** Spring's default keeps the errors in a form that cannot name a nested field. */
  @Override
  public Errors validateObject(Object target) {
    Errors errors = new BeanPropertyBindingResult(target, target.getClass().getSimpleName());
    validate(target, errors);
    return errors;
  }
}
