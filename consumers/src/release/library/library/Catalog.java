package library;

import dev.satisfier.annotation.Check;
import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Key;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.Matches;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Past;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.annotation.Size;
import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.StartsWith;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** A library's records, one of each shape. The release's processor writes their satisfiers. */
public final class Catalog {
  private Catalog() {}

  @StartsWith("SKU-")
  public @interface Sku {}

  public record Line(@Sku String sku, @Key("qty") @Default("1") @InRange(min = 1) int quantity) {}

  public record Person(@Matches("[A-Z][a-z]+") String name, Optional<@Past LocalDate> born) {}

  @Spec
  public record Span(int from, int to) {
    public Span {
      if (from < 0) {
        throw new IllegalArgumentException("negative");
      }
    }

    @Check(path = "to")
    public boolean isOrdered() {
      return from <= to;
    }
  }

  public record Page<T>(@Size(max = 2) List<T> items) {}

  public record Tree(@NotBlank String label, List<Tree> children) {}

  @Spec(discriminator = "kind")
  public sealed interface Payment {}

  @Key("card")
  public record Card(@Sensitive @Length(min = 16) String number) implements Payment {}

  @Key("cash")
  public record Cash(@InRange(min = 1) long cents) implements Payment {}

  @Spec
  public sealed interface Either<L, R> {}

  @Spec
  public record Left<L, R>(L value) implements Either<L, R> {}

  @Spec
  public record Right<L, R>(R value) implements Either<L, R> {}

  /** It has no {@code parse}, so nor has a record that holds it. */
  public record Job(@NotBlank String name, Runnable work) {}
}
