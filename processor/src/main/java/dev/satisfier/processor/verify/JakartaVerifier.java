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
import java.util.Optional;
import java.util.stream.Stream;

/** Judges the uses of Jakarta Validation that a satisfier does not follow. */
final class JakartaVerifier {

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
    } else if (observation instanceof Observation.NoConstraint annotation) {
      return Optional.of(Message.LACKS_CONSTRAINT.at(annotation.site(), annotation.name()));
    }
    return skippedBy((Observation.GroupSequence) observation);
  }

  private static Diagnostic of(Observation.UnusableGetter getter) {
    Message message =
        switch (getter.flaw()) {
          case NO_GETTER -> Message.NOT_A_GETTER;
          case NOT_CALLABLE -> Message.GETTER_NOT_CALLABLE;
          case FIELD_HIDDEN -> Message.FIELD_HIDDEN;
          case DIFFERS_FROM_FIELD -> Message.GETTER_DIFFERS;
          case SECRET_IN_OVERRIDE -> Message.SECRET_IN_OVERRIDE;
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
          case NO_VALIDATOR_FOR_TYPE -> Message.NO_VALIDATOR_FOR_TYPE;
          case VALIDATOR_UNUSABLE -> Message.VALIDATOR_UNUSABLE;
          case NO_JAKARTA_MODULE -> Message.NO_JAKARTA_MODULE;
          case ATTRIBUTE_UNSPELLABLE -> Message.ATTRIBUTE_UNSPELLABLE;
          case GROUP_IS_SEQUENCE -> Message.GROUP_IS_SEQUENCE;
          case GROUP_IS_CLASS -> Message.GROUP_IS_CLASS;
          case GROUP_IS_HIDDEN -> Message.GROUP_IS_HIDDEN;
        };
    return message.at(
        unsupported.site(),
        Stream.concat(Stream.of(unsupported.annotation()), unsupported.details().stream())
            .toArray());
  }

  private static Diagnostic of(Observation.Cascade cascade) {
    Message message =
        switch (cascade.destination()) {
          case CLASS -> Message.VALID_LEADS_TO_CLASS;
          case SUBCLASS -> Message.SUBCLASS_HAS_RULES;
          case NOT_MARKED_VALID -> Message.HELD_WITHOUT_VALID;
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
        if (sequence.steps().contains(group.canonicalName()) && !follows(type, sequence)) {
          Message message =
              group.equals(Constraint.DEFAULT_GROUP) || type.isOptional()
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

  private static boolean follows(TypeModel type, Observation.GroupSequence sequence) {
    return type.regrouping().sequences().keySet().stream()
        .anyMatch(known -> known.simpleName().equals(sequence.name()));
  }

  private static List<ClassRef> groupsOf(TypeModel type) {
    return type.shapes()
        .flatMap(shape -> shape.constraints().stream())
        .flatMap(constraint -> constraint.groups().stream())
        .toList();
  }
}
