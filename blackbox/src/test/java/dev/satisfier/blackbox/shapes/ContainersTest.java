package dev.satisfier.blackbox.shapes;

import static dev.satisfier.expect.Expectations.every;
import static dev.satisfier.expect.Expectations.startsWith;
import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Required;
import dev.satisfier.annotation.Size;
import dev.satisfier.annotation.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

@SuppressWarnings("ArrayRecordComponent")
class ContainersTest {
  record Grid(List<List<@NotBlank String>> rows, Map<String, Address> homes) {}

  @Test
  void pathsHoldEveryIndexAndKey() {
    Grid grid = new Grid(List.of(List.of("a"), List.of("b", " ")), Map.of("a.b", Address.BAD));
    String[] faults = {"rows[1][1] notBlank", "homes[\"a.b\"].zip length"};
    assertThat(Faults.of(ContainersTest_GridSatisfier.spec(), grid)).containsExactly(faults);
    Object tree = Map.of("rows", grid.rows(), "homes", Map.of("a.b", Map.of("zip", "9")));
    assertThat(Faults.of(ContainersTest_GridSatisfier.parse(tree))).containsExactly(faults);
  }

  record Cube(
      @Size(min = 1) @InRange(min = 0) int[][][] cells,
      String @Size(max = 1) [][] names,
      @NotBlank String... tags) {}

  @Test
  void arraysOfAnyRankAndVarargsAreChecked() {
    Cube cube = new Cube(new int[][][] {{{0, -1}, null}}, new String[][] {{null}, {}}, "a", "");
    assertThat(Faults.of(ContainersTest_CubeSatisfier.spec(), cube))
        .containsExactly(
            "cells[0][0][1] inRange",
            "cells[0][1] required",
            "names size",
            "names[0][0] required",
            "tags[1] notBlank");
  }

  @Test
  void arraysAreParsedAndSeenAsLists() {
    Cube cube =
        ContainersTest_CubeSatisfier.parse(
                Map.of(
                    "cells",
                    List.of(List.of(List.of(7))),
                    "names",
                    List.of(),
                    "tags",
                    List.of("a")))
            .value();
    assertThat(
            Faults.of(
                ContainersTest_CubeSatisfier.like(
                    new Cube(new int[][][] {{{8}}}, new String[0][], "a")),
                cube))
        .containsExactly("cells[0][0][0] equalTo");
    assertThat(
            Faults.of(
                ContainersTest_CubeSatisfier.expect()
                    .cells(cells -> cells.get(0).get(0).get(0) == 7)
                    .tags(every(startsWith("b"))),
                cube))
        .containsExactly("tags[0] startsWith");
  }

  record Maybes(
      @InRange(min = 1) OptionalInt a,
      @InRange(min = 1) OptionalLong b,
      @Required @InRange(min = 1) OptionalDouble c,
      Optional<List<Optional<Address>>> d) {}

  @Test
  void rulesOnOptionalsMeanTheirContent() {
    Maybes maybes =
        new Maybes(
            OptionalInt.of(0),
            OptionalLong.empty(),
            OptionalDouble.empty(),
            Optional.of(List.of(Optional.empty(), Optional.of(Address.BAD))));
    String[] faults = {"a inRange", "c required", "d[1].zip length"};
    assertThat(Faults.of(ContainersTest_MaybesSatisfier.spec(), maybes)).containsExactly(faults);
    assertThat(
            Faults.of(
                ContainersTest_MaybesSatisfier.parse(
                    Map.of("a", 0, "d", Arrays.asList(null, Map.of("zip", "9"))))))
        .containsExactly(faults);
  }

  @SuppressWarnings("serial")
  static class Addresses extends ArrayList<Address> {}

  @SuppressWarnings("serial")
  static class Index<V, K> extends LinkedHashMap<K, List<V>> {}

  @SuppressWarnings("serial")
  static class Bag<T> extends ArrayList<T> {}

  @SuppressWarnings("serial")
  static class Bounded<T extends Address> extends ArrayList<T> {}

  @SuppressWarnings({"serial", "UnusedTypeParameter"})
  static class Tagged<T> extends ArrayList<Address> {}

  @SuppressWarnings("serial")
  static class Deep<T> extends ArrayList<List<List<T>>> {}

  @SuppressWarnings("serial")
  private static class Hidden extends HashMap<String, Address> {}

  record Subtypes(
      @Size(min = 2) Addresses plain,
      Index<Address, @NotBlank String> index,
      Bag<Bag<Bag<Bag<Address>>>> bags,
      Iterable<Address> iterable) {}

  @Test
  void subtypesOfCollectionsHoldWhatTheirSupertypesSay() {
    Index<Address, String> index = new Index<>();
    index.put("", List.of(Address.BAD));
    Subtypes subtypes =
        new Subtypes(
            with(new Addresses(), Address.BAD),
            index,
            bag(bag(bag(bag(Address.BAD)))),
            List.of(Address.BAD));
    assertThat(Faults.of(ContainersTest_SubtypesSatisfier.spec(), subtypes))
        .containsExactly(
            "plain size",
            "plain[0].zip length",
            "index[\"\"] notBlank",
            "index[\"\"][0].zip length",
            "bags[0][0][0][0].zip length",
            "iterable[0].zip length");
  }

  @Spec
  @SuppressWarnings({"rawtypes", "ExposedPrivateType"})
  record Vague(
      Bounded<?> wild,
      Bounded raw,
      Tagged tagged,
      Deep<? extends Address> deep,
      Hidden hidden,
      List list,
      Map map,
      Optional optional) {}

  @Test
  void rawWildAndHiddenContainersKeepTheRulesOfTheirContent() {
    Bounded<Address> bounded = with(new Bounded<>(), Address.BAD);
    Deep<Address> deep = with(new Deep<>(), List.of(List.of(Address.BAD)));
    Hidden hidden = new Hidden();
    hidden.put("k", Address.BAD);
    Vague vague =
        new Vague(
            bounded,
            bounded,
            with(new Tagged<String>(), Address.BAD),
            deep,
            hidden,
            Arrays.asList(1, null),
            Collections.singletonMap("k", null),
            Optional.empty());
    assertThat(Faults.of(ContainersTest_VagueSatisfier.spec(), vague))
        .containsExactly(
            "wild[0].zip length",
            "raw[0].zip length",
            "tagged[0].zip length",
            "deep[0][0][0].zip length",
            "hidden.k.zip length",
            "list[1] required",
            "map.k required");
  }

  private static <T> Bag<T> bag(T element) {
    return with(new Bag<>(), element);
  }

  private static <T, C extends Collection<T>> C with(C collection, T element) {
    collection.add(element);
    return collection;
  }
}
