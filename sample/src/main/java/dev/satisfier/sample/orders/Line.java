package dev.satisfier.sample.orders;

import dev.satisfier.annotation.InRange;
import java.math.BigDecimal;

/** One product in an order. */
public record Line(
    @Sku String sku,
    @InRange(min = 1, max = 100) int quantity,
    @InRange(min = 0, minOpen = true) BigDecimal price) {}
