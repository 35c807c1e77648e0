package dev.satisfier.sample.orders;

import dev.satisfier.annotation.Check;
import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.Email;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Key;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Size;
import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.StartsWith;
import dev.satisfier.annotation.Unique;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An order. Its address, lines and payment are checked by their own rules. */
@Spec(parse = true)
public record Order(
    @StartsWith("ORD-") @Length(min = 5, max = 32) String id,
    @Email String email,
    @InRange(min = 1, max = 5) int priority,
    @Key("ship_to") Address shipTo,
    @Size(min = 1, max = 100) List<Line> lines,
    Payment payment,
    @Default("[]") @Unique List<@NotBlank String> tags,
    @Nullable String note) {

  @Check(path = "note", message = "must say why the order is urgent")
  boolean urgencyIsExplained() {
    return priority < 5 || note != null;
  }
}
