package dev.satisfier.blackbox.shapes.random;

import java.util.List;
import java.util.Random;
import java.util.Set;

/** The random choices for one family, some of which need a feature. */
record Dice(Random random, Set<Feature> features) {
  boolean has(Feature feature) {
    return features.contains(feature);
  }

  int below(int limit) {
    return random.nextInt(limit);
  }

  boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  /** Is never true in a family without the feature. */
  boolean oneIn(int times, Feature feature) {
    return has(feature) && oneIn(times);
  }

  <T> T pick(List<? extends T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
