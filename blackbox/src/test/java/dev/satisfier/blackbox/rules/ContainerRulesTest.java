package dev.satisfier.blackbox.rules;

import static dev.satisfier.blackbox.rules.Verdicts.assertFaults;
import static dev.satisfier.blackbox.rules.Verdicts.assertValid;
import static dev.satisfier.blackbox.rules.Verdicts.faults;
import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Result;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.NotEmpty;
import dev.satisfier.annotation.Size;
import dev.satisfier.annotation.Unique;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ContainerRulesTest {

  record Sized(
      @Size(min = 2, max = 2) List<Integer> list,
      @Size(max = 2) @NotEmpty Set<Integer> set,
      @Size(min = 2) @NotEmpty Map<Integer, Integer> map,
      @Size(min = 2) @NotEmpty Deque<Integer> deque) {}

  @Test
  void sizesAreChecked() {
    assertValid(
        ContainerRulesTest_SizedSatisfier.spec(),
        new Sized(
            List.of(1, 1), Set.of(1, 2), Map.of(1, 1, 2, 2), new ArrayDeque<>(List.of(1, 2))));
    assertFaults(
        ContainerRulesTest_SizedSatisfier.spec(),
        new Sized(List.of(1, 2, 3), Set.of(), Map.of(), new ArrayDeque<>(List.of(1))),
        "list size",
        "set notEmpty",
        "map size",
        "map notEmpty",
        "deque size");
  }

  record Distinct(@Unique List<@Nullable String> names, @Unique Collection<BigDecimal> prices) {}

  @Test
  void eachRepeatIsReportedWhereItStands() {
    assertValid(
        ContainerRulesTest_DistinctSatisfier.spec(),
        new Distinct(Arrays.asList("a", "A", null), List.of()));
    assertFaults(
        ContainerRulesTest_DistinctSatisfier.spec(),
        new Distinct(
            Arrays.asList("a", null, "a", null),
            List.of(new BigDecimal("1.0"), new BigDecimal("1.00"))),
        "names[2] unique",
        "names[3] unique",
        "prices[1] unique");
  }

  record Deep(Map<@NotBlank String, List<List<@InRange(min = 0) Integer>>> grid) {}

  @Test
  void aFaultAtDepthHasTheWholePath() {
    Result result =
        ContainerRulesTest_DeepSatisfier.exec(
            new Deep(Map.of(" ", List.of(List.of(0), List.of(1, -1)))));
    assertThat(faults(result)).containsExactly("grid[\" \"] notBlank", "grid[\" \"][1][1] inRange");
    assertThat(result.mismatches()).map(each -> each.path().isKey()).containsExactly(true, false);
  }

  @SuppressWarnings("ArrayRecordComponent")
  record Rows(
      @Size(min = 2) @Unique @InRange(min = 0) int[] scores,
      @NotEmpty @NotBlank String[] names,
      @Size(max = 1) @InRange(max = 9) long[] @NotEmpty [] grid) {}

  @Test
  void beforeAnArraySizeRulesMeanTheArrayAndOthersItsElements() {
    assertValid(
        ContainerRulesTest_RowsSatisfier.spec(),
        new Rows(new int[] {0, 1}, new String[] {"a"}, new long[][] {{9, 9}}));
    assertFaults(
        ContainerRulesTest_RowsSatisfier.spec(),
        new Rows(new int[] {-1}, new String[] {}, new long[][] {{10}, {}}),
        "scores size",
        "scores[0] inRange",
        "names notEmpty",
        "grid size",
        "grid[0][0] inRange",
        "grid[1] notEmpty");
    assertFaults(
        ContainerRulesTest_RowsSatisfier.spec(),
        new Rows(new int[] {1, 1}, new String[] {"", null}, null),
        "scores[1] unique",
        "names[0] notBlank",
        "names[1] required",
        "grid required");
  }

  record Maybe(
      Optional<@NotBlank String> inside,
      @Size(min = 1) Optional<List<String>> before,
      @InRange(min = 1) OptionalInt count,
      @InRange(max = 1) OptionalDouble share) {}

  @Test
  void rulesOnAnOptionalMeanItsContent() {
    assertValid(
        ContainerRulesTest_MaybeSatisfier.spec(),
        new Maybe(Optional.empty(), Optional.empty(), OptionalInt.empty(), OptionalDouble.empty()));
    assertFaults(
        ContainerRulesTest_MaybeSatisfier.spec(),
        new Maybe(
            Optional.of(" "),
            Optional.of(List.of()),
            OptionalInt.of(0),
            OptionalDouble.of(Double.NaN)),
        "inside notBlank",
        "before size",
        "count inRange",
        "share inRange");
  }

  record Person(@NotBlank String name, List<Person> friends) {}

  @Test
  void recordsThatReachEachOtherAreCheckedOnce() {
    Person first = new Person("a", new ArrayList<>());
    first.friends().add(new Person("b", List.of(first)));
    assertValid(ContainerRulesTest_PersonSatisfier.spec(), first);
    first.friends().add(new Person("", List.of(first)));
    assertFaults(ContainerRulesTest_PersonSatisfier.spec(), first, "friends[1].name notBlank");
  }
}
