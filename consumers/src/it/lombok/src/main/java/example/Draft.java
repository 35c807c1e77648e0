package example;

import dev.satisfier.annotation.NotBlank;

/** Holds a type that Lombok has yet to add. */
public record Draft(@NotBlank String author, Order.OrderBuilder order) {}
