package dev.satisfier.processor.verify;

import dev.satisfier.processor.model.Component;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Problem;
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
      // A sealed type's arguments are shared among its records, and are reported once.
      component
          .shape()
          .all()
          .distinct()
          .forEach(
              shape -> {
                for (Constraint constraint : shape.constraints()) {
                  problems.addAll(constraint.problems());
                  if (!constraint.definition().appliesTo().test(shape.type())) {
                    problems.add(WrongTypes.explain(constraint, shape, component.shape()));
                  }
                }
                problems.addAll(Contradictions.in(shape));
                problems.addAll(Capacity.problems(shape));
              });
      problems.addAll(Defaults.problems(component));
    }
    target
        .invariants()
        .forEach(invariant -> problems.addAll(Invariants.problems(invariant, target)));
    problems.addAll(parseability.problems(target));
    return problems;
  }
}
