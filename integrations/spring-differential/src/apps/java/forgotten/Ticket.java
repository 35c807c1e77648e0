package forgotten;

import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.NotBlank;
import java.util.List;

/** This package is compiled without the processor. */
public record Ticket(@NotBlank String title, List<Tags> tags) {
  @NotBlank
  @interface Text {}

  public record Tags(List<@Length(max = 3) String> names) {}

  public record Note(@Text String text) {}

  public record Unchecked(@NotBlank String title) {}
}
