package dev.satisfier.blackbox.parsing;

import static dev.satisfier.blackbox.parsing.Faults.json;
import static dev.satisfier.blackbox.parsing.JacksonOracle.reads;
import static dev.satisfier.blackbox.parsing.JacksonOracle.refuses;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import com.google.common.reflect.ClassPath;
import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Key;
import dev.satisfier.annotation.KeyStyle;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.ParseWith;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.annotation.Spec;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/**
 * Each case asks Jackson 2 and 3 for the right answer. {@link JacksonDifferentialTest} has the
 * combinations.
 */
class JacksonAnnotationsTest {

  @Spec(allowNulls = true)
  record Nullness(
      @JsonProperty(required = true) String a,
      @JsonSetter(nulls = Nulls.AS_EMPTY) String b,
      @JsonSetter(nulls = Nulls.AS_EMPTY) int c,
      @JsonSetter(contentNulls = Nulls.SKIP) List<String> d,
      @JsonSetter(contentNulls = Nulls.FAIL) Map<String, String> e,
      @JsonSetter(contentNulls = Nulls.AS_EMPTY) List<List<String>> f) {}

  @Test
  void nullAndMissingKeys() {
    reads(
        JacksonAnnotationsTest_NullnessSatisfier.parser(),
        Nullness.class,
        "{'a':null,'b':null,'c':null}",
        "{'a':'x','c':1,'d':['y',null],'f':[null,[null]]}");
    assertThat(
            refuses(JacksonAnnotationsTest_NullnessSatisfier.parser(), Nullness.class, "{'c':1}"))
        .containsExactly("a:required");
    assertThat(
            refuses(
                JacksonAnnotationsTest_NullnessSatisfier.parser(),
                Nullness.class,
                "{'a':'x','c':1,'e':{'k':null}}"))
        .containsExactly("e.k:required");
  }

  record Money(@InRange(max = 1000) long cents, String currency, boolean isFree) {
    @JsonCreator
    static Money of(
        @JsonProperty("amount") BigDecimal amount,
        @JsonProperty("currency") @Nullable String currency)
        throws IOException {
      if (amount.signum() < 0) {
        throw new IllegalArgumentException("negative");
      }
      return new Money(
          amount.movePointRight(2).longValueExact(),
          currency == null ? "EUR" : currency,
          amount.signum() == 0);
    }
  }

  @Test
  void aCreatorRunsAndItsResultIsChecked() {
    reads(
        JacksonAnnotationsTest_MoneySatisfier.parser(),
        Money.class,
        "{'amount':1.5}",
        "{'amount':0,'currency':'USD'}");
    assertThat(
            refuses(JacksonAnnotationsTest_MoneySatisfier.parser(), Money.class, "{'amount':-1}"))
        .containsExactly(":constructor");
    assertThat(Faults.of(JacksonAnnotationsTest_MoneySatisfier.parse(json("{'amount':11}"))))
        .containsExactly("cents:inRange");
  }

  @Spec
  record Range(int from, int to) {
    @JsonCreator
    static Range of(String text) {
      return new Range(Integer.parseInt(text.substring(0, 1)), Integer.parseInt(text.substring(2)));
    }
  }

  @Spec
  record Version(int major, int minor) {
    public static Version valueOf(String text) {
      return new Version(text.charAt(0) - '0', text.charAt(2) - '0');
    }

    @JsonValue
    @Override
    public String toString() {
      return major + "." + minor;
    }
  }

  @Spec
  record Holder(Range range, Map<Version, Version> upgrades) {}

  @Test
  void aRecordIsMadeFromOneValue() {
    reads(
        JacksonAnnotationsTest_HolderSatisfier.parser(),
        Holder.class,
        "{'range':'1-2','upgrades':{'1.0':'1.1'}}",
        "{'range':{'from':1,'to':2},'upgrades':{}}");
    assertThat(
            refuses(
                JacksonAnnotationsTest_HolderSatisfier.parser(),
                Holder.class,
                "{'range':'a-b','upgrades':{}}"))
        .containsExactly("range:constructor");
  }

