package dev.satisfier.processor.model;

/**
 * A method of a record, other than an accessor, whose result has constraints.
 *
 * @param property the name that its faults are reported under
 */
public record Getter(String method, String property, Shape shape) {}
