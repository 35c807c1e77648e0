package dev.satisfier.sample.orders;

import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.Matches;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.OneOf;

/** Where an order goes. */
public record Address(
    @NotBlank String street,
    @Matches("\\d{5}") String zip,
    @Default("US") @OneOf({"US", "DE", "FR"}) String country) {}
