package dev.satisfier.benchmarks.peers;

import io.avaje.validation.Validator;
import io.avaje.validation.constraints.Email;
import io.avaje.validation.constraints.Max;
import io.avaje.validation.constraints.Min;
import io.avaje.validation.constraints.NotBlank;
import io.avaje.validation.constraints.Pattern;
import io.avaje.validation.constraints.Range;
import io.avaje.validation.constraints.Size;
import io.avaje.validation.constraints.Valid;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * avaje-validator with its generated adapters, made once. Null is refused by {@code @NullMarked}.
 */
public final class AvajePeer implements Peer {
  @Valid
  public record Order(
      @Pattern(regexp = "ORD-.*") @Size(min = 5, max = 32) String id,
      @Email String email,
      @Range(min = 1, max = 5) int priority,
      @Valid Address shipTo,
      @Valid List<Line> lines) {}

  @Valid
  public record Address(
      @NotBlank String street,
      @Pattern(regexp = "[0-9]{5}") String zip,
      @Pattern(regexp = "US|DE|FR|GB|JP") String country) {}

  @Valid
  public record Line(
      @Pattern(regexp = "SKU-.*") String sku,
      @Range(min = 1, max = 100) int quantity,
      @Range(min = 0, max = 1_000_000) long cents) {}

  @Valid
  public record Shipment(@Valid List<Parcel> parcels) {}

  @Valid
  public record Parcel(
      @Pattern(regexp = "[A-Z]{3}-[0-9]{4}") String code, @Range(min = 1, max = 100) int items) {}

  @Valid
  public record Flat(
      @NotBlank String name,
      @Range(min = 0, max = 150) int age,
      @Size(min = 2, max = 8) String code) {}

  @Valid
  public record Event(
      @Min(0) @Max(10) double mag,
      @Min(0) @Max(180) @Nullable Double gap,
      Double rms,
      @Pattern(regexp = "earthquake") String type,
      @Pattern(regexp = "https://earthquake[.]usgs[.]gov/.*") String url,
      @Min(0) @Max(1000) double depth) {}

  AvajePeer() {}

  @Override
  public Class<?> records() {
    return AvajePeer.class;
  }

  @Override
  public Object anOrder() {
    Line line = new Line("SKU-1", 1, 100);
    return new Order(
        "ORD-1",
        "a@example.com",
        1,
        new Address("1 Road", "94110", "US"),
        List.of(line, line, line, line, line));
  }

  @Override
  public Object checkOrder(Object order) {
    return Holder.VALIDATOR.check(order);
  }

  @Override
  public Object checkShipment(Object shipment) {
    return Holder.VALIDATOR.check(shipment);
  }

  @Override
  public Object checkFlat(Object flat) {
    return Holder.VALIDATOR.check(flat);
  }

  @Override
  public Object checkEvent(Object event) {
    return Holder.VALIDATOR.check(event);
  }

  private static final class Holder {
    static final Validator VALIDATOR = Validator.builder().build();

    private Holder() {}
  }
}
