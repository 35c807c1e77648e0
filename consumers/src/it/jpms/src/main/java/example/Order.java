package example;

import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Matches;
import dev.satisfier.annotation.NotBlank;
import java.util.List;

public record Order(
    @Matches("ORD-[0-9]+") String id,
    @InRange(min = 1, max = 5) int priority,
    List<@NotBlank String> tags) {}
