package dev.satisfier.processor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All that the processor knows of one constraint annotation.
 *
 * @param annotation its qualified name
 * @param checks what it applies to, in words
 * @param meansArray whether, written before an array, it means the array and not its elements
 * @param alternative for a type that it does not apply to, the annotation to try, or null
 */
public record Definition(
    String annotation,
    String checks,
    Predicate<ValueType> appliesTo,
    Factory factory,
    boolean meansArray,
    Function<ValueType, @Nullable String> alternative) {

  /** Makes the rule for a use on a type that it applies to. */
  @FunctionalInterface
  public interface Factory {
    /** Returns the rule, or null after adding an error. */
    @Nullable Rule create(Use use, ValueType type, List<Problem> problems);
  }

  public static Definition of(
      Class<?> annotation, String checks, Predicate<ValueType> appliesTo, Factory factory) {
    return new Definition(annotation.getName(), checks, appliesTo, factory, false, type -> null);
  }

  public Definition meaningArray() {
    return new Definition(annotation, checks, appliesTo, factory, true, alternative);
  }

  /** Suggests another annotation for the types that it fits. */
  public Definition orFor(Predicate<ValueType> fits, String other) {
    return new Definition(
        annotation,
        checks,
        appliesTo,
        factory,
        meansArray,
        type -> fits.test(type) ? other : alternative.apply(type));
  }

  public Constraint apply(Use use, ValueType type) {
    List<Problem> problems = new ArrayList<>();
    Rule rule = appliesTo.test(type) ? factory.create(use, type, problems) : null;
    return new Constraint(use, this, rule, List.copyOf(problems));
  }
}
