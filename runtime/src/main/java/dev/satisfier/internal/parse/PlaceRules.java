package dev.satisfier.internal.parse;

import org.jspecify.annotations.Nullable;

/** The generated rules of one place in a type, such as a component or the elements of a list. */
public interface PlaceRules {
  /** Reports each rule that a value just read breaks. */
  void explain(@Nullable Object value, ParseReport report);
}
