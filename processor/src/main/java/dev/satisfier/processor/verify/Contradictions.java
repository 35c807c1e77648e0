package dev.satisfier.processor.verify;

import dev.satisfier.internal.ValueText;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Shape;
import dev.satisfier.processor.model.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds rules on one value that cannot all hold. */
final class Contradictions {
  private Contradictions() {}

  static List<Problem> in(Shape shape) {
    List<Problem> problems = new ArrayList<>();
    List<Constraint> constraints = shape.valid();
    for (int i = 0; i < constraints.size(); i++) {
      Constraint later = constraints.get(i);
      constraints.subList(0, i).stream()
          .map(earlier -> between(earlier, later, shape))
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresent(problems::add);
      problems.addAll(refusedChoices(later, shape));
    }
    return problems;
  }

  private static @Nullable Problem between(Constraint earlier, Constraint later, Shape shape) {
    Rule a = earlier.rule();
    Rule b = later.rule();
    String both = earlier.use().text() + " and " + later.use().text();
    String why;
    if (a.least() > b.most() || b.least() > a.most()) {
      why =
          ": one needs a "
              + (shape.type().isText() ? "length" : "size")
              + " of at least "
              + Math.max(a.least(), b.least())
              + ", and the other allows at most "
              + Math.min(a.most(), b.most());
    } else if (a.excludes(b) || b.excludes(a)) {
      why = "";
    } else {
      return null;
    }
    return Tag.CONTRADICTION.at(
        later.use().site(),
        "No value of " + shape.where() + " can satisfy both " + both + why + ".",
        "Loosen or remove one of them.");
  }

  private static List<Problem> refusedChoices(Constraint listing, Shape shape) {
    List<Object> choices = listing.rule().choices();
    List<Problem> problems = new ArrayList<>();
    for (Object choice : choices) {
      shape.valid().stream()
          .filter(other -> other.rule().refuses(choice))
          .findFirst()
          .ifPresent(
              other ->
                  problems.add(
                      Tag.CONTRADICTION.at(
                          listing.use().site(),
                          "The choice "
                              + ValueText.of(choice)
                              + " of "
                              + listing.use().title()
                              + " breaks "
                              + other.use().text()
                              + ".",
                          "Remove the choice, or loosen that rule.")));
    }
    // A shared annotation's list may be narrowed where it is used, as long as something is left.
    return listing.use().via() != null && problems.size() < choices.size() ? List.of() : problems;
  }
}
