package dev.satisfier.processor.read;

import com.palantir.javapoet.ClassName;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Target;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/**
 * Reports a group sequence that leads to a satisfier's constraints. At run time it looks like any
 * other group, so choosing it would check nothing.
 */
final class JakartaSequences {
  private static final String INSTEAD =
      "Call spec(SpecOptions.defaults().groups(...)) once for each step, or make it an interface that extends its groups, to check them all at once.";

  private JakartaSequences() {}

  static void check(
      TypeElement type, Context context, List<Target> targets, List<Problem> problems) {
    AnnotationMirror sequence = Mirrors.find(type, JakartaAnnotations.GROUP_SEQUENCE);
    if (sequence == null || !type.getKind().isInterface()) {
      return;
    }
    Set<String> steps = new HashSet<>();
    for (Object step : Mirrors.items(sequence, "value")) {
      if (step instanceof DeclaredType group) {
        steps.addAll(context.hierarchy.ancestorsOf(Mirrors.elementOf(group)));
      }
    }
    Problem problem = null;
    for (Target target : targets) {
      for (ClassName group : groupsOf(target)) {
        // Nearly every sequence has the default group, and it may be meant for other classes.
        boolean vague = group.equals(Constraint.DEFAULT_GROUP);
        if (steps.contains(group.canonicalName())
            && (problem == null || (!vague && problem.tag().isWarning()))) {
          problem =
              (vague ? Tag.UNCHECKED_RULES : Tag.UNSUPPORTED_GROUPS)
                  .at(
                      new ElementSite(type, sequence, null),
                      type.getSimpleName()
                          + " is a @GroupSequence, which a satisfier does not follow: choosing it would skip the constraints of "
                          + target.type().simpleName()
                          + " in the group "
                          + group.simpleName()
                          + ".",
                      INSTEAD);
        }
      }
    }
    if (problem != null) {
      problems.add(problem);
    }
  }

  private static List<ClassName> groupsOf(Target target) {
    return target
        .shapes()
        .flatMap(shape -> shape.constraints().stream())
        .flatMap(constraint -> constraint.groups().stream())
        .toList();
  }
}
