package dev.satisfier.sample.quakes;

import static dev.satisfier.expect.Expectations.elements;
import static dev.satisfier.expect.Expectations.inRange;

import dev.satisfier.Collector;
import dev.satisfier.Expectation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule for each coordinate, which an annotation on all the elements could not give. */
public final class UnderGround implements Expectation<List<Double>> {
  private static final Expectation<Iterable<? extends Double>> POSITION =
      elements(inRange(-180, 180), inRange(-90, 90), inRange(0, 1000));

  @Override
  public boolean test(@Nullable List<Double> coordinates) {
    return POSITION.test(coordinates);
  }

  @Override
  public void explain(@Nullable List<Double> coordinates, Collector collector) {
    POSITION.explain(coordinates, collector);
  }

  @Override
  public String describe() {
    return POSITION.describe();
  }
}
