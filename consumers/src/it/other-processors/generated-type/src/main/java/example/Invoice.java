package example;

import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Size;
import java.util.List;

public record Invoice(@NotBlank String id, Money total, @Size(max = 1) List<Money> parts) {}
