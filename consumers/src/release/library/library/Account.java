package library;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.util.List;

/** A library's record under Jakarta's rules. */
public record Account(
    @NotNull(groups = Update.class) Long id, @Email String email, List<@Valid Limit> limits) {
  public interface Update {}

  public record Limit(@Min(1) int cents) {}
}
