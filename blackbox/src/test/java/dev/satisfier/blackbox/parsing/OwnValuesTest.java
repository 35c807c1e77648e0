package dev.satisfier.blackbox.parsing;

import static dev.satisfier.blackbox.parsing.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.KeyStyle;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.ParseWith;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.annotation.Size;
import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.StartsWith;
import dev.satisfier.annotation.Trimmed;
import dev.satisfier.data.ParseOptions;
import dev.satisfier.data.Parsed;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Wrapper records, {@code @Trimmed} and {@code @ParseWith}. */
@SuppressWarnings("ArrayRecordComponent")
class OwnValuesTest {
  @Spec(wrapper = true)
  record Sku(@Trimmed @StartsWith("S") String value) {}

  @Spec(wrapper = true)
  record Id(@InRange(min = 1) long value) {}

  @Spec
  record Stock(Sku sku, Map<Id, List<Sku>> byShelf, Optional<Id> next) {}

  @Test
  void aWrapperIsReadFromItsBareValueAsAKeyToo() {
    assertThat(
            OwnValuesTest_StockSatisfier.parse(
                    json("{'sku':' S1 ','byShelf':{'7':['S2']},'next':3}"))
                .value())
        .isEqualTo(
            new Stock(
                new Sku("S1"), Map.of(new Id(7), List.of(new Sku("S2"))), Optional.of(new Id(3))));
    assertThat(OwnValuesTest_SkuSatisfier.parse("S1").value()).isEqualTo(new Sku("S1"));
  }

  @Test
  void itsFaultsAreAtItsOwnPath() {
    Parsed<Stock> parsed =
        OwnValuesTest_StockSatisfier.parse(
            json("{'sku':'x','byShelf':{'1':[{'value':'S'}]},'next':0}"));
    assertThat(Faults.of(parsed))
        .containsExactly("sku:startsWith", "byShelf[\"1\"][0]:type", "next:inRange");
  }

  @Spec(wrapper = true)
  record Token(@Sensitive @Length(min = 9) String value) {}

  @Spec
  record Session(Token token, Map<Token, Integer> uses) {}

  @Test
  void aSecretInAWrapperStaysHidden() {
    Parsed<Session> parsed =
        OwnValuesTest_SessionSatisfier.parse(json("{'token':'hunter2','uses':{'hunter2':1}}"));
    assertThat(parsed.result().mismatches()).hasSize(2);
    assertThat(parsed.result().toString()).doesNotContain("hunter2");
  }

  @Trimmed
  @NotBlank
  @Target(ElementType.TYPE_USE)
  @interface Name {}

  record Names(
      @Name String first,
      List<@Trimmed @Length(max = 1) String> initials,
      @Trimmed Optional<String> nick,
      @Trimmed String[] titles) {}

  @Test
  void whiteSpaceIsStrippedBeforeTheRulesSeeTheText() {
    Names names =
        OwnValuesTest_NamesSatisfier.parse(
                Map.of(
                    "first",
                    "\u00a0Ada\u2003\n",
                    "initials",
                    List.of(" A "),
                    "nick",
                    " a b ",
                    "titles",
                    List.of(" Dr ")))
            .value();
    assertThat(
            List.of(
                names.first(),
                names.initials().get(0),
                names.nick().orElseThrow(),
                names.titles()[0]))
        .containsExactly("Ada", "A", "a b", "Dr");
    assertThat(
            Faults.of(
                OwnValuesTest_NamesSatisfier.parse(
                    Map.of("first", "\u00a0", "initials", List.of(), "titles", List.of()))))
        .containsExactly("first:notBlank");
  }

  static final class Cents implements Function<BigDecimal, Long> {
    static final AtomicInteger MADE = new AtomicInteger();

    Cents() {
      MADE.incrementAndGet();
    }

    @Override
    public Long apply(BigDecimal euros) {
      return euros.movePointRight(2).longValueExact();
    }
  }

  record Price(
      @ParseWith(Cents.class) @InRange(max = 5000) long amount,
      @Default("1.5") @ParseWith(Cents.class) Long tip,
      Optional<List<@ParseWith(Cents.class) @InRange(min = 0) Long>> fees) {}

  @Test
  void theRulesCheckTheResultOfAFunctionThatIsMadeOnce() {
    assertThat(OwnValuesTest_PriceSatisfier.parse(json("{'amount':12,'fees':[0.01]}")).value())
        .isEqualTo(new Price(1200, 150L, Optional.of(List.of(1L))));
    assertThat(
            Faults.of(
                OwnValuesTest_PriceSatisfier.parse(
                    json("{'amount':51,'tip':'1','fees':[-1]}"),
                    ParseOptions.defaults().keys(KeyStyle.KEBAB_CASE))))
        .containsExactly("amount:inRange", "tip:type", "fees[0]:inRange");
    assertThat(Cents.MADE).hasValue(1);
  }

  static final class Regex implements Function<String, Pattern> {
    @Override
    public Pattern apply(String text) {
      if (text.equals("bug")) {
        throw new IllegalStateException("not about the input");
      }
      return Pattern.compile(text);
    }
  }

  record Search(@Trimmed @ParseWith(Regex.class) @Nullable Pattern query) {}

  @Test
  void anyTypeCanBeReadAndAnExceptionsTextIsNeverShown() {
    assertThat(OwnValuesTest_SearchSatisfier.parse(json("{'query':' a+ '}")).value().query())
        .hasToString("a+");
    assertThat(OwnValuesTest_SearchSatisfier.parse(json("{'query':null}")).value().query())
        .isNull();
    Parsed<Search> bad = OwnValuesTest_SearchSatisfier.parse(json("{'query':'('}"));
    assertThat(Faults.of(bad)).containsExactly("query:parseWith");
    assertThat(bad.result().toString())
        .contains("cannot be read as Pattern")
        .doesNotContain("Unclosed");
    assertThatThrownBy(() -> OwnValuesTest_SearchSatisfier.parse(json("{'query':'bug'}")))
        .hasMessage("not about the input");
  }

  record Credentials(@Sensitive String password) {}

  static final class ToCredentials implements Function<String, Credentials> {
    @Override
    public Credentials apply(String text) {
      return new Credentials(text);
    }
  }

  record Account(@ParseWith(ToCredentials.class) Credentials credentials) {}

  @Test
  void inputThatWouldBecomeASecretIsHidden() {
    assertThat(
            OwnValuesTest_AccountSatisfier.parse(json("{'credentials':123456}"))
                .result()
                .toString())
        .contains("must be text")
        .doesNotContain("123456");
  }

  static final class Split implements Function<String, List<Id>> {
    @Override
    public List<Id> apply(String text) {
      return Stream.of(text.split(",", -1)).map(part -> new Id(Long.parseLong(part))).toList();
    }
  }

  static final class Hex implements Function<String, byte[]> {
    @Override
    public byte[] apply(String text) {
      return HexFormat.of().parseHex(text);
    }
  }

  record Batch(
      @ParseWith(Split.class) @Size(max = 2) List<Id> ids,
      @ParseWith(Hex.class) @Size(min = 1) byte[] digest) {}

  @Test
  void thePartsOfAResultAreCheckedToo() {
    assertThat(
            OwnValuesTest_BatchSatisfier.parse(json("{'ids':'1,2','digest':'ff'}"))
                .value()
                .digest())
        .containsExactly(-1);
    assertThat(Faults.of(OwnValuesTest_BatchSatisfier.parse(json("{'ids':'1,0,3','digest':''}"))))
        .containsExactly("ids:size", "ids[1].value:inRange", "digest:size");
  }
}
