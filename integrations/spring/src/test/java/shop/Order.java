package shop;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.satisfier.annotation.Email;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.StartsWith;
import java.util.List;

public record Order(
    @StartsWith("ORD-") String id,
    @JsonProperty("contact") @Email String email,
    List<Line> orderLines) {

  public record Line(@NotBlank String sku, @InRange(min = 1, max = 100) int quantity) {}
}
