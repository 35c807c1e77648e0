package dev.satisfier.processor.verify;

import dev.satisfier.processor.diagnostic.Diagnostic;
import dev.satisfier.processor.diagnostic.Message;
import dev.satisfier.processor.model.AnnotationUse;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.ParseSupport;
import dev.satisfier.processor.model.Property;
import dev.satisfier.processor.model.TypeModel;
import dev.satisfier.processor.model.TypeShape;
import java.util.ArrayList;
import java.util.List;

/** Finds everything that is wrong with the types of one round. */
public final class Verifier {
  private final ParseSupports parsers;
  private final ParseVerifier parsing;
  private final ObservationVerifier observations;

  public Verifier(List<TypeModel> types) {
    this.parsers = new ParseSupports(types);
    this.parsing = new ParseVerifier(parsers);
    this.observations = new ObservationVerifier(types);
  }

  public ParseSupport parseSupport(TypeModel type) {
    return parsers.of(type);
  }

  /** Judges what was found outside the types that get a satisfier. */
  public List<Diagnostic> diagnostics(List<Observation> found) {
    return observations.diagnostics(found);
  }

  public List<Diagnostic> diagnostics(TypeModel type) {
    List<Diagnostic> diagnostics = new ArrayList<>(observations.diagnostics(type));
    for (Property property : type.properties()) {
      // A sealed type's arguments are shared among its records, and are reported once.
      property
          .shape()
          .all()
          .distinct()
          .forEach(shape -> diagnostics.addAll(problemsAt(shape, property.shape())));
      diagnostics.addAll(DefaultVerifier.diagnostics(property));
    }
    type.invariants()
        .forEach(invariant -> diagnostics.addAll(CheckMethodVerifier.diagnostics(invariant, type)));
    if (!type.inheritance().isClass()) {
      diagnostics.addAll(parsing.diagnostics(type));
    }
    return diagnostics;
  }

  private static List<Diagnostic> problemsAt(TypeShape shape, TypeShape whole) {
    List<Diagnostic> diagnostics = new ArrayList<>(presenceProblems(shape));
    for (Constraint constraint : shape.constraints()) {
      diagnostics.addAll(RuleVerifier.diagnostics(constraint, shape.type()));
      if (!constraint.kind().applicability().includes(shape.type())) {
        diagnostics.add(WrongTypeAdvisor.explain(constraint, shape, whole));
      }
    }
    if (!shape.constraints().isEmpty()) {
      for (TypeShape together : RuleVerifier.withSoundRules(shape).byGroup().toList()) {
        diagnostics.addAll(ContradictionVerifier.diagnostics(together));
        diagnostics.addAll(CapacityVerifier.diagnostics(together));
      }
    }
    return diagnostics;
  }

  private static List<Diagnostic> presenceProblems(TypeShape shape) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    boolean isPrimitive = shape.type().isPrimitive();
    AnnotationUse required = shape.presence().requiredAnnotation();
    if (required != null && shape.presence().isMarkedNullable()) {
      diagnostics.add(Message.NULLABLE_AND_REQUIRED.at(required.site(), shape.where()));
    } else if (required != null && isPrimitive && !shape.presence().isContent()) {
      diagnostics.add(Message.REQUIRED_PRIMITIVE.at(required.site(), shape.type().text()));
    }
    for (Constraint constraint : shape.usableConstraints()) {
      if (constraint.rule().wantsNull()
          && (shape.refusesNull() || (isPrimitive && !shape.presence().isContent()))) {
        Message message =
            isPrimitive ? Message.NULL_WANTED_OF_PRIMITIVE : Message.NULL_WANTED_OF_REQUIRED;
        diagnostics.add(
            message.at(constraint.use().site(), constraint.use().text(), shape.where()));
      }
    }
    return diagnostics;
  }
}
