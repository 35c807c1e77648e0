package dev.satisfier.processor.read;

import dev.satisfier.processor.model.Problem;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * The type whose satisfier is being read.
 *
 * @param origin the element that asks for the satisfier, in whose package it is written
 * @param ignoresRules whether it comes from a @SpecFor, which reads no constraints
 */
record Owner(
    TypeElement type,
    Element origin,
    boolean allowsNulls,
    boolean ignoresRules,
    TypeNames names,
    ValueTypes valueTypes,
    List<Problem> problems) {

  void report(Problem problem) {
    problems.add(problem);
  }
}
