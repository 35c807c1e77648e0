package dev.satisfier.blackbox.parsing;

import static dev.satisfier.blackbox.parsing.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.Key;
import dev.satisfier.annotation.KeyStyle;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Spec;
import dev.satisfier.data.ParseOptions;
import dev.satisfier.data.SpecParser;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Key styles, aliases and unknown keys, as our own annotations and options give them. */
class KeysTest {
  @Spec
  record Street(String streetName) {}

  @Spec(keys = KeyStyle.SNAKE_CASE)
  record Person(@NotBlank String firstName, @Key("lastName") String lastName, Street homeAddress) {}

  @Test
  void aRecordsStyleIsItsOwnAndPathsUseIt() {
    assertThat(
            KeysTest_PersonSatisfier.parse(
                    json("{'first_name':'a','lastName':'b','home_address':{'streetName':'c'}}"))
                .value())
        .isEqualTo(new Person("a", "b", new Street("c")));
    assertThat(
            Faults.of(
                KeysTest_PersonSatisfier.parse(
                    json("{'first_name':' ','last_name':'b','home_address':{}}"))))
        .containsExactly(
            "first_name:notBlank",
            "lastName:required",
            "home_address.streetName:required",
            "last_name:unexpected");
  }

  @Test
  void theStyleOfTheCallHoldsWhereARecordNamesNone() {
    ParseOptions kebab = ParseOptions.defaults().keys(KeyStyle.KEBAB_CASE);
    assertThat(
            KeysTest_PersonSatisfier.parse(
                    json("{'first_name':'a','lastName':'b','home_address':{'street-name':'c'}}"),
                    kebab)
                .ok())
        .isTrue();
    assertThat(KeysTest_PlainSatisfier.parse(json("{'firstName':'a'}"), kebab).ok()).isTrue();
    assertThat(KeysTest_StreetSatisfier.parse(json("{'streetName':'c'}")).ok()).isTrue();
  }

  @Spec(keys = KeyStyle.AS_DECLARED)
  record Plain(String firstName) {}

  @ParameterizedTest
  @CsvSource({
    "SNAKE_CASE,street_name",
    "KEBAB_CASE,street-name",
    "UPPER_CAMEL_CASE,StreetName",
    "UPPER_SNAKE_CASE,STREET_NAME",
    "AS_DECLARED,streetName"
  })
  void eachStyle(KeyStyle style, String key) {
    assertThat(
            KeysTest_StreetSatisfier.parser(ParseOptions.defaults().keys(style))
                .parse(Map.of(key, "c"))
                .value())
        .isEqualTo(new Street("c"));
  }

  record Address(@Key(aliases = {"zip", "plz"}) @Length(min = 4) String postCode) {}

  @Test
  void anAliasIsReadAndAFaultIsWhereItStood() {
    assertThat(KeysTest_AddressSatisfier.parse(json("{'zip':'1234'}")).value())
        .isEqualTo(new Address("1234"));
    assertThat(Faults.of(KeysTest_AddressSatisfier.parse(json("{'plz':'1'}"))))
        .containsExactly("plz:length");
    assertThat(
            KeysTest_AddressSatisfier.parse(
                    json("{'post_code':'1234'}"), ParseOptions.defaults().keys(KeyStyle.SNAKE_CASE))
                .ok())
        .isTrue();
  }

  @Test
  void aNameTogetherWithItsAliasIsAMismatch() {
    assertThat(
            KeysTest_AddressSatisfier.parse(json("{'postCode':'1234','zip':'1234'}"))
                .result()
                .mismatches())
        .map(Object::toString)
        .containsExactly("zip must not be given together with \"postCode\"");
  }

  record Clash(@Key(aliases = "user_id") String owner, String userId) {}

  @Test
  void aStyleThatMakesTwoNamesOneIsRefused() {
    assertThatThrownBy(
            () ->
                KeysTest_ClashSatisfier.parse(
                    Map.of(), ParseOptions.defaults().keys(KeyStyle.SNAKE_CASE)))
        .hasMessageContaining("userId and owner of Clash both go by \"user_id\"");
  }

  @Spec(allowUnknownKeys = true)
  record Open(Street street) {}

  @Test
  void unknownKeysAreAllowedInThatRecordAlone() {
    assertThat(
            Faults.of(
                KeysTest_OpenSatisfier.parse(json("{'x':1,'street':{'streetName':'c','y':2}}"))))
        .containsExactly("street.y:unexpected");
  }

  enum State {
    @Key("in-progress")
    RUNNING,
    @Key(aliases = "finished")
    DONE,
    NEW
  }

  record Job(@Default("RUNNING") State state, @Default("{}") Map<State, Integer> counts) {}

  @Test
  void aConstantGoesByItsKeyAndADefaultByItsJavaName() {
    assertThat(
            KeysTest_JobSatisfier.parse(
                    json("{'state':'finished','counts':{'in-progress':1,'DONE':2}}"))
                .value())
        .isEqualTo(new Job(State.DONE, Map.of(State.RUNNING, 1, State.DONE, 2)));
    assertThat(KeysTest_JobSatisfier.parse(json("{}")).value())
        .isEqualTo(new Job(State.RUNNING, Map.of()));
    assertThat(
            KeysTest_JobSatisfier.parse(json("{'state':'RUNNING'}"))
                .result()
                .mismatches()
                .get(0)
                .message())
        .startsWith("must be one of \"in-progress\", \"DONE\", \"NEW\"");
  }

  @Spec
  sealed interface Pet {}

  @Key(value = "cat", aliases = "kitten")
  record Cat() implements Pet {}

  @Test
  void aMemberHasAliasesToo() {
    assertThat(KeysTest_PetSatisfier.parse(json("{'type':'kitten'}")).value()).isEqualTo(new Cat());
  }

  @Test
  void aParserReadsATopLevelList() {
    SpecParser<List<Address>> addresses = KeysTest_AddressSatisfier.parser().list();
    assertThat(addresses.parse(json("[{'zip':'1234'}]")).value())
        .containsExactly(new Address("1234"));
    assertThat(Faults.of(addresses.parse(json("[{'zip':'1'},null,3]"))))
        .containsExactly("[0].zip:length", "[1]:required", "[2]:type");
    assertThat(Faults.of(addresses.parse(json("{}")))).containsExactly(":type");
    assertThat(addresses.list().parse(json("[[]]")).value()).containsExactly(List.of());
  }
}
