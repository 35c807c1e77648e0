package dev.satisfier.blackbox.rules;

import static dev.satisfier.blackbox.rules.Verdicts.assertFaults;
import static dev.satisfier.blackbox.rules.Verdicts.assertValid;
import static dev.satisfier.blackbox.rules.Verdicts.faults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.satisfier.UnsatisfiedException;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Required;
import dev.satisfier.annotation.Spec;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

@SuppressWarnings("NullOptional")
class NullRuleTest {

  record Strict(
      @NotBlank @Length(min = 2) String name,
      List<String> tags,
      Map<String, String> labels,
      Optional<String> note) {}

  @Test
  void nullIsOneMismatchAndItsOtherRulesAreSkipped() {
    assertFaults(
        NullRuleTest_StrictSatisfier.spec(),
        new Strict(null, null, null, null),
        "name required",
        "tags required",
        "labels required",
        "note required");
  }

  @Test
  void elementsKeysAndValuesAreRequiredToo() {
    assertFaults(
        NullRuleTest_StrictSatisfier.spec(),
        new Strict(
            "ab", Arrays.asList("a", null), Collections.singletonMap("k", null), Optional.empty()),
        "tags[1] required",
        "labels.k required");
    assertThat(
            NullRuleTest_StrictSatisfier.exec(
                    new Strict(
                        "ab", List.of(), Collections.singletonMap(null, "v"), Optional.empty()))
                .mismatches())
        .singleElement()
        .matches(each -> each.code().equals("required") && each.path().isKey());
  }

  @Test
  void aNullRecordIsRequiredAtTheRoot() {
    assertThat(NullRuleTest_StrictSatisfier.test(null)).isFalse();
    assertThat(faults(NullRuleTest_StrictSatisfier.exec(null))).containsExactly("required");
    assertThatThrownBy(() -> NullRuleTest_StrictSatisfier.require(null))
        .isInstanceOf(UnsatisfiedException.class);
  }

  interface Theirs {
    @interface Nullable {}
  }

  record Lenient(
      @Nullable @NotBlank String name,
      @Theirs.Nullable String other,
      List<@Nullable @NotBlank String> tags) {}

  @Test
  void anyAnnotationNamedNullableAllowsNullButKeepsTheRules() {
    assertValid(
        NullRuleTest_LenientSatisfier.spec(), new Lenient(null, null, Arrays.asList("a", null)));
    assertFaults(
        NullRuleTest_LenientSatisfier.spec(),
        new Lenient("", null, null),
        "name notBlank",
        "tags required");
  }

  @Spec(allowNulls = true)
  record Patch(
      @NotBlank String name,
      List<String> tags,
      @Required String id,
      List<@Required String> keys,
      @Required Optional<String> note) {}

  @Test
  void allowNullsTurnsTheRuleRound() {
    assertValid(
        NullRuleTest_PatchSatisfier.spec(),
        new Patch(null, Arrays.asList("a", null), "id", null, Optional.of("")));
    assertFaults(
        NullRuleTest_PatchSatisfier.spec(),
        new Patch("", null, null, Arrays.asList("a", null), Optional.empty()),
        "name notBlank",
        "id required",
        "keys[1] required",
        "note required");
  }
}
