package dev.satisfier.processor.model;

import java.util.List;
import java.util.Map;

/**
 * Where a type changes which groups of Jakarta constraints are checked.
 *
 * @param defaultSequence the steps that stand for its default group, if it has a
 *     {@code @GroupSequence}
 * @param conversions for each property with {@code @ConvertGroup}, each group followed by what it
 *     becomes
 * @param sequences the steps of each sequence of groups that selects some of its constraints
 */
public record Regrouping(
    List<ClassRef> defaultSequence,
    Map<String, List<ClassRef>> conversions,
    Map<ClassRef, List<ClassRef>> sequences) {
  public static final Regrouping NONE = new Regrouping(List.of(), Map.of(), Map.of());

  /** Returns whether the groups change on the way through a value, which a parser cannot follow. */
  public boolean changesGroups() {
    return !defaultSequence.isEmpty() || !conversions.isEmpty();
  }
}
