package example;

import dev.satisfier.annotation.NotBlank;
import example.claimer.Claimer;

@Claimer.Claimed
public record Order(@NotBlank String id) {}
