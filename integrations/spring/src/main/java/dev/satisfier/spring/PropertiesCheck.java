package dev.satisfier.spring;

import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.SpecOptions;
import dev.satisfier.expect.Expectations;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.ValueText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Name;
import org.springframework.boot.context.properties.bind.validation.BindValidationException;
import org.springframework.boot.context.properties.bind.validation.ValidationBindHandler;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.Validator;
import org.springframework.validation.annotation.Validated;

/** Checks one {@code @ConfigurationProperties} object, once it is bound. */
final class PropertiesCheck extends AbstractBindHandler {
  private final Map<ConfigurationPropertyName, Class<?>> types = new HashMap<>();
  private final List<Function<Errors, ObjectError>> faults = new ArrayList<>();

  // Only this handler can make the exception that Spring Boot reports with each value's origin.
  private final ValidationBindHandler reporter = new ValidationBindHandler(new Replay());
  private ConfigurationPropertyName root = ConfigurationPropertyName.EMPTY;

  private final SpecOptions options;

  PropertiesCheck(BindHandler parent) {
    this(parent, SpecOptions.defaults());
  }

  PropertiesCheck(BindHandler parent, SpecOptions options) {
    super(parent);
    this.options = options;
  }

  @Override
  public <T> @Nullable Bindable<T> onStart(
      ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
    if (context.getDepth() == 0) {
      root = name;
    }
    types.put(name, target.getType().toClass());
    reporter.onStart(name, target, context);
    return super.onStart(name, target, context);
  }

  @Override
  public @Nullable Object onSuccess(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context, Object result) {
    reporter.onSuccess(name, target, context, result);
    return super.onSuccess(name, target, context, result);
  }

  @Override
  public @Nullable Object onFailure(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context, Exception error)
      throws Exception {
    if (error instanceof BindValidationException) {
      throw error;
    }
    if (faults.isEmpty()) {
      try {
        return super.onFailure(name, target, context, error);
      } catch (Exception unhandled) {
        note(name, target, unhandled);
        if (faults.isEmpty()) {
          throw unhandled;
        }
      }
    }
    report(name, target, context);
    // On to the root, which alone can report. The cause stays behind, as it may quote a secret.
    throw new IllegalStateException("Invalid configuration under " + root);
  }

  @Override
  public void onFinish(
      ConfigurationPropertyName name,
      Bindable<?> target,
      BindContext context,
      @Nullable Object result)
      throws Exception {
    if (context.getDepth() == 0) {
      Object bound = result != null || target.getValue() == null ? result : target.getValue().get();
      Class<?> type = target.getType().toClass();
      Warnings warnings = new Warnings();
      warnings.noteValidated(type, target.getAnnotation(Validated.class) != null);
      warnings.noteBound(type, true);
      warnings.log();
      if (bound != null && TypeGraph.reaches(bound.getClass(), Satisfier::exists)) {
        // A class with only Jakarta's rules is for Boot's provider, and only under @Validated.
        boolean standsIn =
            target.getAnnotation(Validated.class) != null && MissingProvider.isMissing();
        ValueWalk.findIn(
                bound,
                List.of(),
                (satisfier, groups) ->
                    standsIn || !satisfier.needsValid()
                        ? satisfier.rules(groups, options)
                        : Expectations.anything())
            .forEach(finding -> note("", finding));
        report(name, target, context);
      }
    }
    super.onFinish(name, target, context, result);
  }

  /** Notes a constructor's refusal, or any failure of a sensitive value. */
  private void note(ConfigurationPropertyName name, Bindable<?> target, Exception error) {
    ConfigurationPropertyName secret = secretAbove(name);
    Result refusal = Finding.refusalIn(error);
    if (secret != null) {
      String message = Reason.typeNamed(typeAt(secret).getSimpleName()).message(Locale.ENGLISH);
      String reason =
          refusal == null
              ? message
              : refusal.mismatches().stream()
                  .map(Mismatch::toString)
                  .collect(Collectors.joining("; "));
      faults.add(
          errors ->
              new FieldError(
                  errors.getObjectName(),
                  fieldOf(secret),
                  ValueText.HIDDEN,
                  true,
                  null,
                  null,
                  reason));
    } else if (refusal != null) {
      Finding.of(refusal, Route.ROOT, target.getType(), null)
          .forEach(finding -> note(fieldOf(name), finding));
    }
  }

  private void note(String prefix, Finding finding) {
    String below = finding.route().field();
    String field =
        prefix + (prefix.isEmpty() || below.isEmpty() || below.startsWith("[") ? "" : ".") + below;
    Object shown = finding.isSecret() ? ValueText.HIDDEN : finding.mismatch().actual();
    faults.add(
        errors ->
            BindingErrors.errorOf(
                new Violation(finding, Wording.PLAIN_ENGLISH, null, null), field, shown, errors));
  }

  /** Throws if there are faults and this is the root. */
  private void report(ConfigurationPropertyName name, Bindable<?> target, BindContext context)
      throws Exception {
    if (context.getDepth() == 0 && !faults.isEmpty()) {
      reporter.onFinish(name, target, context, new Object());
    }
  }

  /** Returns the name of the outermost sensitive component that a name is in, if any. */
  private @Nullable ConfigurationPropertyName secretAbove(ConfigurationPropertyName name) {
    for (int size = root.getNumberOfElements() + 1; size <= name.getNumberOfElements(); size++) {
      ConfigurationPropertyName part = name.chop(size);
      Class<?> owner = typeAt(part.getParent());
      String element = part.getLastElement(ConfigurationPropertyName.Form.UNIFORM);
      if (Satisfier.secretsOf(owner).stream()
          .anyMatch(secret -> isBoundFrom(owner, secret, element))) {
        return part;
      }
    }
    return null;
  }

  private static boolean isBoundFrom(Class<?> owner, String component, String element) {
    String name =
        Stream.ofNullable(Property.of(owner, component))
            .flatMap(Property::annotations)
            .flatMap(
                one -> one instanceof Name renamed ? Stream.of(renamed.value()) : Stream.empty())
            .findFirst()
            .orElse(component);
    return name.replaceAll("[-_]", "").equalsIgnoreCase(element);
  }

  private Class<?> typeAt(ConfigurationPropertyName name) {
    return types.getOrDefault(name, Object.class);
  }

  private String fieldOf(ConfigurationPropertyName name) {
    return name.subName(root.getNumberOfElements()).toString();
  }

  private final class Replay implements Validator {
    @Override
    public boolean supports(Class<?> type) {
      return true;
    }

    @Override
    public void validate(Object unused, Errors errors) {
      faults.forEach(fault -> ((BindingResult) errors).addError(fault.apply(errors)));
    }
  }
}
