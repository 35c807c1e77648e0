package dev.satisfier.processor.read.types;

import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.read.elements.TypeNames;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * The type whose satisfier is being read.
 *
 * @param origin the element that asks for the satisfier, in whose package it is written
 * @param ignoresRules whether it comes from a @SpecFor, which reads no constraints
 * @param needsValid whether nesting needs {@code @Valid}, as under Jakarta's rules
 */
record TypeBeingRead(
    TypeElement type,
    Element origin,
    boolean allowsNulls,
    boolean ignoresRules,
    boolean needsValid,
    TypeNames names,
    ValueTypes valueTypes,
    List<Observation> observations) {
  /**
   * Returns this for reading a property that another satisfier checks, of which nothing is to be
   * noted.
   */
  TypeBeingRead withoutRules() {
    return new TypeBeingRead(type, origin, true, true, true, names, valueTypes, new ArrayList<>());
  }

  void note(Observation observation) {
    observations.add(observation);
  }
}
