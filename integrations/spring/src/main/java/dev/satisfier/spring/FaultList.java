package dev.satisfier.spring;

import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.ValueText;
import jakarta.validation.ConstraintViolation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.ProblemDetail;
import org.springframework.util.StringUtils;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.method.ParameterErrors;
import org.springframework.validation.method.ParameterValidationResult;

/** The faults of one failed request, as a problem body lists them. */
final class FaultList {
  private record Entry(int parameter, @Nullable Finding finding, Map<String, Object> members) {}

  // By parameter: first what other validators found, then the satisfiers' findings in their order.
  private static final Comparator<Entry> ORDER =
      Comparator.comparingInt(Entry::parameter)
          .thenComparingInt(entry -> entry.finding() == null ? -1 : entry.finding().rank());

  private final List<Entry> entries = new ArrayList<>();
  private final Set<Finding> listed = Collections.newSetFromMap(new IdentityHashMap<>());
  private final BindingResult errors = new BeanPropertyBindingResult(null, "request");
  private final Wording wording;
  private final Naming bodies;
  private boolean concernsSatisfier;

  FaultList(Wording wording, Naming bodies) {
    this.wording = wording;
    this.bodies = bodies;
  }

  boolean hasFindings() {
    return !listed.isEmpty();
  }

  /** Returns whether a satisfier found a fault, or the type that failed has one. */
  boolean concernsSatisfier() {
    return concernsSatisfier || hasFindings();
  }

  /** Returns the errors that were listed, for a message that quotes them. */
  BindingResult errors() {
    return errors;
  }

  /** Puts the list into a body, unless its exception has brought a list of its own. */
  ProblemDetail into(ProblemDetail body) {
    if (body.getProperties() == null || !body.getProperties().containsKey("errors")) {
      boolean isCut = listed.stream().anyMatch(Finding::hasMore);
      // A provider goes on where a satisfier has stopped.
      Stream<Entry> shown = entries.stream().filter(entry -> !isCut || entry.finding() != null);
      body.setProperty("errors", shown.sorted(ORDER).map(Entry::members).toList());
      if (isCut) {
        body.setProperty("truncated", true);
      }
    }
    return body;
  }

  /** Adds the errors of a bound value, which the route leads to. */
  void addErrors(
      Errors all, @Nullable Object target, @Nullable MethodParameter parameter, Route start) {
    ResolvableType type =
        parameter == null ? ResolvableType.NONE : Parameters.valueTypeOf(parameter);
    concernsSatisfier |=
        parameter != null
            ? TypeGraph.namesSatisfied(Parameters.typeOf(parameter))
            : target != null && Satisfier.exists(target.getClass());
    Set<String> found = new HashSet<>();
    List<ObjectError> others = new ArrayList<>();
    for (ObjectError error : all.getAllErrors()) {
      ConstraintViolation<?> violation = Violation.behind(error);
      Finding finding = violation == null ? null : Duplicates.findingOf(violation);
      if (finding == null) {
        others.add(error);
      } else {
        addFinding(finding, all, parameter, start);
        found.add(finding.route().field() + " " + finding.mismatch().code());
      }
    }
    for (ObjectError error : others) {
      Route route = BindingErrors.routeOf(error, type, target);
      // A provider that ran after the satisfiers may have repeated them.
      if (Violation.behind(error) == null || !found.contains(route.field() + " " + codeOf(error))) {
        errors.addError(error);
        add(
            parameter,
            null,
            "pointer",
            start.then(route).pointer(namingOf(parameter)),
            codeOf(error),
            detailOf(error));
      }
    }
  }

  void addFinding(Finding finding, Errors owner, @Nullable MethodParameter parameter, Route start) {
    if (listed.add(finding)) {
      Violation violation = new Violation(finding, wording, null, null);
      ObjectError error = BindingErrors.errorOf(violation, finding.route().field(), null, owner);
      errors.addError(error);
      String pointer = start.then(finding.route()).pointer(namingOf(parameter));
      add(parameter, finding, "pointer", pointer, finding.mismatch().code(), detailOf(error));
    }
  }

