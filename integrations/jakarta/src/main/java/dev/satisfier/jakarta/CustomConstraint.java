package dev.satisfier.jakarta;

import dev.satisfier.support.Report;
import dev.satisfier.support.Scope;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ValidationException;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One use of a constraint that has a {@code ConstraintValidator}. Generated code extends this and
 * implements the annotation, whose attributes take no parameters. So every method here takes one.
 */
@SuppressWarnings(
    "ImmutableAnnotationChecker") // Its attributes never change. It only keeps its validator.
public abstract class CustomConstraint extends AnnotationInstance {
  private static final Pattern ONE_KEY = Pattern.compile("\\{[\\w.$-]+}");
  private static final Set<String> NOT_PARAMETERS = Set.of("message", "groups", "payload");

  private final String code;
  private final Class<?> validatorType;
  private final String template;
  private final String[] parameters;

  @SuppressWarnings("UnnecessaryLambda") // It is also the key of this use, and is made only once.
  private final Consumer<Object> initializing = validator -> typed(validator).initialize(this);

  private volatile @Nullable Object own;

  /**
   * Describes the use.
   *
   * @param type the annotation
   * @param code the mismatches' code
   * @param validatorType the class that checks the value
   * @param namesAndValues each attribute's name, followed by its value
   */
  protected CustomConstraint(
      Class<? extends Annotation> type,
      String code,
      Class<?> validatorType,
      Object... namesAndValues) {
    super(type, namesAndValues);
    this.code = code;
    this.validatorType = validatorType;
    this.template = String.valueOf(attributes.get("message"));
    this.parameters =
        attributes.entrySet().stream()
            .filter(one -> !NOT_PARAMETERS.contains(one.getKey()))
            .flatMap(one -> Stream.of(one.getKey(), textOf(one.getValue())))
            .toArray(String[]::new);
  }

  /**
   * Makes the validator with {@code new}. Generated code overrides this if there is a constructor
   * to call.
   *
   * @param type the validator's class
   * @return the validator, not yet initialized
   */
  protected Object newValidator(Class<?> type) {
    throw new IllegalStateException(
        type.getName()
            + " has no constructor without parameters. Supply it through SpecOptions.instances.");
  }

  /**
   * Returns the validator's verdict.
   *
   * @param value what the constraint stands on
   * @param scope the options of the check
   * @return whether it is valid
   */
  public final boolean test(@Nullable Object value, Scope scope) {
    return validatorFor(scope).isValid(value, new Violations(template, scope));
  }

  /**
   * Reports what the validator finds, at its own paths and with its own messages.
   *
   * @param value what the constraint stands on
   * @param report where the value is
   */
  public final void explain(@Nullable Object value, Report report) {
    Violations found = new Violations(template, report.scope());
    try {
      if (validatorFor(report.scope()).isValid(value, found)) {
        report.check(true, value, code);
        return;
      }
    } catch (RuntimeException e) {
      report.skip(e);
      return;
    }
    List<Violations.Violation> all = found.all();
    if (all.isEmpty()) {
      throw new ValidationException(
          validatorType.getName() + " turned the default violation off, and added none.");
    }
    for (Violations.Violation violation : all) {
      worded(violation.text(), value, report).refuse(violation.path(), value, code);
    }
  }

  /** A validator often puts the value into its text, which is therefore not searched for keys. */
  private Report worded(String text, @Nullable Object value, Report report) {
    if (report.isSecret(value) && !ONE_KEY.matcher(text).matches()) {
      return report.filling(template, parameters);
    }
    boolean isTemplate =
        text.equals(template) || (ONE_KEY.matcher(text).matches() && !text.equals(value));
    return isTemplate ? report.filling(text, parameters) : report.quoting(text);
  }

  private ConstraintValidator<Annotation, @Nullable Object> validatorFor(Scope scope) {
    Object supplied = scope.suppliedFor(initializing, validatorType, initializing);
    return typed(
        supplied != null
            ? supplied
            : Objects.requireNonNullElseGet(own, () -> makeOwn(validatorType)));
  }

  private synchronized Object makeOwn(Class<?> type) {
    Object known = own;
    if (known == null) {
      known = newValidator(type);
      initializing.accept(known);
      own = known;
    }
    return known;
  }

  @SuppressWarnings(
      "unchecked") // The processor has chosen it for this annotation and the value's type.
  private static ConstraintValidator<Annotation, @Nullable Object> typed(Object validator) {
    return (ConstraintValidator<Annotation, @Nullable Object>) validator;
  }
}
