package dev.satisfier.blackbox.json;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.Nulls;
import dev.satisfier.annotation.Check;
import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Key;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.Matches;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Size;
import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.StartsWith;
import dev.satisfier.annotation.Trimmed;
import dev.satisfier.data.Omittable;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A record with a component of each kind that real documents have, and a document for it. */
@Spec(allowUnknownKeys = true)
@SuppressWarnings("ArrayRecordComponent")
record Shop(
    @NotBlank String name,
    @Key(aliases = "uid") UUID id,
    @InRange(min = 0, max = 99) int rank,
    long visits,
    double latitude,
    float rating,
    boolean open,
    @Nullable BigDecimal turnover,
    Times times,
    @Default("SMALL") Scale size,
    @Default("[]") Set<@Length(max = 5) String> tags,
    Map<@NotBlank String, @InRange(min = 0) Integer> stock,
    Map<Sku, @Nullable Long> sold,
    @Size(max = 3) List<Payment> payments,
    Optional<@InRange(min = 1) Short> floor,
    Omittable<@Nullable String> note,
    double[] outline,
    int[] doors,
    @Nullable Object extra,
    @Trimmed @Nullable String aVeryLongNameForTheMotto,
    @Nullable Shop branch) {

  static final String DOCUMENT =
      """
      {"name":"Caf\u00e9 \\"\u6771\\"\\n\ud83d\ude00","id":"123e4567-E89B-12d3-a456-426614174000","rank":7,\
      "visits":9007199254740993123,"latitude":-47.376887333333336,"rating":4.7,"open":true,"turnover":1200.50,\
      "times":{"day":"2024-02-29","opens":"08:30:00","local":"2020-12-31T23:59:59.125",\
      "zoned":"2020-12-31T23:59:00-05:30","since":"1969-07-20T20:17:40.000000001Z","pause":"PT1H"},\
      "size":"LARGE","tags":["a","bc"],"stock":{"n\u00fcts":3,"bolts":0},"sold":{"SKU-1":2,"SKU-2":null},\
      "payments":[{"type":"Card","last4":"1234","holder":{"first":"A","last":"B"}},\
      {"cents":250,"tips":null,"old":[1,{"a":2}],"type":"Cash"},{"type":"Voucher","code":"x","from":1,"to":2}],\
      "floor":2,"note":null,"outline":[0.5,-1e-7,3],"doors":[1,-2],"extra":{"a":[1,2.0,3000000000,null,"\\t"]},\
      "unknown":{"deep":[[true,false,{"k":-0.0e+1,"\u00e9":"\\u00e9"}]]},"aVeryLongNameForTheMotto":" hi "}""";

  enum Scale {
    SMALL,
    LARGE
  }

  @Spec
  record Times(
      LocalDate day,
      LocalTime opens,
      LocalDateTime local,
      OffsetDateTime zoned,
      Instant since,
      Duration pause) {}

  @Spec(wrapper = true)
  record Sku(@StartsWith("SKU-") String value) {}

  @Spec
  sealed interface Payment permits Card, Cash, Voucher {}

  record Card(@Matches("\\d{4}") String last4, Holder holder) implements Payment {}

  @Spec
  record Holder(@JsonUnwrapped Name name) {}

  record Name(@NotBlank String first, @NotBlank String last) {}

  @JsonIgnoreProperties("old")
  record Cash(
      @InRange(min = 1) long cents,
      @JsonSetter(nulls = Nulls.AS_EMPTY) List<Integer> tips,
      @JsonIgnore int seen)
      implements Payment {}

  record Voucher(@NotBlank String code, int from, int to) implements Payment {
    @JsonCreator
    static Voucher of(
        @JsonProperty("code") String code,
        @JsonProperty("from") int from,
        @JsonProperty("to") int to) {
      return new Voucher(code, from, to);
    }

    @Check
    boolean isInOrder() {
      return from <= to;
    }
  }
}
