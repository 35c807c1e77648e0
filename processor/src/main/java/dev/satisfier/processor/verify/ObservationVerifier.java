package dev.satisfier.processor.verify;

import dev.satisfier.processor.diagnostic.Diagnostic;
import dev.satisfier.processor.diagnostic.Message;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.TypeModel;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides whether what a reader came across is an error, a warning or nothing. */
final class ObservationVerifier {
  private static final int MOST_TRACE_LINES = 25;

  private final JakartaVerifier jakarta;

  ObservationVerifier(List<TypeModel> types) {
    this.jakarta = new JakartaVerifier(types);
  }

  /** Judges what was found in a type. */
  List<Diagnostic> diagnostics(TypeModel type) {
    // Under Jakarta's rules nesting needs @Valid, so nobody counts on the rules of what is merely
    // held.
    return diagnostics(
        type.observations().stream()
            .filter(
                observation ->
                    !type.needsValid()
                        || !(observation instanceof Observation.Unreached
                            || observation instanceof Observation.LostArgument))
            .toList());
  }

  List<Diagnostic> diagnostics(List<Observation> observations) {
    return observations.stream().map(this::judge).flatMap(Optional::stream).toList();
  }

  private Optional<Diagnostic> judge(Observation observation) {
    if (observation instanceof Observation.Unreached unreached) {
      return Optional.of(of(unreached));
    } else if (observation instanceof Observation.LostArgument lost) {
      return Optional.of(of(lost));
    } else if (observation instanceof Observation.Unplaced unplaced) {
      return Optional.of(of(unplaced));
    } else if (observation instanceof Observation.Misplaced misplaced) {
      return Optional.of(of(misplaced));
    } else if (observation instanceof Observation.UnusedAttribute unused) {
      Message message =
          unused.isOfUnions()
              ? Message.ATTRIBUTE_OF_SEALED_TYPES
              : unused.isOnClass() ? Message.ATTRIBUTE_FOR_PARSING : Message.ATTRIBUTE_OF_RECORDS;
      return Optional.of(message.at(unused.site(), unused.attribute()));
    } else if (observation instanceof Observation.ParseMisuse misuse) {
      return Optional.of(of(misuse));
    } else if (observation instanceof Observation.NoSatisfier missing) {
      return Optional.of(of(missing));
    } else if (observation instanceof Observation.Failure failure) {
      return Optional.of(of(failure));
    }
    return jakarta.judge(observation);
  }

  private static Diagnostic of(Observation.Unreached unreached) {
    Message message =
        switch (unreached.barrier()) {
          case HIDDEN_TYPE -> Message.HOLDS_HIDDEN_TYPE;
          case NO_SATISFIER_IN_JAR -> Message.HOLDS_RECORD_WITHOUT_SATISFIER;
          case NO_SATISFIER_OF_BOUND -> Message.BOUND_WITHOUT_SATISFIER;
          case OPEN_INTERFACE -> Message.HOLDS_OPEN_INTERFACE;
          case PLAIN_RECORD -> Message.RULES_IN_PLAIN_RECORD;
          case CLASS -> Message.RULES_IN_CLASS;
          case BESIDE_CONTENT -> Message.RULES_BESIDE_CONTENT;
          case LOWER_BOUND -> Message.RULES_BEHIND_LOWER_BOUND;
          case OTHER_BOUND -> Message.RULES_IN_OTHER_BOUND;
          case OWN_KIND -> Message.CONTAINER_OF_OWN_KIND;
        };
    return message.at(unreached.site(), unreached.where(), unreached.holder(), unreached.record());
  }

  private static Diagnostic of(Observation.LostArgument lost) {
    Message message =
        switch (lost.gap().kind()) {
          case KEPT_IN_CLASS -> Message.ARGUMENT_KEPT_IN_CLASS;
          case MEMBER_IS_PLAIN_RECORD -> Message.ARGUMENT_IN_PLAIN_RECORD;
          case MEMBER_IS_CLASS -> Message.ARGUMENT_IN_CLASS;
          case MEMBER_WRAPS -> Message.ARGUMENT_WRAPPED;
          case MEMBER_FIXES -> Message.ARGUMENT_FIXED;
        };
    String missed =
        lost.rules().startsWith("@")
            ? lost.rules() + " is"
            : "the rules of the " + lost.rules() + " in it are";
    return message.at(
        lost.site(), lost.where(), lost.type(), lost.gap().holder(), lost.gap().detail(), missed);
  }

