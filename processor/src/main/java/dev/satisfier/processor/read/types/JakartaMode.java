package dev.satisfier.processor.read.types;

/** What {@code -Asatisfier.jakarta} gives a satisfier under Jakarta's rules. */
public enum JakartaMode {
  NOTHING,
  RECORDS,
  /** Records and classes, apart from those that cannot be compiled faithfully. */
  ALL
}
