package dev.satisfier.blackbox.parsing;

import static dev.satisfier.blackbox.parsing.Faults.json;
import static dev.satisfier.expect.Expectations.startsWith;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.satisfier.Result;
import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Required;
import dev.satisfier.annotation.Satisfies;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.annotation.Spec;
import dev.satisfier.data.Omittable;
import dev.satisfier.json.Json;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.openapitools.jackson.nullable.JsonNullable;
import org.openapitools.jackson.nullable.JsonNullableModule;

/** {@code Omittable} and {@code JsonNullable}: in a parser, under rules, and in builders. */
class OmittableTest {
  record Owner(@NotBlank String name) {}

  record Patch(
      @NotBlank Omittable<String> title,
      Omittable<@Nullable @InRange(min = 1) Long> limit,
      Omittable<Owner> owner) {}

  private static final Patch NOTHING =
      new Patch(Omittable.omitted(), Omittable.omitted(), Omittable.omitted());
  private static final Patch ALL =
      new Patch(Omittable.of("ab"), Omittable.of(5L), Omittable.of(new Owner("o")));

  @Test
  void aMissingKeyIsToldFromNull() {
    assertThat(OmittableTest_PatchSatisfier.parse(json("{}")).value()).isEqualTo(NOTHING);
    assertThat(OmittableTest_PatchSatisfier.parse(json("{'limit':null}")).value().limit())
        .isEqualTo(Omittable.of(null));
    assertThat(
            OmittableTest_PatchSatisfier.parse(
                    json("{'title':'ab','limit':5,'owner':{'name':'o'}}"))
                .value())
        .isEqualTo(ALL);
    assertThat(
            Faults.of(
                OmittableTest_PatchSatisfier.parse(
                    json("{'title':null,'limit':0,'owner':{'name':''}}"))))
        .containsExactly("title:required", "limit:inRange", "owner.name:notBlank");
  }

  @Test
  void rulesMeanTheValue() {
    assertThat(OmittableTest_PatchSatisfier.test(NOTHING)).isTrue();
    assertThat(OmittableTest_PatchSatisfier.test(ALL)).isTrue();
    Patch bad = new Patch(Omittable.of(null), Omittable.of(0L), Omittable.of(new Owner(" ")));
    assertThat(paths(OmittableTest_PatchSatisfier.exec(bad)))
        .containsExactly("title:required", "limit:inRange", "owner.name:notBlank");
    assertThat(
            paths(
                OmittableTest_PatchSatisfier.exec(
                    new Patch(null, Omittable.of(null), Omittable.omitted()))))
        .containsExactly("title:required");
  }

  @Test
  void buildersSeeThroughIt() {
    assertThat(
            OmittableTest_PatchSatisfier.expect()
                .title("ab")
                .limit(5)
                .owner(owner -> owner.name("o"))
                .test(ALL))
        .isTrue();
    assertThat(
            OmittableTest_PatchSatisfier.expect()
                .title(startsWith("a"))
                .limit(limit -> limit == 5)
                .test(ALL))
        .isTrue();
    assertThat(OmittableTest_PatchSatisfier.expect().title(Omittable.omitted()).test(NOTHING))
        .isTrue();
    assertThat(OmittableTest_PatchSatisfier.expect().title(Omittable.omitted()).test(ALL))
        .isFalse();
    assertThat(OmittableTest_PatchSatisfier.like(NOTHING).exec(ALL).toString())
        .contains("Omittable.omitted");
    assertThat(paths(OmittableTest_PatchSatisfier.expect().title("ab").exec(NOTHING)))
        .containsExactly("title:required");
    assertThat(
            paths(
                OmittableTest_PatchSatisfier.like(ALL)
                    .exec(new Patch(ALL.title(), ALL.limit(), Omittable.of(new Owner("p"))))))
        .containsExactly("owner.name:equalTo");
  }

  record Card(@Sensitive @Length(min = 9) String number) {}

  @Spec
  record Wallet(Omittable<Card> card, JsonNullable<Card> spare) {}

  @Test
  void aSecretInsideStaysHidden() {
    Wallet wallet =
        new Wallet(Omittable.of(new Card("hunter2")), JsonNullable.of(new Card("hunter2")));
    Wallet empty = new Wallet(Omittable.omitted(), JsonNullable.undefined());
    assertThat(
            List.of(
                OmittableTest_WalletSatisfier.exec(wallet),
                OmittableTest_WalletSatisfier.like(empty).exec(wallet),
                OmittableTest_WalletSatisfier.like(wallet).exec(empty)))
        .allSatisfy(
            result -> {
              assertThat(result.mismatches()).hasSize(2);
              assertThat(result.toString()).doesNotContain("hunter2");
            });
  }

  @Spec
  record Update(@Length(max = 2) JsonNullable<String> note, @Required JsonNullable<Owner> owner) {}

