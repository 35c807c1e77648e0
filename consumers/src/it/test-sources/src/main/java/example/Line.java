package example;

import dev.satisfier.annotation.InRange;

public record Line(@InRange(min = 1) int quantity) {}
