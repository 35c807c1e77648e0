package dev.satisfier.blackbox.parsing;

import static dev.satisfier.blackbox.parsing.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.SpecOptions;
import dev.satisfier.UnsatisfiedException;
import dev.satisfier.annotation.Check;
import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.Future;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Key;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.NotEmpty;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.SpecFor;
import dev.satisfier.annotation.Unique;
import dev.satisfier.data.ParseOptions;
import dev.satisfier.data.Parsed;
import java.math.BigInteger;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

@SpecFor(RecordsTest.Foreign.class)
class RecordsTest {
  record Trip(
      @JsonProperty("from_day") @InRange(min = 1) int from,
      @Key("to_day") int to,
      @Default("2") int seats,
      @Default("[]") List<String> stops) {
    Trip {
      if (seats == 13) {
        throw new IllegalArgumentException("13 seats are not sold");
      } else if (seats == 14) {
        throw new IllegalStateException("broken");
      }
    }

    @Check(path = "to", message = "must not be before the start")
    boolean isOrdered() {
      return from <= to;
    }
  }

  @Spec
  sealed interface Expression {
    record Literal(@InRange(min = 0) int value) implements Expression {}

    sealed interface Compound extends Expression {}

    @Key("sum")
    record Sum(String type, List<Expression> terms) implements Compound {}
  }

  @Spec
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes(@JsonSubTypes.Type(value = Pet.Cat.class, name = "cat"))
  sealed interface Pet {
    @Spec
    record Cat() implements Pet {}

    @Spec
    @JsonTypeName("dog")
    record Dog() implements Pet {}
  }

  @Spec
  record Page<T>(@NotEmpty List<T> items, @Nullable Page<T> next) {}

  @Spec(parse = true)
  record Listing(Page<@NotBlank String> names, Page<@Nullable Foreign> others) {}

  record Foreign(String name, int age) {}

  record Login(String user, @Sensitive @Length(min = 8) String password) {
    Login {
      if (user.equals("root")) {
        throw new IllegalArgumentException("not with " + password.toUpperCase(Locale.ROOT));
      }
    }
  }

  record Deadline(@Future LocalDate day) {}

  @Test
  void reportsEveryKindOfFaultAtOnceUnderTheInputsKeys() {
    assertThat(
            trip("{'from_day': 0, 'to_dya': 3, 'seats': 'two', 'colour': 1}").result().mismatches())
        .map(Mismatch::toString)
        .containsExactly(
            "from_day must be at least 1",
            "to_day is required",
            "seats must be an integer",
            "to_dya is not expected; did you mean \"to_day\"?",
            "colour is not expected");
  }

  @Test
  void usesADefaultForAMissingKeyButNotForNull() {
    assertThat(trip("{'from_day': 1, 'to_day': 2}").value())
        .isEqualTo(new Trip(1, 2, 2, List.of()));
    assertThat(Faults.of(trip("{'from_day': 1, 'to_day': 2, 'seats': null}")))
        .containsExactly("seats:required");
  }

  @Test
  void runsChecksAfterTheConstructorAndReportsThemUnderTheKey() {
    assertThat(Faults.of(trip("{'from_day': 2, 'to_day': 1, 'x': 0}")))
        .containsExactly("to_day:check", "x:unexpected");
    assertThat(Faults.of(trip("{'from_day': 0, 'to_day': -1, 'seats': 13}")))
        .containsExactly("from_day:inRange");
  }