  record Login(@Sensitive @Length(min = 20) String password) {
    @JsonCreator
    static Login of(@JsonProperty("secret") String secret) {
      if (secret.endsWith("!")) {
        throw new IllegalArgumentException(secret.toUpperCase(Locale.ROOT) + " is bad");
      }
      return new Login(secret);
    }
  }

  @Test
  void aCreatorShowsNoSecret() {
    for (String input :
        List.of("{'secret':'hunter2'}", "{'secret':'hunter2!'}", "{'secret':['hunter2']}")) {
      assertThat(JacksonAnnotationsTest_LoginSatisfier.parse(json(input)).ok()).isFalse();
      assertThat(JacksonAnnotationsTest_LoginSatisfier.parse(json(input)).result().toString())
          .doesNotContainIgnoringCase("hunter2");
    }
  }

  enum Level {
    @JsonAlias("lo")
    LOW,
    HIGH,
    @JsonEnumDefaultValue
    OTHER
  }

  enum Coded {
    A("x"),
    B("y");

    @JsonValue private final String code;

    Coded(String code) {
      this.code = code;
    }

    String getCode() {
      return code;
    }
  }

  @Spec(allowNulls = true)
  record Lenient(
      @JsonFormat(with = JsonFormat.Feature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE) Level a,
      @JsonFormat(with = JsonFormat.Feature.READ_UNKNOWN_ENUM_VALUES_AS_NULL) Level b,
      @JsonFormat(with = JsonFormat.Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES) Level c,
      Level d,
      Coded e,
      @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY) List<String> f) {}

  @Spec
  @JsonFormat(with = JsonFormat.Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
  record AnyCase(int x) {}

  @Test
  void features() {
    reads(
        JacksonAnnotationsTest_LenientSatisfier.parser(),
        Lenient.class,
        "{'a':'?'}",
        "{'b':'?'}",
        "{'c':'high'}",
        "{'d':'lo','e':'y','f':'one'}");

    reads(JacksonAnnotationsTest_AnyCaseSatisfier.parser(), AnyCase.class, "{'X':1}");
    assertThat(
            refuses(JacksonAnnotationsTest_LenientSatisfier.parser(), Lenient.class, "{'d':'?'}"))
        .containsExactly("d:oneOf");
    assertThat(
            refuses(JacksonAnnotationsTest_LenientSatisfier.parser(), Lenient.class, "{'e':'A'}"))
        .containsExactly("e:oneOf");
  }

  @Spec
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "op")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Read.class, name = "read"),
    @JsonSubTypes.Type(Write.class)
  })
  sealed interface Command {}

  @Spec
  record Read(int n) implements Command {}

  @Spec
  record Write(int n) implements Command {}

  @Spec
  record Wipe(int n) implements Command {}

  @Spec
  record Script(
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
          @JsonSubTypes(@JsonSubTypes.Type(value = Wipe.class, name = "wipe"))
          List<Command> steps) {}

  @Test
  void onlyTheListedMembersCanBeNamed() {
    reads(
        JacksonAnnotationsTest_CommandSatisfier.parser(),
        Command.class,
        "{'op':'read','n':1}",
        "{'op':'JacksonAnnotationsTest$Write','n':1}");
    reads(JacksonAnnotationsTest_ReadSatisfier.parser(), Read.class, "{'op':'read','n':1}");
    reads(
        JacksonAnnotationsTest_ScriptSatisfier.parser(),
        Script.class,
        "{'steps':[['wipe',{'n':1}],['read',{'n':2}]]}");
    for (String name : List.of("Wipe", "JacksonAnnotationsTest$Wipe", Wipe.class.getName())) {
      assertThat(
              refuses(
                  JacksonAnnotationsTest_CommandSatisfier.parser(),
                  Command.class,
                  "{'op':'" + name + "','n':1}"))
          .containsExactly("op:oneOf");
    }
    assertThat(
            Faults.of(
                JacksonAnnotationsTest_ScriptSatisfier.parse(
                    json("{'steps':[['wipe',{'n':true}]]}"))))
        .containsExactly("steps[0][1].n:type");
  }

  record Geo(@InRange(max = 90) int lat) {}

  record Place(
      @JsonUnwrapped(prefix = "geo_") Geo geo,
      @JsonAnySetter Map<String, @InRange(min = 0) Integer> rest) {}

  @Test
  void faultsAreWhereTheInputHasThem() {
    assertThat(
            Faults.of(JacksonAnnotationsTest_PlaceSatisfier.parse(json("{'geo_lat':91,'x':-1}"))))
        .containsExactly("geo_lat:inRange", "x:inRange");
  }

  @Spec
  record Subtyped(
      @com.fasterxml.jackson.databind.annotation.JsonDeserialize(as = TreeSet.class)
          @tools.jackson.databind.annotation.JsonDeserialize(as = TreeSet.class)
          Set<@NotBlank String> names) {}

  @Test
  void aSubtypeIsMade() {
    assertThat(
            JacksonAnnotationsTest_SubtypedSatisfier.parse(json("{'names':['b','a']}"))
                .value()
                .names())
        .isInstanceOf(TreeSet.class)
        .containsExactly("a", "b");
    assertThat(Faults.of(JacksonAnnotationsTest_SubtypedSatisfier.parse(json("{'names':[' ']}"))))
        .containsExactly("names[0]:notBlank");
  }

  @JsonIgnoreType
  @Spec
  record Context(int n) {}

  @Spec
  record Request(int id, @Nullable Context context) {}

  @Test
  void anIgnoredTypeIsNeverSet() {
    assertThat(
            JacksonAnnotationsTest_RequestSatisfier.parse(json("{'id':1,'context':{'n':1}}"))
                .value())
        .isEqualTo(new Request(1, null));
  }

  enum State {
    @Key("ours")
    @JsonProperty("theirs")
    A
  }

  static final class Twice implements Function<Integer, Integer> {
    @Override
    public Integer apply(Integer number) {
      return 2 * number;
    }
  }

  @Spec(keys = KeyStyle.KEBAB_CASE)
  @tools.jackson.databind.annotation.JsonNaming(
      tools.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy.class)
  record Both(
      State myState,
      @Key("k")
          @JsonProperty("j")
          @ParseWith(Twice.class)
          @tools.jackson.databind.annotation.JsonDeserialize(
              using =
                  tools.jackson.databind.deser.jdk.NumberDeserializers.IntegerDeserializer.class)
          Integer count,
      @Default("2020-01-02") @JsonFormat(pattern = "dd.MM.yyyy") LocalDate day) {}

  @Test
  void ourOwnAnnotationsWin() {
    assertThat(
            JacksonAnnotationsTest_BothSatisfier.parse(json("{'my-state':'ours','k':2}")).value())
        .isEqualTo(new Both(State.A, 4, LocalDate.of(2020, 1, 2)));
  }

  @Test
  void aDateThatDoesNotExistIsRefusedWhereJacksonWouldMoveIt() {
    assertThat(
            JacksonAnnotationsTest_BothSatisfier.parse(
                    json("{'my-state':'ours','k':2,'day':'30.02.2020'}"))
                .result()
                .mismatches())
        .map(Object::toString)
        .containsExactly("day must be text in the format dd.MM.yyyy");
  }

  @Test
  void theManualNamesEveryAnnotationOfBothVersions() throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("project.root"), "docs", "jackson.md"));
    List<String> names =
        ClassPath.from(getClass().getClassLoader()).getAllClasses().stream()
            .filter(
                type ->
                    type.getPackageName()
                            .matches("(com\\.fasterxml|tools)\\.jackson\\.(databind\\.)?annotation")
                        && type.isTopLevel())
            .filter(
                type -> !type.getSimpleName().equals("package-info") && type.load().isAnnotation())
            .map(ClassPath.ClassInfo::getSimpleName)
            .toList();
    assertThat(names)
        .hasSizeGreaterThan(50)
        .allSatisfy(name -> assertThat(manual).containsPattern("`@" + name + "\\b"));
  }
}
