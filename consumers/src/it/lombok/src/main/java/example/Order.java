package example;

import dev.satisfier.annotation.NotBlank;
import java.util.List;
import lombok.Builder;
import lombok.With;

@Builder
@With
public record Order(@NotBlank String id, List<@NotBlank String> tags) {}
