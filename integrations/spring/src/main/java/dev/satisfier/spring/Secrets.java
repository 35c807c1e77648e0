package dev.satisfier.spring;

import jakarta.validation.ConstraintViolation;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.ConfigurablePropertyAccessor;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;
import org.springframework.validation.AbstractPropertyBindingResult;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DirectFieldBindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.SmartValidator;

/** Keeps sensitive values out of the errors that converters and other validators report. */
final class Secrets {
  private static final String PLAIN_MESSAGE = "is invalid";

  private Secrets() {}

  /** Returns the errors without sensitive values: the same object if they hold none. */
  static BindingResult hiddenIn(BindingResult errors, ResolvableType type, Locale locale) {
    List<ObjectError> safe =
        errors.getAllErrors().stream().map(error -> hidden(error, errors, type, locale)).toList();
    // An error is equal to its copy only if there was nothing to hide.
    if (safe.equals(errors.getAllErrors())) {
      return errors;
    }
    BindingResult copy = new BeanPropertyBindingResult(errors.getTarget(), errors.getObjectName());
    safe.forEach(copy::addError);
    return copy;
  }

  /** Lets a validator add its errors, each without a sensitive value. None is dropped. */
  static void hideWhile(Errors errors, Consumer<Errors> validation) {
    hideWhile(errors, ResolvableType.NONE, validation);
  }

  /** The type stands in for the target of a form that could not be made. */
  private static void hideWhile(Errors errors, ResolvableType type, Consumer<Errors> validation) {
    if (errors.getClass() != BeanPropertyBindingResult.class
        && errors.getClass() != DirectFieldBindingResult.class) {
      validation.accept(errors);
      return;
    }
    AbstractPropertyBindingResult bound = (AbstractPropertyBindingResult) errors;
    AbstractPropertyBindingResult draft = draftOf(bound);
    draft.setMessageCodesResolver(bound.getMessageCodesResolver());
    draft.setNestedPath(bound.getNestedPath());
    draft.addAllErrors(bound);
    Arrays.stream(bound.getSuppressedFields()).forEach(draft::recordSuppressedField);
    validation.accept(draft);
    Locale locale = LocaleContextHolder.getLocale();
    draft.getAllErrors().stream()
        .skip(bound.getErrorCount())
        .forEach(error -> bound.addError(hidden(error, bound, type, locale)));
  }

  /** Returns a provider's message, unless it may quote a secret. */
  static String messageOf(ConstraintViolation<?> violation) {
    return !(violation instanceof Violation)
            && Violation.routeOf(violation).touchesSecret()
            && mayQuote(violation.getMessage(), violation, violation.getInvalidValue())
        ? PLAIN_MESSAGE
        : violation.getMessage();
  }

  private static ObjectError hidden(
      ObjectError error, BindingResult errors, ResolvableType type, Locale locale) {
    if (!(error instanceof FieldError exposed) || BindingErrors.isSafe(error)) {
      return error;
    }
    Route route = BindingErrors.routeOf(error, type, errors.getTarget());
    if (!route.touchesSecret()) {
      return error;
    }
    ConstraintViolation<?> violation = Violation.behind(error);
    String message = error.getDefaultMessage();
    if (exposed.isBindingFailure()) {
      message = BindingErrors.describeUnbound(error, locale);
    } else if (message != null && mayQuote(message, violation, exposed.getRejectedValue())) {
      message = PLAIN_MESSAGE;
    }
    // Under method validation a field is named from the list's element, and not from the list.
    boolean isInElement = violation != null && Violation.startOf(violation) != errors.getTarget();
    String field = (isInElement ? route.fromElement() : route).field();
    return BindingErrors.withoutValue(exposed, field, message, errors);
  }

  private static boolean mayQuote(
      String message, @Nullable ConstraintViolation<?> violation, @Nullable Object value) {
    String text =
        value instanceof char[] letters ? new String(letters) : Objects.toString(value, "");
    return (!text.isBlank()
            && message.contains(text)
            && (text.length() > 3 || isWordIn(message, text)))
        || (violation != null
            && String.valueOf(violation.getMessageTemplate()).contains("validatedValue"));
  }

  /** The secret "1" is not quoted by "must have 12 letters". */
  private static boolean isWordIn(String message, String text) {
    return Pattern.compile("(?<!\\w)" + Pattern.quote(text) + "(?!\\w)").matcher(message).find();
  }

  /** Returns empty errors of the same kind, which read the same object in the same way. */
  @SuppressWarnings("serial") // A draft is never stored.
  private static AbstractPropertyBindingResult draftOf(AbstractPropertyBindingResult original) {
    Object target = original.getTarget();
    String name = original.getObjectName();
    if (target == null) {
      return new BeanPropertyBindingResult(null, name);
    }
    ConfigurablePropertyAccessor accessor = original.getPropertyAccessor();
    boolean grows = accessor.isAutoGrowNestedPaths();
    AbstractPropertyBindingResult draft =
        accessor instanceof BeanWrapper bean
            ? new BeanPropertyBindingResult(
                target, name, grows, bean.getAutoGrowCollectionLimit()) {
              @Override
              protected BeanWrapper createBeanWrapper() {
                return bean;
              }
            }
            : new DirectFieldBindingResult(target, name, grows) {
              @Override
              protected ConfigurablePropertyAccessor createDirectFieldAccessor() {
                return accessor;
              }
            };
    ConversionService conversions = accessor.getConversionService();
    if (conversions != null) {
      draft.initConversion(conversions);
    }
    return draft;
  }

  /** Another validator, whose errors hold no sensitive value. */
  record Hiding(SmartValidator validator, Class<?> form) implements SmartValidator {
    @Override
    public boolean supports(Class<?> type) {
      return validator.supports(type);
    }

    @Override
    public void validate(Object target, Errors errors) {
      hideWhile(errors, draft -> validator.validate(target, draft));
    }

    @Override
    public void validate(Object target, Errors errors, Object... hints) {
      hideWhile(errors, draft -> validator.validate(target, draft, hints));
    }

    @Override
    public void validateValue(
        Class<?> type,
        @Nullable String field,
        @Nullable Object value,
        Errors errors,
        Object... hints) {
      Consumer<Errors> validation =
          into -> validator.validateValue(type, field, value, into, hints);
      ResolvableType root = ResolvableType.forClass(form);
      if (Route.ROOT
          .follow(Route.segmentsOf(errors.getNestedPath() + field), root, null)
          .touchesSecret()) {
        hideWhile(errors, root, validation);
      } else {
        validation.accept(errors);
      }
    }

    @Override
    public <T> @Nullable T unwrap(@Nullable Class<T> type) {
      return type != null && type.isInstance(validator)
          ? type.cast(validator)
          : validator.unwrap(type);
    }
  }
}
