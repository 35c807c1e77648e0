package dev.satisfier.blackbox.parsing;

import static dev.satisfier.blackbox.parsing.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.satisfier.annotation.Spec;
import dev.satisfier.data.Parsed;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad input is a mismatch: it never makes {@code parse} throw, and never loses digits. */
class BadInputTest {
  @Spec
  record Fragile(String how, List<@Nullable String> items) {
    Fragile {
      Object used =
          switch (how) {
            case "null" -> List.copyOf(items);
            case "named" -> Objects.requireNonNull(items.get(0), "the first is missing");
            case "deref" -> items.get(0).length();
            case "date" -> LocalDate.of(2023, 2, 30);
            case "arithmetic" -> Math.addExact(Integer.MAX_VALUE, items.size());
            case "index" -> items.get(5);
            case "element" -> items.stream().skip(1).findFirst().orElseThrow();
            case "cast" -> (Integer) (Object) how;
            case "locale" -> new Locale.Builder().setLanguageTag("!");
            default -> throw new IllegalStateException(how);
          };
      how = used.toString();
    }
  }

  private static Parsed<Fragile> parse(String how) {
    return BadInputTest_FragileSatisfier.parse(json("{'how': '" + how + "', 'items': [null]}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "null",
        "named",
        "deref",
        "date",
        "arithmetic",
        "index",
        "element",
        "cast",
        "locale"
      })
  void whatConstructorsThrowOnABadArgumentIsAMismatch(String how) {
    assertThat(Faults.of(parse(how))).containsExactly(":constructor");
  }

  @Test
  void theAuthorsTextIsShownAndTheJvmsIsNot() {
    assertThat(
            Stream.of("named", "deref", "cast")
                .map(how -> parse(how).result().mismatches().get(0).message()))
        .containsExactly(
            "was refused: the first is missing",
            "was refused by its constructor",
            "was refused by its constructor");
  }

  @Test
  void aBrokenProgramStillThrows() {
    assertThatThrownBy(() -> parse("state")).isInstanceOf(IllegalStateException.class);
  }

  @Spec
  record Ids(long id, BigInteger big, int small) {}

  @Test
  void aFloatingPointNumberThatSeveralIntegersRoundToIsNoInteger() {
    Parsed<Ids> parsed =
        BadInputTest_IdsSatisfier.parse(Map.of("id", 0x1p53, "big", -1e30, "small", 0x1p24f));
    assertThat(Faults.of(parsed)).containsExactly("id:type", "big:type", "small:type");
    assertThat(parsed.result().mismatches().get(0).message()).contains("may have lost digits");
    assertThat(
            BadInputTest_IdsSatisfier.parse(
                    Map.of("id", 0x1p53 - 1, "big", new BigDecimal("1e30"), "small", 0x1p24f - 1))
                .value())
        .isEqualTo(new Ids(9_007_199_254_740_991L, BigInteger.TEN.pow(30), 16_777_215));
  }
}
