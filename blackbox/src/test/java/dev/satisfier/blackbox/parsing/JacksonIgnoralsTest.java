package dev.satisfier.blackbox.parsing;

import static dev.satisfier.blackbox.parsing.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.Key;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Spec;
import dev.satisfier.data.ParseOptions;
import dev.satisfier.data.Parsed;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;
import tools.jackson.databind.json.JsonMapper;

/** Input cannot set what Jackson keeps it from setting. Jackson itself gives the right record. */
class JacksonIgnoralsTest {
  private static final String INPUT = "{'name': 'ada', 'admin': true}";

  private static <T> void assertAsJackson(
      Class<T> type, Function<@Nullable Object, Parsed<T>> parse, String input) {
    T wanted =
        JsonMapper.builder()
            .disable(tools.jackson.databind.DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .build()
            .readValue(input.replace('\'', '"'), type);
    assertThat(parse.apply(json(input)).value()).isEqualTo(wanted);
  }

  @Retention(RetentionPolicy.RUNTIME)
  @JacksonAnnotationsInside
  @JsonIgnore
  @interface Internal {}

  interface Ignoring {
    @JsonIgnore
    boolean admin();
  }

  @JsonIgnoreProperties("admin")
  interface Listing {}

  @Spec
  record OnComponent(String name, @JsonIgnore boolean admin) {}

  @Spec
  record Bundled(String name, @Internal boolean admin) {}

  @Spec
  record OnAccessor(String name, @JsonProperty("admin") boolean admin) {
    @JsonIgnore
    @Override
    public boolean admin() {
      return admin;
    }
  }

  @Spec
  record OnlyInOutput(String name, @JsonProperty("admin") boolean admin) {
    @JsonIgnore
    public boolean isAdmin() {
      return admin;
    }
  }

  @Spec
  record OnGetter(String name, boolean admin) {
    @JsonIgnore
    public boolean isAdmin() {
      return admin;
    }
  }

  @Spec
  record Inherited(String name, boolean admin) implements Ignoring {}

  @Spec
  record Overruled(String name, @JsonIgnore(false) boolean admin) implements Ignoring {}

  @Spec
  record ReadOnly(
      String name, @JsonProperty(access = JsonProperty.Access.READ_ONLY) boolean admin) {}

  @Spec
  record WriteOnly(
      String name, @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) boolean admin) {}

  @Test
  void aComponentsOwnAnnotations() {
    assertAsJackson(OnComponent.class, JacksonIgnoralsTest_OnComponentSatisfier::parse, INPUT);
    assertAsJackson(
        OnComponent.class, JacksonIgnoralsTest_OnComponentSatisfier::parse, "{'name': 'ada'}");
    assertAsJackson(Bundled.class, JacksonIgnoralsTest_BundledSatisfier::parse, INPUT);
    assertAsJackson(OnAccessor.class, JacksonIgnoralsTest_OnAccessorSatisfier::parse, INPUT);
    assertAsJackson(OnlyInOutput.class, JacksonIgnoralsTest_OnlyInOutputSatisfier::parse, INPUT);
    assertAsJackson(OnGetter.class, JacksonIgnoralsTest_OnGetterSatisfier::parse, INPUT);
    assertAsJackson(Inherited.class, JacksonIgnoralsTest_InheritedSatisfier::parse, INPUT);
    assertAsJackson(Overruled.class, JacksonIgnoralsTest_OverruledSatisfier::parse, INPUT);
    assertAsJackson(ReadOnly.class, JacksonIgnoralsTest_ReadOnlySatisfier::parse, INPUT);
    assertAsJackson(WriteOnly.class, JacksonIgnoralsTest_WriteOnlySatisfier::parse, INPUT);
  }

  @Spec
  record Listed(String name, boolean admin) implements Listing {}

  @Spec
  @JsonIgnoreProperties(value = "admin", allowSetters = true)
  record Settable(String name, boolean admin) implements Listing {}

  @Spec
  @JsonIncludeProperties("name")
  record Included(String name, boolean admin) {}

  @Spec
  @JsonIgnoreProperties({"legacy", "admin"})
  record Renamed(String name, @JsonProperty("admin") boolean root) {}

  @Spec
  @JsonIgnoreProperties(ignoreUnknown = true)
  record Lenient(String name) {}

  @Test
  void theRecordsListsOfKeys() {
    assertAsJackson(Listed.class, JacksonIgnoralsTest_ListedSatisfier::parse, INPUT);
    assertAsJackson(Settable.class, JacksonIgnoralsTest_SettableSatisfier::parse, INPUT);
    assertAsJackson(
        Included.class,
        JacksonIgnoralsTest_IncludedSatisfier::parse,
        "{'name': 'ada', 'admin': true, 'other': 1}");
    assertAsJackson(
        Renamed.class,
        JacksonIgnoralsTest_RenamedSatisfier::parse,
        "{'name': 'ada', 'admin': true, 'legacy': 1}");
    assertAsJackson(Lenient.class, JacksonIgnoralsTest_LenientSatisfier::parse, INPUT);
    assertThat(
            Faults.of(
                JacksonIgnoralsTest_RenamedSatisfier.parse(json("{'name': 'ada', 'admni': true}"))))
        .containsExactly("admni:unexpected");
  }

  @Spec
  record User(String name, boolean admin) {}

