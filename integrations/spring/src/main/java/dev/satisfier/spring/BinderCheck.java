package dev.satisfier.spring;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.validation.DataBinder;
import org.springframework.validation.Errors;
import org.springframework.validation.SmartValidator;
import org.springframework.validation.Validator;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.method.HandlerMethod;

/** The satisfiers as one more validator of the binder for a body, a part, a form or a query. */
final class BinderCheck implements SmartValidator {
  private final DataBinder binder;
  private final @Nullable HandlerMethod handler;
  private final @Nullable MethodParameter parameter;
  private final Checks checks;
  private final @Nullable ArgumentValidator methodValidation;
  private final Map<String, @Nullable Object> components = new HashMap<>();
  private boolean isDone;

  private BinderCheck(
      DataBinder binder,
      RequestState state,
      @Nullable MethodParameter parameter,
      Checks checks,
      @Nullable ArgumentValidator methodValidation) {
    this.binder = binder;
    this.handler = state.handler();
    this.parameter = parameter;
    this.checks = checks;
    this.methodValidation = methodValidation;
  }

  /**
   * Joins a binder that the application has set up, if what it binds may hold a record with a
   * satisfier.
   */
  static void join(
      DataBinder binder,
      RequestState state,
      Checks checks,
      @Nullable ArgumentValidator methodValidation) {
    if (binder.getValidators().stream().anyMatch(BinderCheck.class::isInstance)) {
      return; // A parent context has the starter too.
    }
    Object target = binder.getTarget();
    MethodParameter parameter = state.enter(binder);
    Class<?> type = target != null ? target.getClass() : null;
    if (type == null && parameter != null) {
      type = Parameters.valueTypeOf(parameter).toClass();
    }
    if (type == null || !TypeGraph.mayHoldRules(type)) {
      return;
    }
    BinderCheck check = new BinderCheck(binder, state, parameter, checks, methodValidation);
    if (TypeGraph.hasSecrets(type)
        || (parameter != null && TypeGraph.hasSecrets(Parameters.typeOf(parameter)))) {
      hideSecrets(binder, type);
    }
    binder.addValidators(check);
    RefusedForm refused = state.refused();
    if (refused != null && refused.parameter().equals(parameter)) {
      check.replay(refused);
    } else if (target != null
        && parameter != null
        && RequestState.isBody(parameter)
        && Parameters.hintsOf(parameter) == null
        && Parameters.cascades(parameter)) {
      // Spring never calls a binder's validators for List<@Valid Line>.
      check.validate(target, binder.getBindingResult());
    }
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
    if (!isLeftToMethodValidation(target)) {
      checks.validate(target, groupsOf(hints), errors);
    }
  }

  /**
   * Once a field has failed to convert, Spring validates no form. It passes the constructor's other
   * arguments here instead, so the record is made from them and checked when the last has come.
   */
  @Override
  public void validateValue(
      Class<?> type,
      @Nullable String field,
      @Nullable Object value,
      Errors errors,
      Object... hints) {
    if (isDone || field == null || !errors.getNestedPath().isEmpty() || !Satisfier.exists(type)) {
      return;
    }
    components.put(field, value);
    List<String> names =
        Arrays.stream(type.getRecordComponents()).map(RecordComponent::getName).toList();
    isDone =
        names.stream()
            .allMatch(name -> components.containsKey(name) || errors.hasFieldErrors(name));
    if (isDone) {
      Constructor<?> constructor = BeanUtils.getResolvableConstructor(type);
      Object form;
      try {
        form =
            BeanUtils.instantiateClass(constructor, names.stream().map(components::get).toArray());
      } catch (BeanInstantiationException e) {
        return; // The failed conversion is reported, and there is no record to check.
      }
      checks.validate(form, groupsOf(hints), errors);
    }
  }

  /**
   * Spring leaves out a binder's Jakarta validators where method validation takes their place. That
   * is never reached if a form cannot be made, so until then this is none of them.
   */
  @Override
  public <T> @Nullable T unwrap(@Nullable Class<T> type) {
    return type != null && binder.getTarget() != null && type.isInstance(methodValidation)
        ? type.cast(methodValidation)
        : null;
  }

  /** Adds the errors before the form is made. Spring then passes over its constructor's refusal. */
  private void replay(RefusedForm refused) {
    DataBinder.NameResolver names = binder.getNameResolver();
    binder.setNameResolver(
        component -> {
          if (!isDone) {
            isDone = true;
            BindingErrors.add(refused.findings(), binder.getBindingResult(), checks.wording());
          }
          return names == null ? null : names.resolveName(component);
        });
  }

  /** Spring looks into containers by method validation, whose exceptions handlers expect there. */
  private boolean isLeftToMethodValidation(Object target) {
    return handler != null
        && parameter != null
        && Parameters.cascades(parameter)
        && Parameters.adapterOf(parameter) == null
        && (TypeGraph.isContainer(target.getClass()) || Parameters.hintsOf(parameter) == null)
        && (handler.shouldValidateArguments()
            ? methodValidation != null
            : !Parameters.hasBindingResult(parameter)
                && ServiceChecks.guard(handler.createWithResolvedBean().getBean()));
  }

  /** Where method validation would apply but cannot, its groups still do. */
  private List<Class<?>> groupsOf(Object[] hints) {
    Validated validated =
        hints.length == 0
                && handler != null
                && handler.shouldValidateArguments()
                && parameter != null
                && Parameters.cascades(parameter)
                && Parameters.adapterOf(parameter) == null
            ? handler.getMethodAnnotation(Validated.class)
            : null;
    return validated != null ? List.of(validated.value()) : Checks.groupsIn(hints);
  }

  private static void hideSecrets(DataBinder binder, Class<?> type) {
    Validator[] originals = binder.getValidators().toArray(Validator[]::new);
    List<Boolean> applied = whichApply(binder);
    binder.replaceValidators(
        Arrays.stream(originals)
            .map(
                one ->
                    one instanceof SmartValidator smart && one.supports(type)
                        ? new Secrets.Hiding(smart, type)
                        : one)
            .toArray(Validator[]::new));
    // The application may tell its validators apart, to exclude some of them.
    if (!whichApply(binder).equals(applied)) {
      binder.replaceValidators(originals);
    }
  }

  private static List<Boolean> whichApply(DataBinder binder) {
    return binder.getValidators().stream().map(binder.getValidatorsToApply()::contains).toList();
  }
}
