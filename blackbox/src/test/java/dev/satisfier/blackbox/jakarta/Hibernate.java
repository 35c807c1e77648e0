package dev.satisfier.blackbox.jakarta;

import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Path;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.time.Clock;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The real Hibernate Validator, with its faults and ours in one form: a path and a code. */
final class Hibernate {
  static final ZonedDateTime NOW =
      ZonedDateTime.of(2024, 2, 29, 23, 30, 0, 5_000_000, ZoneId.of("America/New_York"));
  static final Clock CLOCK = Clock.fixed(NOW.toInstant(), NOW.getZone());

  // Held, since a logger that is collected forgets its level.
  private static final Logger LOG = Logger.getLogger("org.hibernate.validator");

  private final Validator validator;

  Hibernate(Clock clock) {
    LOG.setLevel(Level.SEVERE);
    validator =
        Validation.byDefaultProvider()
            .configure()
            .clockProvider(() -> clock)
            .messageInterpolator(new Verbatim())
            .buildValidatorFactory()
            .getValidator();
  }

  List<String> faults(Object record, Class<?>... groups) {
    return validator.validate(record, groups).stream().map(Hibernate::fault).sorted().toList();
  }

  static List<String> faults(Result result) {
    return result.mismatches().stream().map(Hibernate::fault).sorted().toList();
  }

  private static String fault(Mismatch mismatch) {
    return mismatch.path().segments() + (mismatch.path().isKey() ? " key " : " ") + mismatch.code();
  }

  private static String fault(ConstraintViolation<?> violation) {
    List<Object> segments = new ArrayList<>();
    boolean isKey = false;
    for (Path.Node node : violation.getPropertyPath()) {
      if (node.isInIterable()) {
        // It gives no position in a set, so the tests' sets have one element at most.
        segments.add(
            node.getKey() != null ? node.getKey() : node.getIndex() != null ? node.getIndex() : 0);
      }
      if (node.getKind() == ElementKind.PROPERTY) {
        segments.add(node.getName());
      }
      isKey = "<map key>".equals(node.getName());
    }
    String name =
        violation.getConstraintDescriptor().getAnnotation().annotationType().getSimpleName();
    return segments
        + (isKey ? " key " : " ")
        + (name.equals(name.toUpperCase(Locale.ROOT))
            ? name.toLowerCase(Locale.ROOT)
            : Character.toLowerCase(name.charAt(0)) + name.substring(1));
  }

  /** Spares the tests an implementation of the expression language. */
  private static final class Verbatim implements MessageInterpolator {
    @Override
    public String interpolate(String template, Context context) {
      return template;
    }

    @Override
    public String interpolate(String template, Context context, Locale locale) {
      return template;
    }
  }
}