  @Spec
  record Team(
      @JsonIgnoreProperties("admin") User lead,
      @JsonIncludeProperties("name") List<Optional<User>> members,
      @JsonIgnoreProperties("admin") Map<String, User> byRole,
      User owner) {}

  @Test
  void aListOnAComponentHoldsForTheObjectsInItAlone() {
    assertAsJackson(
        Team.class,
        JacksonIgnoralsTest_TeamSatisfier::parse,
        "{'lead': U, 'members': [U], 'byRole': {'admin': U, 'guest': U}, 'owner': U}"
            .replace("U", INPUT));
  }

  @Spec
  record Keyed(@Key("is_admin") boolean admin) {}

  @Spec
  record HoldsKeyed(@JsonIgnoreProperties("admin") Keyed keyed) {}

  @Spec
  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  @JsonIgnoreProperties("is_admin")
  record Snake(boolean isAdmin) {}

  @Test
  void anotherKeyIsNoWayAround() {
    assertThat(
            JacksonIgnoralsTest_HoldsKeyedSatisfier.parse(json("{'keyed': {'is_admin': true}}"))
                .value()
                .keyed()
                .admin())
        .isFalse();
    ParseOptions lenient = ParseOptions.defaults().allowUnknownKeys();
    assertThat(
            JacksonIgnoralsTest_SnakeSatisfier.parse(
                    json("{'isAdmin': true, 'is_admin': true}"), lenient)
                .value()
                .isAdmin())
        .isFalse();
  }

  @Spec
  record Filled(
      @JsonIgnore @Default("guest") String role,
      @JsonIgnore @NotBlank String id,
      @JsonIgnore Optional<Thread> thread,
      @JsonIgnore long count,
      @JsonIgnore char mark) {
    Filled {
      id = id == null ? "new" : id;
    }
  }

  @Spec
  record Unfilled(@JsonIgnore String role) {}

  @Test
  void anIgnoredComponentIsItsDefaultOrEmptyAndMustStillSatisfyItsRules() {
    assertThat(
            JacksonIgnoralsTest_FilledSatisfier.parse(
                    json("{'role': 'root', 'id': '', 'count': 'x'}"))
                .value())
        .isEqualTo(new Filled("guest", "new", Optional.empty(), 0, '\0'));
    assertThat(Faults.of(JacksonIgnoralsTest_UnfilledSatisfier.parse(json("{'role': 'root'}"))))
        .containsExactly("role:required");
  }

  @Spec
  @JsonIgnoreProperties("is_admin")
  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  record ListedInSnakeCase(String name, boolean isAdmin) {}

  @Spec
  @JsonIgnoreProperties("root")
  record ListedBySetter(
      String name, @com.fasterxml.jackson.annotation.JsonSetter("root") boolean admin) {}

  @Spec
  record Computed(String name) {
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public boolean isAdmin() {
      return false;
    }
  }

  @Test
  void listsGoByJacksonsNamesAndComputedKeysArePassedOver() {
    assertThat(
            JacksonIgnoralsTest_ListedInSnakeCaseSatisfier.parse(
                    json("{'name': 'ada', 'is_admin': true}"))
                .value()
                .isAdmin())
        .isFalse();
    assertAsJackson(
        ListedBySetter.class,
        JacksonIgnoralsTest_ListedBySetterSatisfier::parse,
        "{'name': 'ada', 'root': true}");
    assertAsJackson(Computed.class, JacksonIgnoralsTest_ComputedSatisfier::parse, INPUT);
  }

  @Spec
  record InCapitals(String name, @Nullable String URL) {
    @JsonIgnore
    public @Nullable String getURL() {
      return URL;
    }
  }

  public static final class OwnStrategy extends PropertyNamingStrategies.SnakeCaseStrategy {
    private static final long serialVersionUID = 1;
  }

  @Spec
  @JsonNaming(OwnStrategy.class)
  @JsonIgnoreProperties("user_role")
  record ListedByOwnStrategy(String name, @Nullable String userRole) {}

  @Spec
  @JsonIgnoreProperties("p")
  record WithTwoNames(
      String name,
      @com.fasterxml.jackson.annotation.JsonSetter("s") @JsonProperty("p") @Nullable String role) {}

  @Spec
  record BesideComputed(String name, @JsonProperty("admin") @Nullable String role) {
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public boolean isAdmin() {
      return false;
    }
  }

  @Test
  @SuppressWarnings("deprecation")
  void aComponentIsFoundByEveryNameThatJacksonKnowsItBy() {
    assertAsJackson(
        InCapitals.class,
        JacksonIgnoralsTest_InCapitalsSatisfier::parse,
        "{'name': 'a', 'URL': 'x'}");
    assertAsJackson(
        ListedByOwnStrategy.class,
        JacksonIgnoralsTest_ListedByOwnStrategySatisfier::parse,
        "{'name': 'a', 'userRole': 'x', 'user_role': 'x'}");
    assertAsJackson(
        WithTwoNames.class,
        JacksonIgnoralsTest_WithTwoNamesSatisfier::parse,
        "{'name': 'a', 'p': 'x'}");
    assertAsJackson(
        BesideComputed.class,
        JacksonIgnoralsTest_BesideComputedSatisfier::parse,
        "{'name': 'a', 'admin': 'x'}");
  }
}