  @Test
  void turnsOnlyAConstructorsIllegalArgumentIntoAMismatch() {
    Mismatch refusal =
        trip("{'from_day': 1, 'to_day': 2, 'seats': 13}").result().mismatches().get(0);
    assertThat(refusal.code()).isEqualTo("constructor");
    assertThat(refusal.message()).isEqualTo("was refused: <value> seats are not sold");
    assertThatThrownBy(() -> trip("{'from_day': 1, 'to_day': 2, 'seats': 14}"))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void throwsForTheValueOfFaultyInput() {
    assertThatThrownBy(() -> trip("null").value())
        .isInstanceOf(UnsatisfiedException.class)
        .hasMessage("is required");
    assertThat(Faults.of(trip("[]"))).containsExactly(":type");
  }

  @Test
  void skipsUnknownKeysOnRequest() {
    Object tree = json("{'from_day': 1, 'to_day': 2, 'colour': 1}");
    assertThat(
            RecordsTest_TripSatisfier.parse(tree, ParseOptions.defaults().allowUnknownKeys()).ok())
        .isTrue();
  }

  @Test
  void readsARecursiveSealedHierarchyByItsDiscriminator() {
    Object tree = json("{'type': 'sum', 'terms': [{'type': 'Literal', 'value': 1}]}");
    assertThat(RecordsTest_ExpressionSatisfier.parse(tree).value())
        .isEqualTo(new Expression.Sum("sum", List.of(new Expression.Literal(1))));
    Object faulty =
        json(
            "{'type': 'sum', 'terms': [{'type': 'literal'}, {}, {'type': 1}, {'type': 'Literal', 'value': -1}]}");
    assertThat(Faults.of(RecordsTest_ExpressionSatisfier.parse(faulty)))
        .containsExactly(
            "terms[0].type:oneOf",
            "terms[1].type:required",
            "terms[2].type:oneOf",
            "terms[3].value:inRange");
  }

  @Test
  void honoursJacksonsNamesForSubtypes() {
    assertThat(RecordsTest_PetSatisfier.parse(Map.of("kind", "cat")).value())
        .isEqualTo(new Pet.Cat());
    assertThat(RecordsTest_PetSatisfier.parse(Map.of("kind", "dog")).value())
        .isEqualTo(new Pet.Dog());
  }

  @Test
  void readsGenericRecordsByTheirTypeArguments() {
    Object tree = json("{'names': {'items': ['a']}, 'others': {'items': [null, {'age': 3}]}}");
    assertThat(RecordsTest_ListingSatisfier.parse(tree).value().others().items())
        .containsExactly(null, new Foreign(null, 3));
    Object faulty =
        json("{'names': {'items': [null], 'next': {'items': [' ']}}, 'others': {'items': []}}");
    assertThat(Faults.of(RecordsTest_ListingSatisfier.parse(faulty)))
        .containsExactly(
            "names.items[0]:required", "names.next.items[0]:notBlank", "others.items:notEmpty");
  }

  @Test
  void keepsASecretOutOfEveryKindOfFault() {
    for (String input :
        List.of(
            "{'user': 'a', 'password': 'hunter2'}",
            "{'user': 'a', 'pasword': 'hunter2hunter2'}",
            "{'user': 'a', 'password': ['hunter2']}",
            "{'user': 'root', 'password': 'hunter2hunter2'}",
            "[{'password': 'hunter2'}]")) {
      Result result = RecordsTest_LoginSatisfier.parse(json(input)).result();
      assertThat(result.mismatches())
          .isNotEmpty()
          .map(mismatch -> String.valueOf(mismatch.actual()))
          .noneMatch(text -> text.contains("hunter2"));
      assertThat(result.toString()).doesNotContainIgnoringCase("hunter2");
    }
  }

  @Test
  void checksRulesByTheGivenClock() {
    SpecOptions in1999 =
        SpecOptions.defaults()
            .clock(Clock.fixed(Instant.parse("1999-06-01T00:00:00Z"), ZoneOffset.UTC));
    Object tree = Map.of("day", "2000-01-01");
    assertThat(
            RecordsTest_DeadlineSatisfier.parse(tree, ParseOptions.defaults().specOptions(in1999))
                .ok())
        .isTrue();
    assertThat(Faults.of(RecordsTest_DeadlineSatisfier.parse(tree))).containsExactly("day:future");
  }

  @Spec
  record Complaining(String name, List<String> tags, int count) {
    Complaining {
      if (count > 0) {
        throw new IllegalArgumentException(tags + " of " + name + " exceed 15 or 51 by " + count);
      }
    }
  }

  @Test
  void aConstructorsComplaintHasEachInputMaskedAndNothingElse() {
    Parsed<Complaining> parsed =
        RecordsTest_ComplainingSatisfier.parse(
            json("{'name': 'Ann', 'tags': ['Ann Lee', 'x'], 'count': 5}"));
    assertThat(parsed.result().mismatches().get(0).message())
        .endsWith("[<value>, <value>] of <value> exceed 15 or 51 by <value>");
  }

  @Spec
  sealed interface Signal {
    @Spec
    record Stop() implements Signal {}

    @Spec
    record Go(int speed) implements Signal {}
  }

  @Spec
  record Signals(@Unique List<Signal> all) {}

  @Test
  void aHierarchyRefusesWhatIsNoObjectAndEachUnknownKey() {
    assertThat(Faults.of(RecordsTest_SignalsSatisfier.parse(json("{'all': [1, 1, {}, {}]}"))))
        .containsExactly(
            "all[0]:type", "all[1]:type", "all[2].type:required", "all[3].type:required");
    assertThat(Faults.of(RecordsTest_SignalSatisfier.parse(json("{'type': 'Stop', 'speed': 1}"))))
        .containsExactly("speed:unexpected");
  }

  @Test
  void aKeyThatIsThereIsNotSuggested() {
    assertThat(
            RecordsTest_SignalSatisfier.parse(json("{'type': 'Go', 'speed': 1, 'speeds': 2}"))
                .result()
                .toString())
        .contains("speeds")
        .doesNotContain("\"speed\"");
  }

  record Account(@Key("pass_word") @Sensitive String password) {
    @Check(path = "password")
    boolean isStrong() {
      return false;
    }
  }

  @Test
  void aCheckOfASensitiveComponentIsReportedUnderItsKey() {
    assertThat(Faults.of(RecordsTest_AccountSatisfier.parse(json("{'pass_word': 'x'}"))))
        .containsExactly("pass_word:check");
  }

  @Spec
  record Chain(@Nullable Chain next) {}

  @Test
  void readsAThousandLevelsAndNoMore() {
    Object tree = Map.of();
    for (int level = 1; level < 1000; level++) {
      tree = Map.of("next", tree);
    }
    assertThat(RecordsTest_ChainSatisfier.parse(tree).ok()).isTrue();
    assertThat(Faults.of(RecordsTest_ChainSatisfier.parse(Map.of("next", tree))))
        .containsExactly("next" + ".next".repeat(999) + ":tooDeep");
  }

  @Spec
  record Given(BigInteger big, float single, double wide, DayOfWeek day) {}

  @Test
  void takesValuesThatAreOfTheirTypeAlready() {
    Map<String, Object> input =
        new HashMap<>(
            Map.of(
                "big",
                0,
                "single",
                0.1f,
                "wide",
                Double.NEGATIVE_INFINITY,
                "day",
                DayOfWeek.MONDAY));
    assertThat(RecordsTest_GivenSatisfier.parse(input).value())
        .isEqualTo(new Given(BigInteger.ZERO, 0.1f, Double.NEGATIVE_INFINITY, DayOfWeek.MONDAY));
    input.put("day", Month.MAY);
    assertThat(Faults.of(RecordsTest_GivenSatisfier.parse(input))).containsExactly("day:type");
  }

  private static Parsed<Trip> trip(String text) {
    return RecordsTest_TripSatisfier.parse(json(text));
  }

  record Trimmed(@Length(min = 3) String text, List<@NotEmpty String> words) {
    Trimmed {
      text = text.strip();
      words = words.stream().map(String::strip).toList();
    }
  }

  @Spec
  record Shelf(List<Trimmed> items) {}

  @Test
  void whatAConstructorChangesIsCheckedToo() {
    assertThat(
            Faults.of(
                RecordsTest_ShelfSatisfier.parse(json("{'items':[{'text':' a ','words':[' ']}]}"))))
        .containsExactly("items[0].text:length", "items[0].words[0]:notEmpty");
    assertThat(
            RecordsTest_TrimmedSatisfier.parse(json("{'text':' abc ','words':[]}")).value().text())
        .isEqualTo("abc");
  }

  @Test
  void siblingsAreNoLevels() {
    Object tree = Map.of("all", Stream.generate(HashMap::new).limit(1001).toList());
    assertThat(RecordsTest_ChainsSatisfier.parse(tree).ok()).isTrue();
    assertThat(RecordsTest_ChainsSatisfier.parse(Map.of()).ok()).isFalse();
  }

  @Spec
  record Chains(List<Chain> all) {}

  @Test
  void aMissingKeyIsToldFromANullOne() {
    assertThat(RecordsTest_ChainsSatisfier.parse(json("{}")).toString())
        .endsWith("but was missing");
    assertThat(RecordsTest_ChainsSatisfier.parse(json("{'all': null}")).toString())
        .endsWith("but was null");
  }

  @Spec
  record Ends(byte least, byte most) {}

  @Test
  void theEndsOfATypeMayBeWrittenAsDecimals() {
    assertThat(RecordsTest_EndsSatisfier.parse(json("{'least': -128.0, 'most': 127.0}")).value())
        .isEqualTo(new Ends(Byte.MIN_VALUE, Byte.MAX_VALUE));
  }
}
