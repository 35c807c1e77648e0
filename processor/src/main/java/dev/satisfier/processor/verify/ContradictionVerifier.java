package dev.satisfier.processor.verify;

import dev.satisfier.internal.value.ValueText;
import dev.satisfier.processor.diagnostic.Diagnostic;
import dev.satisfier.processor.diagnostic.Message;
import dev.satisfier.processor.model.AnnotationUse;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Rule.Fragment.Position;
import dev.satisfier.processor.model.SourceSite;
import dev.satisfier.processor.model.TypeShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds rules on one value that cannot all hold. */
final class ContradictionVerifier {
  private final TypeShape shape;
  private final List<Constraint> constraints;

  private ContradictionVerifier(TypeShape shape) {
    this.shape = shape;
    this.constraints = shape.usableConstraints();
  }

  static List<Diagnostic> diagnostics(TypeShape shape) {
    return new ContradictionVerifier(shape).diagnostics();
  }

  private List<Diagnostic> diagnostics() {
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (int i = 0; i < constraints.size(); i++) {
      Constraint later = constraints.get(i);
      constraints.subList(0, i).stream()
          .map(earlier -> between(earlier, later))
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresent(diagnostics::add);
      if (later.rule() instanceof Rule.Choice choice && choice.allows()) {
        diagnostics.addAll(refusedChoices(later.use(), choice.values()));
      }
    }
    return diagnostics.isEmpty() ? tooShortForTwo() : diagnostics;
  }

  /** A prefix and a suffix may each fit a greatest length that they exceed together. */
  private List<Diagnostic> tooShortForTwo() {
    for (Constraint a : constraints) {
      for (Constraint b : constraints) {
        if (a.rule() instanceof Rule.Fragment start
            && start.position() == Position.START
            && b.rule() instanceof Rule.Fragment end
            && end.position() == Position.END) {
          int least = SizeBounds.leastWithBoth(start.text(), end.text());
          for (Constraint limit : constraints) {
            if (least > extentOf(limit).most()) {
              return List.of(
                  Message.FRAGMENTS_TOO_LONG.at(
                      limit.use().site(),
                      a.use().text(),
                      b.use().text(),
                      least,
                      limit.use().text(),
                      extentOf(limit).most()));
            }
          }
        }
      }
    }
    return List.of();
  }

  private @Nullable Diagnostic between(Constraint earlier, Constraint later) {
    SourceSite site = later.use().site();
    if (new ConflictingRules(shape.type()).between(earlier.rule(), later.rule())) {
      return Message.RULES_EXCLUDE.at(
          site, earlier.use().text(), later.use().text(), shape.where());
    }
    SizeBounds a = extentOf(earlier);
    SizeBounds b = extentOf(later);
    return a.least() <= b.most() && b.least() <= a.most()
        ? null
        : Message.COUNTS_EXCLUDE.at(
            site,
            earlier.use().text(),
            later.use().text(),
            shape.where(),
            shape.type().isText() ? "length" : "size",
            Math.max(a.least(), b.least()),
            Math.min(a.most(), b.most()));
  }

  private List<Diagnostic> refusedChoices(AnnotationUse listing, List<Object> choices) {
    List<Object> left = choices;
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Constraint other : constraints) {
      // Asking a long list about each of its own choices would take quadratic time.
      Map<Boolean, List<Object>> verdicts =
          left.stream()
              .collect(
                  Collectors.partitioningBy(
                      value ->
                          !other.use().equals(listing)
                              && RuleRefusesConstant.refuses(other.rule(), value, shape.type())));
      left = verdicts.getOrDefault(false, List.of());
      List<String> refused =
          verdicts.getOrDefault(true, List.of()).stream().map(ValueText::of).toList();
      if (!refused.isEmpty()) {
        diagnostics.add(
            Message.CHOICE_REFUSED.at(
                listing.site(),
                Objects.requireNonNullElse(listing.via(), listing.title()),
                ValueText.join(refused),
                other.use().text()));
      }
    }
    // A shared annotation's list may be narrowed where it is used, as long as something is left.
    return listing.via() != null && !left.isEmpty() ? List.of() : diagnostics;
  }

  private SizeBounds extentOf(Constraint constraint) {
    return SizeBounds.of(constraint.rule(), shape.type());
  }
}
