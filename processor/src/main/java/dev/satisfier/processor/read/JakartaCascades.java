package dev.satisfier.processor.read;

import dev.satisfier.processor.model.Inside;
import dev.satisfier.processor.model.Shape;
import dev.satisfier.processor.model.Site;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.ValueType;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Says so when {@code @Valid}, or nesting, leads to Jakarta rules that no satisfier checks. */
final class JakartaCascades {
  private final Context context;
  private final Owner owner;
  private final Site site;
  private final boolean needsValid;

  JakartaCascades(Context context, Owner owner, Element at, boolean needsValid) {
    this.context = context;
    this.owner = owner;
    this.site = new ElementSite(at);
    this.needsValid = needsValid;
  }

  /** Looks at one place, and not at those inside it. */
  void check(Shape shape, Inside inside, boolean valid) {
    if (inside instanceof Inside.Nested || (needsValid && !valid)) {
      return;
    }
    if (inside instanceof Inside.Parameter parameter) {
      if (valid && parameter.bound() instanceof Inside.Nothing) {
        warnOfVariable(shape);
      }
      return;
    }
    boolean hasClass = !shape.type().isPrimitive() && !shape.type().is(ValueType.Category.ARRAY);
    TypeElement type = hasClass ? context.elements.getTypeElement(shape.type().className()) : null;
    boolean container = !(inside instanceof Inside.Nothing || inside instanceof Inside.Variants);
    if (type != null && !(container && Mirrors.isJdk(type))) {
      checkType(type, shape.where(), valid);
    }
  }

  void checkType(TypeElement type, String where, boolean valid) {
    String name = type.getSimpleName().toString();
    if (Mirrors.isSealedInterface(type) && !Mirrors.isJdk(type)) {
      type.getPermittedSubclasses()
          .forEach(member -> checkType(Mirrors.elementOf(member), where, valid));
    } else if (Mirrors.isRecord(type)) {
      if (context.satisfiers.of(type, owner.origin()) == null || !owner.names().isVisible(type)) {
        checkRecordWithoutSatisfier(type, where, valid);
      }
    } else if (valid && !hasNoRules(type)) {
      owner.report(
          Tag.UNSUPPORTED_VALID.at(
              site,
              "@Valid on "
                  + where
                  + " leads to "
                  + name
                  + ", which is not a record, so no satisfier can check it.",
              "Make it a record or a sealed interface of records, or check it with @Satisfies. For a container, write @Valid on its type argument."));
    }
  }

  private void checkRecordWithoutSatisfier(TypeElement record, String where, boolean valid) {
    // Satisfier's own rules are reported where nesting is read, unless that waits for @Valid.
    TypeElement ruled =
        needsValid && context.annotationsOf(record).findAny().isPresent()
            ? record
            : withJakartaRulesIn(record);
    if (ruled == null) {
      return;
    }
    Tag tag = valid && ruled.equals(record) ? Tag.MISSING_SATISFIER : Tag.UNCHECKED_RULES;
    owner.report(
        tag.at(
            site,
            ruled.getSimpleName()
                + " has constraints but no satisfier, so they are not checked in "
                + where
                + ".",
            "Compile "
                + Mirrors.nameOf(ruled)
                + " with the Satisfier processor and -A"
                + Rounds.JAKARTA_OPTION
                + "=true, or write @Spec on it."));
  }

  /** Returns the record itself or, where nesting needs no annotation, one that it holds. */
  private @Nullable TypeElement withJakartaRulesIn(TypeElement record) {
    List<TypeElement> reached = new ArrayList<>(List.of(record));
    Set<TypeElement> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      TypeElement next = reached.get(i);
      if (i == 0 || context.satisfiers.own(next) == null) {
        if (context.jakartaAnnotationsOf(next).findAny().isPresent()) {
          return next;
        } else if (!needsValid) {
          context.graph.of(next).held().stream().filter(seen::add).forEach(reached::add);
        }
      }
    }
    return null;
  }

  /** Values that can carry no constraints, on which {@code @Valid} does nothing anywhere. */
  private boolean hasNoRules(TypeElement type) {
    if (type.getKind() == ElementKind.ENUM) {
      return type.getEnclosedElements().stream()
          .allMatch(member -> context.jakarta.among(member.getAnnotationMirrors()).isEmpty());
    }
    return Mirrors.isJdk(type)
        && (type.getModifiers().contains(Modifier.FINAL)
            || Stream.of(Number.class, CharSequence.class, Date.class, Calendar.class)
                .anyMatch(value -> context.hierarchy.isA(type, value)));
  }

  private void warnOfVariable(Shape shape) {
    String record = owner.type().getSimpleName().toString();
    owner.report(
        Tag.UNCHECKED_RULES.at(
            site,
            "@Valid on "
                + shape.where()
                + " is checked where another record says what "
                + shape.type().text()
                + " is, but not in a "
                + record
                + " that is checked on its own.",
            "Bound "
                + shape.type().text()
                + " by a sealed interface, or check "
                + record
                + " only as a component and suppress this warning."));
  }
}
