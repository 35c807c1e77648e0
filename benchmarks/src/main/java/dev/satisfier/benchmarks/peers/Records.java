package dev.satisfier.benchmarks.peers;

import com.dslplatform.json.CompiledJson;
import dev.satisfier.annotation.Email;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.Matches;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.OneOf;
import dev.satisfier.annotation.Size;
import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.StartsWith;
import dev.satisfier.annotation.Unique;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The workloads under Satisfier's rules. Peers that need no annotations use these records too. */
public final class Records {
  private Records() {}

  @CompiledJson
  public record Order(
      @StartsWith("ORD-") @Length(min = 5, max = 32) String id,
      @Email String email,
      @InRange(min = 1, max = 5) int priority,
      Address shipTo,
      List<Line> lines) {}

  @CompiledJson
  public record Address(
      @NotBlank String street,
      @Matches("\\d{5}") String zip,
      @OneOf({"US", "DE", "FR", "GB", "JP"}) String country) {}

  @CompiledJson
  public record Line(
      @StartsWith("SKU-") String sku,
      @InRange(min = 1, max = 100) int quantity,
      @InRange(min = 0, max = 1_000_000) long cents) {}

  @Spec
  public record Shipment(List<Parcel> parcels) {}

  public record Parcel(
      @Matches("[A-Z]{3}-\\d{4}") String code, @InRange(min = 1, max = 100) int items) {}

  public record Flat(
      @NotBlank String name,
      @InRange(min = 0, max = 150) int age,
      @Length(min = 2, max = 8) String code) {}

  public record Event(
      @InRange(min = 0, max = 10) double mag,
      @InRange(min = 0, max = 180) @Nullable Double gap,
      Double rms,
      @OneOf("earthquake") String type,
      @StartsWith("https://earthquake.usgs.gov/") String url,
      @InRange(min = 0, max = 1000) double depth) {}

  /**
   * A whole feed of earthquakes, with rules that all of them pass. Most of its keys are not named.
   */
  @CompiledJson
  @Spec(allowUnknownKeys = true)
  public record Feed(List<Feature> features) {}

  @CompiledJson
  @Spec(allowUnknownKeys = true)
  public record Feature(@NotBlank String id, Details properties, Point geometry) {}

  @CompiledJson
  @Spec(allowUnknownKeys = true)
  public record Details(
      @InRange(min = -5, max = 10) double mag,
      @NotBlank String place,
      @InRange(min = 0) long time,
      @StartsWith("https://earthquake.usgs.gov/") String url,
      @Nullable Integer felt,
      @NotBlank String status,
      @Nullable Double rms,
      @InRange(min = 0, max = 360) @Nullable Double gap,
      @NotBlank String type) {}

  @CompiledJson
  @Spec(allowUnknownKeys = true)
  @SuppressWarnings("ArrayRecordComponent")
  public record Point(@Size(min = 3, max = 3) double[] coordinates) {}

  /** For measuring how the time grows. */
  @Spec
  public record Batch(List<Line> lines) {}

  /** For measuring how the time of {@code @Unique} grows. */
  public record Ids(@Unique List<Integer> ids) {}
}
