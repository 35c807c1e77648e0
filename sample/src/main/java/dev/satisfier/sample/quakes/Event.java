package dev.satisfier.sample.quakes;

import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.OneOf;
import dev.satisfier.annotation.Satisfies;
import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.StartsWith;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of a feed's event that are checked. */
@Spec(parse = true)
public record Event(@NotBlank String id, Details properties, Point geometry) {
  /** What was measured. The gap is the widest angle, in degrees, with no station in it. */
  public record Details(
      @InRange(min = 0, max = 10) double mag,
      @InRange(min = 0, max = 180) @Nullable Double gap,
      double rms,
      @OneOf("earthquake") String type,
      @StartsWith("https://earthquake.usgs.gov/") String url) {}

  /** Longitude, latitude, and depth in kilometres. */
  public record Point(@Satisfies(UnderGround.class) List<Double> coordinates) {}
}
