package shop;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.satisfier.annotation.Check;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.StartsWith;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.BindParam;

/** The rarer shapes of requests. */
final class Models {
  private Models() {}

  record Search(
      @BindParam("q") @Length(min = 2) String text,
      @InRange(min = 1) int page,
      @Nullable List<Order.Line> lines) {}

  record Quote(List<Price> unitPrices) {}

  record Stock(Map<@Length(max = 8) String, @InRange(min = 0) Integer> bySku) {}

  record Tags(Set<@NotBlank String> names) {}

  record Note(
      @NotBlank(message = "isn't {0} or {unclosed") String text,
      @StartsWith("{0}'") String title,
      @Length(max = 3) String coupon) {}

  record Voucher(@Length(max = 3) String code) {}

  record Sku(@JsonValue @StartsWith("SKU-") String text) {}

  record Address(@Length(min = 5) String zipCode) {}

  @Spec
  record Parcel(Sku sku, @JsonUnwrapped(prefix = "to_") Address to) {}

  record Period(@InRange(min = 0) int from, int to) {
    @Check(message = "must not end before it starts")
    boolean isOrdered() {
      return from <= to;
    }
  }

  @Spec
  record Page<T>(List<T> items) {}

  @Spec
  record Envelope<T>(Page<T> page, @InRange(min = 1) int version) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes(@JsonSubTypes.Type(value = Card.class, name = "card"))
  interface Payment {}

  record Card(@Length(min = 4) String cardHolder) implements Payment {}

  interface Strict {}

  /** Jakarta's constraints, compiled into a satisfier. */
  @Spec(allowNulls = true)
  record Customer(
      @Size(min = 2, max = 9) String nickName, @NotNull(groups = Strict.class) String phone) {}

  @Spec
  record Review(
      @Size(max = 3, message = "{review.long}") String whole,
      @Size(max = 3, message = "sorry, {review.long}!") String inside,
      @Size(max = 3, message = "{review.outer}") String nested,
      @Size(max = 3, message = "\\{review.long\\}") String escaped,
      @Size(max = 9, message = "{review.long}") @Size(max = 2, message = "{review.long}")
          String twice,
      @AssertTrue boolean agreed,
      @Length(max = 3, message = "{review.own}") String own) {}

  @Spec
  record Album(
      @Size(max = 9) List<@Size(max = 1) String> tags,
      @Size(max = 9) @Size(max = 2) String title,
      @NotNull String owner) {}

  /** Has not moved yet, but holds records that have. */
  static final class Basket {
    @NotNull public String ownerName;
    @Valid public Customer customer;
    public Map<String, List<Order.Line>> shelves;
    public Payment payment;
  }

  /** Has no satisfier. */
  record Legacy(@Size(min = 3) String fullName) {}
}
