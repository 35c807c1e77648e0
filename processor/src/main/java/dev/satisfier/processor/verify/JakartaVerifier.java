package dev.satisfier.processor.verify;

import dev.satisfier.processor.diagnostic.Diagnostic;
import dev.satisfier.processor.diagnostic.Message;
import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.TypeModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Judges the uses of Jakarta Validation that a satisfier does not follow. */
final class JakartaVerifier {
  /** What to write in place of a provider's own constraint. */
  private static final Map<String, String> SUBSTITUTES =
      Map.of(
          "@Length",
          "Jakarta's @Size",
          "@CodePointLength",
          "Satisfier's @Length",
          "@Range",
          "@Min and @Max",
          "@UniqueElements",
          "Satisfier's @Unique",
          "@URL",
          "Satisfier's @HasFormat(Format.URL)",
          "@UUID",
          "Satisfier's @HasFormat(Format.UUID)",
          "@IpAddress",
          "Satisfier's @HasFormat(Format.IP)",
          "@DurationMin",
          "Satisfier's @InRange(from = \"PT1S\")",
          "@DurationMax",
          "Satisfier's @InRange(to = \"PT1H\")");

  private final List<TypeModel> types;

  JakartaVerifier(List<TypeModel> types) {
    this.types = types;
  }

  Optional<Diagnostic> judge(Observation observation) {
    if (observation instanceof Observation.UnusableGetter getter) {
      return Optional.of(of(getter));
    } else if (observation instanceof Observation.Unsupported unsupported) {
      return Optional.of(of(unsupported));
    } else if (observation instanceof Observation.Cascade cascade) {
      return Optional.of(of(cascade));
    }
    return skippedBy((Observation.GroupSequence) observation);
  }

  private static Diagnostic of(Observation.UnusableGetter getter) {
    Message message =
        switch (getter.flaw()) {
          case NO_GETTER -> Message.NOT_A_GETTER;
          case NOT_CALLABLE -> Message.GETTER_NOT_CALLABLE;
          case RESULT_HAS_CONTENT -> Message.GETTER_WITH_CONTENT;
        };
    return message.at(getter.site(), getter.method());
  }

  private static Diagnostic of(Observation.Unsupported unsupported) {
    Message message =
        switch (unsupported.feature()) {
          case REGROUPING -> Message.REGROUPING;
          case VALID_ON_ANNOTATION -> Message.VALID_ON_ANNOTATION;
          case JAVAX -> Message.JAVAX_CONSTRAINT;
          case CUSTOM_VALIDATOR -> Message.CUSTOM_VALIDATOR;
          case COMPOSITION -> Message.COMPOSITION;
          case PROVIDERS_OWN -> Message.PROVIDERS_OWN;
          case UNWRAPPING -> Message.UNWRAPPING;
          case UNKNOWN_OVERRIDE -> Message.UNKNOWN_OVERRIDE;
          case CLASS_LEVEL -> Message.CLASS_LEVEL;
          case GROUP_IS_SEQUENCE -> Message.GROUP_IS_SEQUENCE;
          case GROUP_IS_CLASS -> Message.GROUP_IS_CLASS;
          case GROUP_IS_HIDDEN -> Message.GROUP_IS_HIDDEN;
        };
    String substitute =
        message == Message.PROVIDERS_OWN ? SUBSTITUTES.get(unsupported.details().get(0)) : null;
    return substitute != null
        ? Message.PROVIDERS_OWN_WITH_SUBSTITUTE.at(
            unsupported.site(), unsupported.annotation(), substitute)
        : message.at(
            unsupported.site(),
            Stream.concat(Stream.of(unsupported.annotation()), unsupported.details().stream())
                .toArray());
  }

  private static Diagnostic of(Observation.Cascade cascade) {
    Message message =
        switch (cascade.destination()) {
          case CLASS -> Message.VALID_LEADS_TO_CLASS;
          case TYPE_VARIABLE -> Message.VALID_ON_TYPE_VARIABLE;
          case VALID_RECORD -> Message.VALID_LEADS_TO_NO_SATISFIER;
          case HELD_RECORD -> Message.HOLDS_JAKARTA_RECORD;
          case RECORD_OF_SPEC_FOR -> Message.SPEC_FOR_SKIPS_JAKARTA;
        };
    return message.at(cascade.site(), cascade.where(), cascade.name(), cascade.detail());
  }

  /**
   * Nearly every sequence has the default group, and may be meant for other classes. So that one
   * only draws a warning.
   */
  private Optional<Diagnostic> skippedBy(Observation.GroupSequence sequence) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (TypeModel type : types) {
      for (ClassRef group : groupsOf(type)) {
        if (sequence.steps().contains(group.canonicalName())) {
          Message message =
              group.equals(Constraint.DEFAULT_GROUP)
                  ? Message.SEQUENCE_SKIPS_DEFAULT_GROUP
                  : Message.SEQUENCE_SKIPS_GROUP;
          diagnostics.add(
              message.at(
                  sequence.site(), sequence.name(), type.type().simpleName(), group.simpleName()));
        }
      }
    }
    return diagnostics.stream()
        .min(Comparator.comparing(diagnostic -> diagnostic.tag().isWarning()));
  }

  private static List<ClassRef> groupsOf(TypeModel type) {
    return type.shapes()
        .flatMap(shape -> shape.constraints().stream())
        .flatMap(constraint -> constraint.groups().stream())
        .toList();
  }
}
