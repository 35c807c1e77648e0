package dev.satisfier.processor.verify;

import dev.satisfier.internal.value.ValueText;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Shape;
import dev.satisfier.processor.model.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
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
    return problems.isEmpty() ? tooShortForTwo(shape) : problems;
  }

  /** A prefix and a suffix may each fit a greatest length that they exceed together. */
  private static List<Problem> tooShortForTwo(Shape shape) {
    for (Constraint a : shape.valid()) {
      for (Constraint b : shape.valid()) {
        int least = a.rule().leastWith(b.rule());
        for (Constraint limit : shape.valid()) {
          if (least > limit.rule().most()) {
            return List.of(
                Tag.CONTRADICTION.at(
                    limit.use().site(),
                    "%s and %s together need a length of at least %s, but %s allows at most %s."
                        .formatted(
                            a.use().text(),
                            b.use().text(),
                            least,
                            limit.use().text(),
                            limit.rule().most()),
                    "Loosen or remove one of them."));
          }
        }
      }
    }
    return List.of();
  }

  private static @Nullable Problem between(Constraint earlier, Constraint later, Shape shape) {
    Rule a = earlier.rule();
    Rule b = later.rule();
    String both = earlier.use().text() + " and " + later.use().text();
    String why;
    if (a.excludes(b) || b.excludes(a)) {
      why = "";
    } else if (a.least() > b.most() || b.least() > a.most()) {
      why =
          ": one needs a "
              + (shape.type().isText() ? "length" : "size")
              + " of at least "
              + Math.max(a.least(), b.least())
              + ", and the other allows at most "
              + Math.min(a.most(), b.most());

    } else {
      return null;
    }
    return Tag.CONTRADICTION.at(
        later.use().site(),
        both + " cannot both hold for " + shape.where() + why + ".",
        "Loosen or remove one of them.");
  }

  private static List<Problem> refusedChoices(Constraint listing, Shape shape) {
    List<Object> left = listing.rule().choices();
    List<Problem> problems = new ArrayList<>();
    for (Constraint other : shape.valid()) {
      Map<Boolean, List<Object>> verdicts =
          left.stream().collect(Collectors.partitioningBy(other.rule()::refuses));
      left = verdicts.getOrDefault(false, List.of());
      List<String> refused =
          verdicts.getOrDefault(true, List.of()).stream().map(ValueText::of).toList();
      if (!refused.isEmpty()) {
        problems.add(
            Tag.CONTRADICTION.at(
                listing.use().site(),
                "%s lists %s, which %s refuses."
                    .formatted(
                        Objects.requireNonNullElse(listing.use().via(), listing.use().title()),
                        ValueText.join(refused),
                        other.use().text()),
                "List only values that can pass, or loosen that rule."));
      }
    }
    // A shared annotation's list may be narrowed where it is used, as long as something is left.
    return listing.use().via() != null && !left.isEmpty() ? List.of() : problems;
  }
}
