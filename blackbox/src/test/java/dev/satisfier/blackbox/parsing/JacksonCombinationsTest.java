package dev.satisfier.blackbox.parsing;

import static dev.satisfier.blackbox.parsing.Faults.json;
import static dev.satisfier.blackbox.parsing.JacksonOracle.reads;
import static dev.satisfier.blackbox.parsing.JacksonOracle.refuses;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.satisfier.annotation.Key;
import dev.satisfier.annotation.KeyStyle;
import dev.satisfier.annotation.ParseWith;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.annotation.Spec;
import dev.satisfier.data.ParseOptions;
import java.io.IOException;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.util.StdConverter;

/** Where Jackson's annotations meet each other, our own, or the style of a call. */
class JacksonCombinationsTest {
  private static final ParseOptions SNAKE_CASE = ParseOptions.defaults().keys(KeyStyle.SNAKE_CASE);

  @Spec(allowNulls = true)
  @JsonIgnoreProperties("user_role")
  record Ignoring(String name, String userRole) {}

  @Spec(allowNulls = true)
  @JsonIncludeProperties("user_role")
  record Including(String name, String userRole) {}

  @Test
  void listsOfKeysHoldInTheStyleOfTheCall() {
    Object tree = json("{'name':'a','user_role':'admin'}");
    assertThat(JacksonCombinationsTest_IgnoringSatisfier.parse(tree, SNAKE_CASE).value())
        .isEqualTo(new Ignoring("a", null));
    assertThat(JacksonCombinationsTest_IncludingSatisfier.parse(tree, SNAKE_CASE).value())
        .isEqualTo(new Including(null, "admin"));
    assertThat(
            JacksonCombinationsTest_IncludingSatisfier.parse(json("{'userRole':'admin'}")).value())
        .isEqualTo(new Including(null, null));
  }

  @Spec(allowNulls = true)
  @JsonIgnoreProperties("old")
  record Inner(String name, String note, Boolean admin) {}

  @Spec
  @JsonIncludeProperties({"name", "note", "inner"})
  record Narrow(String name, @JsonUnwrapped Inner inner) {}

  @Spec
  record Wide(@JsonUnwrapped(prefix = "in_") Inner inner) {}

  @Test
  void anUnwrappedRecordGetsOnlyWhatTheOuterOneLeaves() {
    String narrow = "{\"name\":\"a\",\"note\":\"b\",\"admin\":true}";
    assertThat(JacksonCombinationsTest_NarrowSatisfier.parse(json(narrow)).value())
        .isEqualTo(Jacksons.TWO.read(narrow, Narrow.class));
    reads(JacksonCombinationsTest_WideSatisfier.parser(), Wide.class, "{'in_name':'a','in_old':1}");
  }

  @Spec
  record Stamped(@JsonFormat(shape = JsonFormat.Shape.NUMBER_INT) Instant at) {}

  @Test
  void aWholeTimestampIsReadAsItWasWritten() throws IOException {
    Stamped stamped = new Stamped(Instant.ofEpochMilli(1_700_000_000_123L));
    for (Jacksons jackson : Jacksons.values()) {
      assertThat(
              JacksonCombinationsTest_StampedSatisfier.parse(json(jackson.write(stamped))).value())
          .isEqualTo(stamped);
    }
  }

  enum Picked {
    @Key(aliases = "first")
    A,
    B;

    @JsonCreator
    static Picked of(String text) {
      if (text.equals("B")) {
        throw new IllegalArgumentException("not from outside");
      }
      return valueOf(text.toUpperCase(Locale.ROOT));
    }
  }

  interface Coded<T> {
    @JsonValue
    @Nullable T code();
  }

  enum Status implements Coded<Integer> {
    OPEN,
    INTERNAL;

    @Override
    public @Nullable Integer code() {
      return this == OPEN ? 7 : null;
    }
  }

  enum Numbered {
    A;

    @JsonCreator
    static Numbered of(int number) {
      return values()[number];
    }
  }

  @com.fasterxml.jackson.databind.annotation.EnumNaming(
      com.fasterxml.jackson.databind.EnumNamingStrategies.SnakeCaseStrategy.class)
  @tools.jackson.databind.annotation.EnumNaming(
      tools.jackson.databind.EnumNamingStrategies.SnakeCaseStrategy.class)
  enum Humped {
    InProgress
  }

  @Spec(allowNulls = true)
  record Enums(Picked picked, Status status, Map<Numbered, Numbered> numbered, Humped humped) {}

  @Test
  void enums() {
    reads(
        JacksonCombinationsTest_EnumsSatisfier.parser(),
        Enums.class,
        "{'picked':'a'}",
        "{'status':7}",
        "{'numbered':{'A':0}}",
        "{'humped':'inprogress'}");
    assertThat(
            refuses(JacksonCombinationsTest_EnumsSatisfier.parser(), Enums.class, "{'picked':'B'}"))
        .containsExactly("picked:oneOf");
    assertThat(
            refuses(
                JacksonCombinationsTest_EnumsSatisfier.parser(),
                Enums.class,
                "{'status':'INTERNAL'}"))
        .containsExactly("status:oneOf");
    assertThat(
            JacksonCombinationsTest_EnumsSatisfier.parse(json("{'picked':'first'}"))
                .value()
                .picked())
        .isEqualTo(Picked.A);
  }

  @Spec
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "k", defaultImpl = Usual.class)
  sealed interface Kind {}

  @Spec
  record Usual() implements Kind {}

  @Spec
  @JsonTypeName("1")
  record First() implements Kind {}

  @Test
  void aNameThatIsNoTextDoesNotPickTheDefault() {
    assertThat(Faults.of(JacksonCombinationsTest_KindSatisfier.parse(json("{'k':1}"))))
        .containsExactly("k:oneOf");
  }

  @Spec
  record Named(@JsonValue @JsonProperty("v") String value) {}

  @Spec
  record Overruling(@JsonValue(false) String code) implements Coded<String> {}

  @Test
  void aValueDoesNotAlwaysMakeAWrapper() {
    reads(JacksonCombinationsTest_NamedSatisfier.parser(), Named.class, "{'v':'a'}");
    reads(JacksonCombinationsTest_OverrulingSatisfier.parser(), Overruling.class, "{'code':'a'}");
  }

  static final class Upper implements Function<String, String> {
    @Override
    public String apply(String text) {
      return text.toUpperCase(Locale.ROOT);
    }
  }

  static final class Cents extends StdConverter<Long, Long> {
    @Override
    public Long convert(Long euros) {
      return 100 * euros;
    }
  }

  record Prices(
      @JsonDeserialize(contentConverter = Cents.class)
          Map<@ParseWith(Upper.class) String, Long> all) {}

  @Test
  void ourFunctionReplacesOnlyTheConverterAtItsOwnPlace() {
    assertThat(
            JacksonCombinationsTest_PricesSatisfier.parse(json("{'all':{'a':12}}")).value().all())
        .isEqualTo(Map.of("A", 1200L));
  }

  record Secret(@Sensitive String text) {}

  @Spec
  record Login(Secret secret, int tries) {
    @JsonCreator
    static Login of(@JsonProperty("password") String password, @JsonProperty("tries") int tries) {
      return new Login(new Secret(password), tries);
    }
  }

  @Test
  void aParameterThatBecomesANestedSecretIsHidden() {
    assertThat(
            JacksonCombinationsTest_LoginSatisfier.parse(json("{'password':123456,'tries':1}"))
                .result()
                .toString())
        .contains("must be text")
        .doesNotContain("123456");
  }
}