  private static Diagnostic of(Observation.Unplaced unplaced) {
    Message message =
        switch (unplaced.source()) {
          case OWN -> Message.UNREACHABLE;
          case JAKARTA -> Message.JAKARTA_UNREACHABLE;
          case ONLY_IN_MEMBER -> Message.ONLY_IN_MEMBER;
          case IN_INHERITED_TYPE -> Message.IN_INHERITED_TYPE;
          case IN_COMPILED_PARENT -> Message.IN_COMPILED_PARENT;
        };
    return message.at(unplaced.site(), unplaced.annotation(), unplaced.where(), unplaced.type());
  }

  private static Diagnostic of(Observation.Misplaced misplaced) {
    Message message =
        switch (misplaced.host()) {
          case OTHER -> Message.MISPLACED;
          case WHOLE_RECORD -> Message.ON_WHOLE_RECORD;
          case TYPE_WITHOUT_SATISFIER -> Message.SPEC_ON_OTHER_TYPE;
          case METHOD_OF_OTHER_TYPE -> Message.CHECK_IN_OTHER_TYPE;
          case NEVER_PARSED -> Message.NEVER_PARSED;
          case PARAMETER -> Message.ON_PARAMETER;
          case TYPE_PARAMETER -> Message.ON_TYPE_PARAMETER;
          case DROPPED_BY_COMPILER -> Message.DROPPED_BY_COMPILER;
          case DROPPED_BY_ECLIPSE -> Message.DROPPED_BY_ECLIPSE;
          case LOCAL_RECORD -> Message.IN_LOCAL_RECORD;
          case BODY -> Message.IN_BODY;
        };
    return message.at(
        misplaced.site(), misplaced.annotation(), misplaced.place(), misplaced.name());
  }

  private static Diagnostic of(Observation.NoSatisfier missing) {
    Message message =
        switch (missing.cause()) {
          case SPEC_FOR_OF_CLASS -> Message.SPEC_FOR_OF_CLASS;
          case SPEC_FOR_OF_SPEC -> Message.SPEC_FOR_OF_SPEC;
          case HIDDEN -> Message.TYPE_HIDDEN;
          case BOUND_HIDDEN -> Message.BOUND_HIDDEN;
          case HIDES_TYPE -> Message.MEMBER_HIDES_TYPE;
          case INNER_OF_GENERIC -> Message.INNER_OF_GENERIC;
          case ONLY_CLASS_FILE -> Message.ONLY_CLASS_FILE;
          case NAME_TAKEN -> Message.NAME_TAKEN;
          case UNRESOLVED -> Message.UNRESOLVED;
        };
    return message.at(
        missing.site(),
        Stream.concat(Stream.of(missing.name()), missing.details().stream()).toArray());
  }

  private static Diagnostic of(Observation.ParseMisuse misuse) {
    Message message =
        switch (misuse.mistake()) {
          case WRAPPER_SIZE -> Message.WRAPPER_SIZE;
          case TRIMMED_WITHOUT_TEXT -> Message.TRIMMED_WITHOUT_TEXT;
          case FUNCTION_OF_OTHER_TYPE -> Message.FUNCTION_OF_OTHER_TYPE;
          case FUNCTION_CANNOT_BE_MADE -> Message.FUNCTION_CANNOT_BE_MADE;
          case SEVERAL_FUNCTIONS -> Message.SEVERAL_FUNCTIONS;
          case BYPASSED -> Message.PARSE_HINT_BYPASSED;
          case CONSTANTS_SHARE_KEY -> Message.DUPLICATE_KEY;
        };
    return message.at(misuse.site(), misuse.details().toArray());
  }

  private static Diagnostic of(Observation.Failure failure) {
    StringWriter trace = new StringWriter();
    failure.cause().printStackTrace(new PrintWriter(trace));
    return Message.PROCESSOR_FAILED.at(
        failure.site(),
        trace.toString().lines().limit(MOST_TRACE_LINES).collect(Collectors.joining("\n")));
  }
}
