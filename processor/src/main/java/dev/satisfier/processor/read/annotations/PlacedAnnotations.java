package dev.satisfier.processor.read.annotations;

import dev.satisfier.processor.model.ConstraintKind;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * The annotations that are meant for one place in a type.
 *
 * @param found Satisfier's own, and Jakarta's after them
 */
public record PlacedAnnotations(List<Mark> found, boolean nullable) {
  public static final PlacedAnnotations NONE = new PlacedAnnotations(List.of(), false);

  /**
   * An annotation, however many times the compiler has copied it to this place.
   *
   * @param hosts the interfaces that it is inherited from
   */
  public record Mark(SatisfierAnnotations.Found annotation, List<TypeElement> hosts) {
    public boolean isOurs() {
      return annotation.name().startsWith(SatisfierAnnotations.PACKAGE);
    }

    /** Returns whether, written before an array, it means the array and not its elements. */
    public boolean meansArray() {
      ConstraintKind kind = ConstraintKind.of(annotation.name());
      return !isOurs() || (kind != null && kind.meansArray());
    }
  }

  public static PlacedAnnotations of(
      List<SatisfierAnnotations.Found> found, List<TypeElement> hosts) {
    return NONE.plus(
        new PlacedAnnotations(found.stream().map(each -> new Mark(each, hosts)).toList(), false));
  }

  /**
   * Returns Satisfier's own among some annotations, and whether one of them is named {@code
   * Nullable}.
   */
  public static PlacedAnnotations of(
      List<? extends AnnotationMirror> written, SatisfierAnnotations annotations) {
    return written.isEmpty()
        ? NONE
        : of(annotations.ours(written), List.of())
            .withNullable(SatisfierAnnotations.hasNullable(written));
  }

  public PlacedAnnotations plus(PlacedAnnotations other) {
    if (other.found.isEmpty()) {
      return withNullable(nullable || other.nullable);
    }
    Map<String, Mark> distinct = new LinkedHashMap<>();
    Stream.concat(found.stream(), other.found.stream())
        .sorted(Comparator.comparing(mark -> !mark.isOurs()))
        .forEach(
            next ->
                distinct.merge(
                    SatisfierAnnotations.identity(next.annotation()),
                    next,
                    (a, b) ->
                        new Mark(
                            a.annotation(),
                            Stream.concat(a.hosts().stream(), b.hosts().stream())
                                .distinct()
                                .toList())));
    return new PlacedAnnotations(List.copyOf(distinct.values()), nullable || other.nullable);
  }

  public PlacedAnnotations only(Predicate<Mark> wanted) {
    return new PlacedAnnotations(found.stream().filter(wanted).toList(), nullable);
  }

  public PlacedAnnotations withNullable(boolean value) {
    return new PlacedAnnotations(found, value);
  }

  public SatisfierAnnotations.@Nullable Found find(String annotation) {
    return found.stream()
        .map(Mark::annotation)
        .filter(next -> next.name().equals(annotation))
        .findFirst()
        .orElse(null);
  }

  public SatisfierAnnotations.@Nullable Found find(Class<?> annotation) {
    return find(annotation.getName());
  }

  public boolean has(Class<?> annotation) {
    return find(annotation) != null;
  }
}
