package dev.satisfier.blackbox.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.Email;
import dev.satisfier.data.ParseOptions;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Input as browsers send it. */
class FormsTest {
  private static final ParseOptions FORM = ParseOptions.defaults().form();

  record Signup(
      String note,
      Optional<Integer> age,
      boolean news,
      @Nullable Boolean asked,
      @Default("[]") List<Integer> picks,
      @Default("2020-01-01") LocalDate from) {}

  @Test
  void emptyFieldsAreMissingUnlessTheyAreText() {
    assertThat(
            FormsTest_SignupSatisfier.parse(
                    Map.of("note", "", "age", "", "picks", "", "from", ""), FORM)
                .value())
        .isEqualTo(
            new Signup("", Optional.empty(), false, null, List.of(), LocalDate.of(2020, 1, 1)));
  }

  @Test
  void aTickedBoxIsOnAndOneValueIsAList() {
    assertThat(
            FormsTest_SignupSatisfier.parse(
                    Map.of("note", "n", "age", "3", "news", "on", "asked", "on", "picks", "4"),
                    FORM)
                .value())
        .isEqualTo(
            new Signup("n", Optional.of(3), true, true, List.of(4), LocalDate.of(2020, 1, 1)));
  }

  @Test
  void aServletsParameterMapIsRead() {
    Map<String, String[]> parameters =
        Map.of(
            "note", new String[] {"n"}, "age", new String[] {""}, "picks", new String[] {"4", "5"});
    assertThat(FormsTest_SignupSatisfier.parse(parameters, FORM).value().picks())
        .containsExactly(4, 5);
    assertThat(
            Faults.of(
                FormsTest_SignupSatisfier.parse(Map.of("note", new String[] {"a", "b"}), FORM)))
        .containsExactly("note:type");
  }

  record Contact(@Email Optional<String> email, @Default("true") boolean news) {}

  @Test
  void anOptionalTextMayBeLeftBlankAndABoxWithADefaultCanBeUnticked() {
    assertThat(FormsTest_ContactSatisfier.parse(Map.of("email", ""), FORM).value())
        .isEqualTo(new Contact(Optional.empty(), false));
  }

  @Test
  void noneOfThisHoldsWithoutTheOption() {
    assertThat(
            Faults.of(
                FormsTest_SignupSatisfier.parse(
                    Map.of("note", "", "age", "", "asked", "on", "picks", "4"),
                    ParseOptions.defaults().convertText())))
        .containsExactly("age:type", "news:required", "asked:type", "picks:type");
  }
}
