package dev.satisfier.processor.verify;

import dev.satisfier.processor.model.Component;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Shape;
import dev.satisfier.processor.model.Target;
import java.util.ArrayList;
import java.util.List;

/** Finds everything that is wrong with the targets of one round. */
public final class Verifier {
  private final Parseability parseability;

  public Verifier(List<Target> targets) {
    this.parseability = new Parseability(targets);
  }

  public boolean canParse(Target target) {
    return parseability.canParse(target);
  }

  public List<Problem> problems(Target target) {
    List<Problem> problems = new ArrayList<>(target.problems());
    for (Component component : target.components()) {
      problems.addAll(problemsIn(component.shape()));
      problems.addAll(Defaults.problems(component));
    }
    target.getters().forEach(getter -> problems.addAll(problemsIn(getter.shape())));
    target
        .invariants()
        .forEach(invariant -> problems.addAll(Invariants.problems(invariant, target)));
    problems.addAll(parseability.problems(target));
    return problems;
  }

  private static List<Problem> problemsIn(Shape whole) {
    List<Problem> problems = new ArrayList<>();
    // A sealed type's arguments are shared among its records, and are reported once.
    for (Shape shape : whole.all().distinct().toList()) {
      for (Constraint constraint : shape.constraints()) {
        problems.addAll(constraint.problems());
        if (!constraint.definition().appliesTo().test(shape.type())) {
          problems.add(WrongTypes.explain(constraint, shape, whole));
        }
      }
      for (Shape together : shape.byGroup().toList()) {
        problems.addAll(Contradictions.in(together));
        problems.addAll(Capacity.problems(together));
      }
    }
    return problems;
  }
}
