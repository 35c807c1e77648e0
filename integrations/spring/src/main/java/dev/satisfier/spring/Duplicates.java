package dev.satisfier.spring;

import jakarta.validation.ConstraintViolation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.validation.Errors;
import org.springframework.validation.ObjectError;

/**
 * Matches findings with a Jakarta provider's reports of the same faults. The provider's report
 * stands, so the application's handlers see what they always saw.
 */
final class Duplicates {
  // A null fails any of these, and the satisfier says "required" once for them all.
  private static final Set<String> AGAINST_NULL = Set.of("notNull", "notEmpty", "notBlank");

  // The problem body words such a fault as the satisfier does, and a violation takes no notes.
  private static final Map<ConstraintViolation<?>, Finding> MATCHES =
      Collections.synchronizedMap(new WeakHashMap<>());

  private Duplicates() {}

  /** Returns the finding that a violation stands for, or null if no satisfier agrees with it. */
  static @Nullable Finding findingOf(ConstraintViolation<?> violation) {
    return violation instanceof Violation own ? own.finding() : MATCHES.get(violation);
  }

  static boolean hasFindings(Errors errors) {
    return errors.getAllErrors().stream()
        .map(Violation::behind)
        .anyMatch(one -> one != null && findingOf(one) != null);
  }

  /** Returns those findings in a value that the errors do not hold yet. */
  static List<Finding> newIn(Errors errors, Object value, List<Finding> findings) {
    List<ConstraintViolation<?>> violations = new ArrayList<>();
    for (ObjectError error : findings.isEmpty() ? List.<ObjectError>of() : errors.getAllErrors()) {
      ConstraintViolation<?> violation = Violation.behind(error);
      if (violation != null && isAbout(value, violation)) {
        violations.add(violation);
      }
    }
    return newIn(violations, findings);
  }

  /** Returns those findings in a value that its violations do not hold yet. */
  static List<Finding> newIn(List<ConstraintViolation<?>> violations, List<Finding> findings) {
    Set<List<Object>> known = new HashSet<>();
    Map<String, List<ConstraintViolation<?>>> byField = new HashMap<>();
    for (ConstraintViolation<?> violation : violations) {
      Finding finding = findingOf(violation);
      if (finding != null) {
        known.add(finding.identity());
      } else {
        String field = Violation.routeOf(violation).field();
        byField.computeIfAbsent(field, unused -> new ArrayList<>()).add(violation);
      }
    }
    List<Finding> fresh = new ArrayList<>();
    for (Finding finding : findings) {
      List<ConstraintViolation<?>> there = byField.get(finding.route().field());
      if (!known.contains(finding.identity()) && (there == null || !claim(there, finding))) {
        fresh.add(finding);
      }
    }
    return fresh;
  }

  static String codeOf(ConstraintViolation<?> violation) {
    return StringUtils.uncapitalize(
        violation.getConstraintDescriptor().getAnnotation().annotationType().getSimpleName());
  }

  /** Where a form cannot be made, a provider checks its fields for a class and no object. */
  private static boolean isAbout(Object value, ConstraintViolation<?> violation) {
    Object start = Violation.startOf(violation);
    return start == value
        || (start == null
            && !(violation instanceof Violation)
            && violation.getRootBeanClass() == value.getClass());
  }

  /** Takes the reports of a finding out of those at its field, and says if there were any. */
  private static boolean claim(List<ConstraintViolation<?>> unclaimed, Finding finding) {
    String code = finding.mismatch().code();
    List<ConstraintViolation<?>> same =
        code.equals("required")
            ? unclaimed.stream().filter(one -> AGAINST_NULL.contains(codeOf(one))).toList()
            : unclaimed.stream()
                .filter(one -> codeOf(one).equalsIgnoreCase(code))
                .sorted(Comparator.comparing(one -> -sharedAttributes(one, finding)))
                .limit(1)
                .toList();
    same.forEach(violation -> MATCHES.put(violation, finding));
    return unclaimed.removeAll(same);
  }

  /** Tells apart two constraints of one kind on one field. */
  private static long sharedAttributes(ConstraintViolation<?> violation, Finding finding) {
    Map<String, Object> theirs = violation.getConstraintDescriptor().getAttributes();
    return Stream.ofNullable(finding.jakartaAttributes())
        .flatMap(ours -> ours.entrySet().stream())
        .filter(one -> one.getValue().equals(String.valueOf(theirs.get(one.getKey()))))
        .count();
  }
}
