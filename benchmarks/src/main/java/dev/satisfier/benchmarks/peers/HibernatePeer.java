package dev.satisfier.benchmarks.peers;

import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.jspecify.annotations.Nullable;

/** Hibernate Validator, made once, without XML lookup or the expression language. */
public final class HibernatePeer implements Peer {
  public record Order(
      @NotNull @Pattern(regexp = "ORD-.*") @Size(min = 5, max = 32) String id,
      @NotNull @Email String email,
      @Min(1) @Max(5) int priority,
      @NotNull @Valid Address shipTo,
      @NotNull List<@NotNull @Valid Line> lines) {}

  public record Address(
      @NotBlank String street,
      @NotNull @Pattern(regexp = "\\d{5}") String zip,
      @NotNull @Pattern(regexp = "US|DE|FR|GB|JP") String country) {}

  public record Line(
      @NotNull @Pattern(regexp = "SKU-.*") String sku,
      @Min(1) @Max(100) int quantity,
      @Min(0) @Max(1_000_000) long cents) {}

  public record Shipment(@NotNull List<@NotNull @Valid Parcel> parcels) {}

  public record Parcel(
      @NotNull @Pattern(regexp = "[A-Z]{3}-\\d{4}") String code, @Min(1) @Max(100) int items) {}

  public record Flat(
      @NotBlank String name,
      @Min(0) @Max(150) int age,
      @NotNull @Size(min = 2, max = 8) String code) {}

  public record Event(
      @Min(0) @Max(10) double mag,
      @Min(0) @Max(180) @Nullable Double gap,
      @NotNull Double rms,
      @NotNull @Pattern(regexp = "earthquake") String type,
      @NotNull @Pattern(regexp = "https://earthquake\\.usgs\\.gov/.*") String url,
      @Min(0) @Max(1000) double depth) {}

  HibernatePeer() {}

  @Override
  public Class<?> records() {
    return HibernatePeer.class;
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
    return Holder.VALIDATOR.validate(order);
  }

  @Override
  public Object checkShipment(Object shipment) {
    return Holder.VALIDATOR.validate(shipment);
  }

  @Override
  public Object checkFlat(Object flat) {
    return Holder.VALIDATOR.validate(flat);
  }

  @Override
  public Object checkEvent(Object event) {
    return Holder.VALIDATOR.validate(event);
  }

  private static final class Holder {
    static final Validator VALIDATOR =
        Validation.byDefaultProvider()
            .configure()
            .ignoreXmlConfiguration()
            .messageInterpolator(new ParameterMessageInterpolator())
            .buildValidatorFactory()
            .getValidator();

    private Holder() {}
  }
}
