package dev.satisfier.processor.read.types;

import dev.satisfier.annotation.Check;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.Observation.Cascade.Destination;
import dev.satisfier.processor.model.SourceSite;
import dev.satisfier.processor.read.annotations.SatisfierAnnotations;
import dev.satisfier.processor.read.elements.Mirrors;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Notes where {@code @Valid}, or nesting, leads to Jakarta rules that no satisfier checks. */
final class JakartaCascades {
  private final RoundContext context;
  private final TypeBeingRead owner;
  private final SourceSite site;

  JakartaCascades(RoundContext context, TypeBeingRead owner, SourceSite site) {
    this.context = context;
    this.owner = owner;
    this.site = site;
  }

  /** Looks at one place, and not at those inside it. */
  void atPlace(TypeElement type, Content content, TypePosition position) {
    boolean isContainer =
        !(content instanceof Content.Nothing || content instanceof Content.Variants);
    boolean isFollowed =
        position.followsCascade() && (position.isMarkedValid() || !owner.needsValid());
    if (isFollowed && position.isMarkedValid() && isOtherIterable(type)) {
      note(Destination.CLASS, position.where(), type);
      return;
    }
    if (position.followsCascade() && !isFollowed) {
      noteIfNotMarkedValid(type, position);
    } else if (isFollowed && content instanceof Content.Nested) {
      noteIfSubclassHasRules(type, position.where());
    }
    if (isFollowed
        && !(content instanceof Content.Nested)
        && !(isContainer && Mirrors.isJdk(type))) {
      leadsTo(type, position.where(), position.isMarkedValid());
    }
  }

  /**
   * A provider checks the elements of any {@code Iterable}, and a satisfier only those of a
   * collection.
   */
  private boolean isOtherIterable(TypeElement type) {
    return !Mirrors.isJdk(type)
        && Mirrors.isClassOrInterface(type)
        && context.hierarchy.isA(type, Iterable.class)
        && KnownContainers.ancestorOf(type, context.hierarchy) == null;
  }

  /** An entity's associations are seldom meant to be checked with it. */
  private void noteIfNotMarkedValid(TypeElement type, TypePosition position) {
    if (context.mode == JakartaMode.ALL
        && !Mirrors.isJdk(type)
        && context.jakartaAnnotationsOf(type).findAny().isPresent()
        && Mirrors.find(type, "jakarta.persistence.Entity") == null) {
      note(Destination.NOT_MARKED_VALID, position.where(), type);
    }
  }

  /** The declared type decides what is checked, where a provider would go by the value's class. */
  private void noteIfSubclassHasRules(TypeElement type, String where) {
    if (type.getPermittedSubclasses().isEmpty()) {
      context.heldTypes.subtypesOf(type).stream()
          .filter(subtype -> !subtype.equals(type) && declaresRules(subtype))
          .findFirst()
          .ifPresent(
              subtype ->
                  owner.note(
                      new Observation.Cascade(
                          site,
                          Destination.SUBCLASS,
                          where,
                          type.getSimpleName().toString(),
                          subtype.getSimpleName().toString())));
    }
  }

  private boolean declaresRules(TypeElement type) {
    return context
            .annotationsOf(type)
            .anyMatch(found -> found.is(Check.class) || SatisfierAnnotations.isRule(found.name()))
        || (Mirrors.isRecord(type)
            ? context.declarationsOf(type).stream()
                .anyMatch(one -> !context.jakarta.among(one.annotations()).isEmpty())
            : Mirrors.isClassOrInterface(type)
                && (!context.rules.jakartaIn(type).isEmpty()
                    || ClassMembers.changesRuledGetter(type, context)));
  }

  /** Looks at a place whose type is a variable with nothing known of its bound. */
  void atVariable(String name, TypePosition position) {
    if (position.followsCascade() && position.isMarkedValid()) {
      owner.note(
          new Observation.Cascade(
              site,
              Destination.TYPE_VARIABLE,
              position.where(),
              name,
              owner.type().getSimpleName().toString()));
    }
  }

  void leadsTo(TypeElement type, String where, boolean valid) {
    if (Mirrors.isClosed(type) && !Mirrors.isJdk(type)) {
      type.getPermittedSubclasses()
          .forEach(member -> leadsTo(Mirrors.elementOf(member), where, valid));
    } else if (!Mirrors.isRecord(type)) {
      boolean isChecked =
          context.satisfiers.of(type, owner.origin()) != null
              && owner.names().isVisible(type)
              && KnownContainers.ancestorOf(type, context.hierarchy) == null;
      if (valid && !isChecked && !hasNoRules(type)) {
        note(
            Mirrors.isClassOrInterface(type) && hasRules(type)
                ? Destination.VALID_RECORD
                : Destination.CLASS,
            where,
            type);
      }
    } else if (context.satisfiers.of(type, owner.origin()) == null
        || !owner.names().isVisible(type)) {
      // Satisfier's own rules are noted where nesting is read, unless that waits for @Valid.
      TypeElement ruled =
          owner.needsValid() && context.annotationsOf(type).findAny().isPresent()
              ? type
              : withJakartaRulesIn(type);
      if (ruled != null) {
        note(
            valid && ruled.equals(type) ? Destination.VALID_RECORD : Destination.HELD_RECORD,
            where,
            ruled);
      }
    }
  }

  /** Returns the record itself or, where nesting needs no annotation, one that it holds. */
  private @Nullable TypeElement withJakartaRulesIn(TypeElement record) {
    List<TypeElement> reached = new ArrayList<>(List.of(record));
    Set<TypeElement> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      TypeElement next = reached.get(i);
      if (i == 0 || context.satisfiers.own(next) == null) {
        if (Mirrors.isRecord(next) && context.jakartaAnnotationsOf(next).findAny().isPresent()) {
          return next;
        } else if (!owner.needsValid()) {
          context.graph.of(next).held().stream().filter(seen::add).forEach(reached::add);
        }
      }
    }
    return null;
  }

  /**
   * Returns whether {@code @Valid} does nothing on a value of this type, or of any known subtype.
   */
  private boolean hasNoRules(TypeElement type) {
    if (type.getKind() == ElementKind.ENUM) {
      return Mirrors.lineageOf(type).stream()
          .flatMap(host -> host.getEnclosedElements().stream())
          .allMatch(member -> context.jakarta.among(member.getAnnotationMirrors()).isEmpty());
    }
    if (!Mirrors.isJdk(type)) {
      return !hasRules(type)
          && context.heldTypes.subtypesOf(type).stream().noneMatch(this::hasRules);
    }
    return (type.getModifiers().contains(Modifier.FINAL)
        || Stream.of(Number.class, CharSequence.class, Date.class, Calendar.class)
            .anyMatch(value -> context.hierarchy.isA(type, value)));
  }

  private boolean hasRules(TypeElement type) {
    return context.hasJakarta(type)
        || context.annotationsOf(type).findAny().isPresent()
        || context.inheritsOurs(type)
        || Mirrors.lineageOf(type).stream().anyMatch(context.rules::mayHideJakarta);
  }

  private void note(Destination destination, String where, TypeElement type) {
    owner.note(
        new Observation.Cascade(
            site, destination, where, type.getSimpleName().toString(), Mirrors.nameOf(type)));
  }
}
