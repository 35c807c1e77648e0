package quakes;

import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.OneOf;
import dev.satisfier.annotation.StartsWith;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** One event of the USGS earthquake feed. */
public record Quake(
    String id,
    @InRange(min = 0, max = 10) Double mag,
    @InRange(min = 0, max = 180) @Nullable Double gap,
    Double rms,
    @OneOf("earthquake") String type,
    @StartsWith("https://earthquake.usgs.gov/") String url,
    @InRange(min = 0, max = 1000) Double depth) {

  static Quake of(Row row) {
    return new Quake(
        row.getAs("id"),
        row.getAs("mag"),
        row.getAs("gap"),
        row.getAs("rms"),
        row.getAs("type"),
        row.getAs("url"),
        row.getAs("depth"));
  }
}
