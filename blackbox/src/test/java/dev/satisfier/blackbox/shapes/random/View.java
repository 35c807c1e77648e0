package dev.satisfier.blackbox.shapes.random;

/**
 * One declaration of a value. A type variable's value has several: its argument, and its bounds.
 *
 * @param owed whether a satisfier must enforce what this one says
 * @param nullOwed whether that holds for the null rule too, which alone draws no warning
 * @param behind the last thing on the way here that could hide the rules, for a failure's name
 */
record View(Place place, boolean owed, boolean nullOwed, String behind) {
  View at(Place other) {
    return new View(other, owed, nullOwed, behind);
  }

  /** Steps into the value, which a satisfier need not do where a wildcard hides its type. */
  View to(Place inner) {
    return at(inner).owedIf(!place.wildcard().hidesType());
  }

  View part(int index) {
    return to(place.type().parts().get(index));
  }

  /** Passes something that a satisfier may be unable to see through, if the compiler has warned. */
  View past(String obstacle, boolean warned) {
    return new View(place, owed && !warned, nullOwed, " behind " + obstacle);
  }

  View owedIf(boolean condition) {
    return new View(place, owed && condition, nullOwed, behind);
  }

  View sparingNull() {
    return new View(place, owed, false, behind);
  }

  /** Returns this view as it bears on a null. */
  View ofNull() {
    return owedIf(nullOwed);
  }
}