  @Test
  void jsonNullableTakesNullAndIsReadAsJacksonReadsIt() throws Exception {
    ObjectMapper jackson = new ObjectMapper().registerModule(new JsonNullableModule());
    for (String text :
        List.of("{}", "{\"note\":null}", "{\"note\":\"a\",\"owner\":{\"name\":\"o\"}}")) {
      assertThat(OmittableTest_UpdateSatisfier.parse(Json.read(text)).value())
          .isEqualTo(jackson.readValue(text, Update.class));
    }
    assertThat(Faults.of(OmittableTest_UpdateSatisfier.parse(json("{'note':'abc','owner':null}"))))
        .containsExactly("note:length", "owner:required");
  }

  @Test
  void aBuilderTakesItsValueOrAPredicateOfEither() {
    Update update = new Update(JsonNullable.of("a"), JsonNullable.of(new Owner("o")));
    assertThat(
            OmittableTest_UpdateSatisfier.expect()
                .note("a")
                .ownerValue(owner -> owner.name("o"))
                .test(update))
        .isTrue();
    assertThat(
            OmittableTest_UpdateSatisfier.expect()
                .note(note -> note.isPresent())
                .owner(update.owner())
                .test(update))
        .isTrue();
    assertThat(
            paths(OmittableTest_UpdateSatisfier.expect().noteValue(startsWith("b")).exec(update)))
        .containsExactly("note:startsWith");
    assertThat(
            paths(
                OmittableTest_UpdateSatisfier.like(update)
                    .exec(new Update(update.note(), JsonNullable.of(new Owner("p"))))))
        .containsExactly("owner.name:equalTo");
  }

  @Spec(allowNulls = true)
  record Generated(
      @jakarta.validation.constraints.NotNull @jakarta.validation.constraints.Size(max = 2)
          JsonNullable<String> note) {}

  @Test
  void jakartasRulesMeanWhatTheyMeanToHibernateValidator() {
    try (ValidatorFactory factory =
        Validation.byDefaultProvider()
            .configure()
            .messageInterpolator(new ParameterMessageInterpolator())
            .buildValidatorFactory()) {
      for (JsonNullable<String> note :
          List.of(
              JsonNullable.<String>undefined(),
              JsonNullable.<String>of(null),
              JsonNullable.of("a"),
              JsonNullable.of("abc"))) {
        Generated value = new Generated(note);
        assertThat(OmittableTest_GeneratedSatisfier.exec(value).mismatches())
            .as("%s", note)
            .hasSameSizeAs(factory.getValidator().validate(value));
      }
    }
    assertThat(Faults.of(OmittableTest_GeneratedSatisfier.parse(json("{'note':'abc'}"))))
        .containsExactly("note:size");
    assertThat(Faults.of(OmittableTest_GeneratedSatisfier.parse(json("{'note':null}")))).hasSize(1);
  }

  static final class IsGiven implements Predicate<JsonNullable<String>> {
    @Override
    public boolean test(JsonNullable<String> note) {
      return note.isPresent();
    }
  }

  record Insisting(@Satisfies(IsGiven.class) @Length(max = 2) JsonNullable<String> note) {}

  @Test
  void aPredicateOfTheWholeGetsTheWhole() {
    assertThat(Faults.of(OmittableTest_InsistingSatisfier.parse(json("{}"))))
        .containsExactly("note:satisfies");
    assertThat(Faults.of(OmittableTest_InsistingSatisfier.parse(json("{'note':'abc'}"))))
        .containsExactly("note:length");
  }

  record Both(@jakarta.validation.constraints.NotNull Optional<@Length(max = 2) String> note) {}

  @Test
  void rulesOnAnOptionalAndOnItsContentAreReportedOnceEach() {
    assertThat(Faults.of(OmittableTest_BothSatisfier.parse(json("{'note':'abc'}"))))
        .containsExactly("note:length");
  }

  @Spec
  record Change<T>(Omittable<T> to) {}

  record Rename(Change<@NotBlank String> name, @Default("3") Omittable<Integer> tries) {}

  @Test
  void itWorksWithTypeArgumentsAndDefaults() {
    assertThat(OmittableTest_RenameSatisfier.parse(json("{'name':{}}")).value())
        .isEqualTo(new Rename(new Change<>(Omittable.omitted()), Omittable.of(3)));
    assertThat(Faults.of(OmittableTest_RenameSatisfier.parse(json("{'name':{'to':' '}}"))))
        .containsExactly("name.to:notBlank");
    assertThat(
            OmittableTest_RenameSatisfier.test(
                new Rename(new Change<>(Omittable.of(" ")), Omittable.omitted())))
        .isFalse();
  }

  private static List<String> paths(Result result) {
    return result.mismatches().stream()
        .map(mismatch -> mismatch.path() + ":" + mismatch.code())
        .toList();
  }
}