  void addResult(ParameterValidationResult result) {
    MethodParameter parameter = result.getMethodParameter();
    if (result instanceof ParameterErrors bean) {
      addErrors(bean, result.getArgument(), parameter, Route.ROOT);
      return;
    }
    Object element =
        result.getContainerIndex() != null ? result.getContainerIndex() : result.getContainerKey();
    Route route =
        element == null
            ? Route.ROOT
            : Route.ROOT.then(Route.Kind.KEY, ValueText.ofKey(element, TypeCatalog.EMPTY), null);
    for (MessageSourceResolvable error : result.getResolvableErrors()) {
      // Spring takes a fault inside a nested container for one of the parameter itself.
      ConstraintViolation<?> violation = violationOf(result, error);
      if (violation != null
          && !Violation.routeOf(violation).steps().stream().allMatch(Route.Step::isElement)) {
        addViolation(violation, parameter);
      } else {
        addAt(parameter, route, codeOf(error), detailOf(error));
      }
    }
  }

  void addViolation(ConstraintViolation<?> violation, MethodParameter parameter) {
    Finding finding = Duplicates.findingOf(violation);
    if (finding != null) {
      addFinding(
          finding,
          new BeanPropertyBindingResult(null, RequestState.nameOf(parameter)),
          parameter,
          Route.ROOT);
    } else {
      addAt(
          parameter,
          Violation.routeOf(violation),
          Duplicates.codeOf(violation),
          Secrets.messageOf(violation));
    }
  }

  /** Adds a fault that is about several parameters at once. */
  void addGlobal(MessageSourceResolvable error) {
    entries.add(
        new Entry(Integer.MAX_VALUE, null, members("pointer", "", codeOf(error), detailOf(error))));
  }

  /** Adds the refusal of a record that a path variable, a header or a parameter converts into. */
  void addRefusal(String name, Result refusal) {
    concernsSatisfier = true;
    for (Mismatch one : refusal.mismatches()) {
      add(null, null, "parameter", name, one.code(), one.message(wording.locale()));
    }
  }

  private void addAt(MethodParameter parameter, Route route, String code, String detail) {
    if (RequestState.isBody(parameter) || !route.steps().stream().allMatch(Route.Step::isElement)) {
      add(parameter, null, "pointer", route.pointer(namingOf(parameter)), code, detail);
    } else {
      add(parameter, null, "parameter", RequestState.nameOf(parameter), code, detail);
    }
  }

  private void add(
      @Nullable MethodParameter parameter,
      @Nullable Finding finding,
      String kind,
      String place,
      String code,
      String detail) {
    Map<String, Object> members = members(kind, place, code, detail);
    if (finding != null && finding.mismatch().path().isKey()) {
      members.put("key", true);
    }
    entries.add(new Entry(parameter == null ? 0 : parameter.getParameterIndex(), finding, members));
  }

  private static Map<String, Object> members(
      String kind, String place, String code, String detail) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put(kind, place);
    members.put("code", code);
    members.put("detail", detail);
    return members;
  }

  private Naming namingOf(@Nullable MethodParameter parameter) {
    return parameter == null || RequestState.isBody(parameter) ? bodies : Naming.ofParameters();
  }

  private String detailOf(MessageSourceResolvable error) {
    String[] codes = Objects.requireNonNullElse(error.getCodes(), new String[0]);
    String otherwise = error.getDefaultMessage();
    if (error instanceof FieldError field
        && field.isBindingFailure()
        && !BindingErrors.isSafe(field)) {
      otherwise = BindingErrors.describeUnbound(field, wording.locale());
    }
    // An empty default tells a missing entry apart, and keeps our text away from MessageFormat.
    String entry =
        wording
            .messages()
            .getMessage(
                new DefaultMessageSourceResolvable(codes, error.getArguments(), ""),
                wording.locale());
    return entry.isEmpty() ? Objects.requireNonNullElse(otherwise, codeOf(error)) : entry;
  }

  private static String codeOf(MessageSourceResolvable error) {
    String[] codes = error.getCodes();
    return codes == null || codes.length == 0
        ? "invalid"
        : StringUtils.uncapitalize(codes[codes.length - 1]);
  }

  private static @Nullable ConstraintViolation<?> violationOf(
      ParameterValidationResult result, MessageSourceResolvable error) {
    try {
      return result.unwrap(error, ConstraintViolation.class);
    } catch (IllegalArgumentException e) {
      return null; // The application made this result itself.
    }
  }
}
