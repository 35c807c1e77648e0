package dev.satisfier.blackbox.shapes.random;

import java.util.EnumSet;
import java.util.Random;
import java.util.Set;

/**
 * Something that a family may use beyond records of scalars and containers. A family gets only a
 * few, so that one fault does not stand in front of all the others.
 */
enum Feature {
  /** {@code ?} and {@code ? super X}, and any wildcard as the argument of a record. */
  WILDCARDS,
  /** Bounds without rules: {@code T extends Comparable<T>}, {@code Number & Comparable<T>}. */
  JDK_BOUNDS,
  /** Bounds that have rules: containers, records and other variables. */
  RULED_BOUNDS,
  /** Members of a generic sealed interface that wrap, fix, bound or swap its arguments. */
  ODD_MEMBERS,
  /** Classes with a {@code toString}, and records and sealed interfaces without a satisfier. */
  NO_SATISFIER,
  /** {@code @Sensitive}, and constructors that throw with their arguments in the text. */
  SECRETS,
  /** Predicates and checks that throw on what an earlier rule refuses. */
  THROWING_RULES,
  /** {@code @Unique} over records, records with an {@code equals} of their own, and cycles. */
  EQUALITY;

  /** Every fourth seed has no feature. The others take turns, so that a short run meets each. */
  static Set<Feature> draw(long seed, Random random) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    if (seed % 4 == 0) {
      return features;
    }
    features.add(values()[Math.floorMod(seed - seed / 4, values().length)]);
    for (int i = 1 + random.nextInt(4); i > 0; i--) {
      features.add(values()[random.nextInt(values().length)]);
    }
    // A toString matters only where there is a secret to show.
    if (features.contains(SECRETS) && random.nextBoolean()) {
      features.add(NO_SATISFIER);
    }
    return features;
  }
}
