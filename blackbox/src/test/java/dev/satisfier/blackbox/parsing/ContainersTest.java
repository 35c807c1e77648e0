package dev.satisfier.blackbox.parsing;

import static dev.satisfier.blackbox.parsing.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.satisfier.Mismatch;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Key;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Required;
import dev.satisfier.annotation.Size;
import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.Unique;
import dev.satisfier.data.Parsed;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ContainersTest {
  record Item(@Key("item_name") @NotBlank String name) {}

  @Spec(allowNulls = true, parse = true)
  @SuppressWarnings("ArrayRecordComponent")
  record Bag(
      @Size(max = 2) @Unique List<@Required @InRange(min = 0) Integer> list,
      @Size(min = 2) Set<@Required Item> items,
      SortedSet<@Required String> sorted,
      Deque<String> deque,
      @Size(max = 1) Map<@Required @InRange(min = 1) Integer, List<@NotBlank String>> map,
      @Size(max = 2) int[][] grid,
      Item[] array,
      byte[] bytes) {}

  @Spec
  record Maybe(
      Optional<@NotBlank String> text,
      OptionalInt count,
      @Required(message = "is needed") Optional<Item> item) {}

  @Test
  void readsEachKindOfContainerInOrder() {
    Bag bag =
        parse(
                """
                {'list': [2, 1], 'items': [{'item_name': 'b'}, {'item_name': 'a'}], 'sorted': ['b', 'a'], 'deque': ['x', null],
                 'map': {'7': ['x']}, 'grid': [[1], [2, 3]], 'array': [{'item_name': 'c'}, null], 'bytes': 'AQI='}
                """)
            .value();
    assertThat(bag.list()).containsExactly(2, 1);
    assertThat(bag.items()).containsExactly(new Item("b"), new Item("a"));
    assertThat(bag.sorted()).containsExactly("a", "b");
    assertThat(bag.deque()).containsExactly("x", null);
    assertThat(bag.map()).isEqualTo(Map.of(7, List.of("x")));
    assertThat(bag.grid()).isDeepEqualTo(new int[][] {{1}, {2, 3}});
    assertThat(bag.array()).containsExactly(new Item("c"), null);
    assertThat(bag.bytes()).containsExactly(1, 2);
    assertThatThrownBy(() -> bag.list().clear()).isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void checksAContainerAndItsReadableElementsBesideAnUnreadableOne() {
    assertThat(Faults.of(parse("{'list': ['x', -1, 'x', 5, 5, null]}")))
        .containsExactly(
            "list:size",
            "list[4]:unique",
            "list[0]:type",
            "list[1]:inRange",
            "list[2]:type",
            "list[5]:required");
    assertThat(Faults.of(parse("{'grid': [[1], 2, ['x']]}")))
        .containsExactly("grid:size", "grid[1]:type", "grid[2][0]:type");
  }

  @Test
  void countsFaultyRecordsTowardsTheSizeOfASet() {
    assertThat(Faults.of(parse("{'items': [{'item_name': ' '}, {}]}")))
        .containsExactly("items[0].item_name:notBlank", "items[1].item_name:required");
  }

  @Test
  void losesNothingToASetOrToKeysThatBecomeOne() {
    assertThat(Faults.of(parse("{'sorted': ['a', 'a']}"))).containsExactly("sorted[1]:unique");
    assertThat(Faults.of(parse("{'map': {'1': [], '01': []}}")))
        .containsExactly("map:size", "map[\"01\"]:unique");
  }

  @Test
  void tellsFaultsInKeysFromFaultsInValues() {
    List<Mismatch> mismatches = parse("{'map': {'x': [' ']}}").result().mismatches();
    assertThat(mismatches)
        .map(mismatch -> mismatch.path().toJsonPointer() + " " + mismatch.path().isKey())
        .containsExactly("/map/x true", "/map/x/0 false");
    assertThat(Faults.of(parse("{'map': {'0': []}}"))).containsExactly("map[\"0\"]:inRange");
  }

  @Test
  void refusesTheWrongKindOfContainer() {
    assertThat(Faults.of(parse("{'list': {}, 'map': [], 'bytes': 'A'}")))
        .containsExactly("list:type", "map:type", "bytes:hasFormat");
  }

  @Test
  void readsNullAndAMissingKeyAsAnEmptyOptional() {
    assertThat(
            ContainersTest_MaybeSatisfier.parse(json("{'text': null, 'item': {'item_name': 'a'}}"))
                .value())
        .isEqualTo(new Maybe(Optional.empty(), OptionalInt.empty(), Optional.of(new Item("a"))));
    assertThat(
            ContainersTest_MaybeSatisfier.parse(json("{'text': ' ', 'count': 1.5}"))
                .result()
                .mismatches())
        .map(Mismatch::toString)
        .containsExactly("text must not be blank", "count must be an integer", "item is needed");
  }

  @Test
  void leavesTheInputAsItWas() {
    Object tree = json("{'list': [1], 'map': {'1': ['x']}, 'other': 1}");
    assertThat(Faults.of(ContainersTest_BagSatisfier.parse(tree)))
        .containsExactly("other:unexpected");
    assertThat(tree).isEqualTo(json("{'list': [1], 'map': {'1': ['x']}, 'other': 1}"));
  }

  @Spec
  @SuppressWarnings("ArrayRecordComponent")
  record Rows(
      long[] longs,
      double[] doubles,
      float[] floats,
      short[] shorts,
      char[] chars,
      boolean[] flags) {}

  @Test
  void readsAnArrayOfEachPrimitive() {
    Rows rows =
        ContainersTest_RowsSatisfier.parse(
                json(
                    """
                    {'longs': [1, 5000000000], 'doubles': [0.1], 'floats': [0.1], 'shorts': [-3],
                     'chars': ['a', 'b'], 'flags': [true, false]}
                    """))
            .value();
    assertThat(rows.longs()).containsExactly(1, 5_000_000_000L);
    assertThat(rows.doubles()).containsExactly(0.1);
    assertThat(rows.floats()).containsExactly(0.1f);
    assertThat(rows.shorts()).containsExactly((short) -3);
    assertThat(rows.chars()).containsExactly('a', 'b');
    assertThat(rows.flags()).containsExactly(true, false);
  }

  @Spec
  record Amounts(OptionalInt count, OptionalLong total, OptionalDouble share) {}

  @Test
  void readsEachPrimitiveOptional() {
    assertThat(
            ContainersTest_AmountsSatisfier.parse(json("{'count': 1, 'total': 2, 'share': 0.5}"))
                .value())
        .isEqualTo(new Amounts(OptionalInt.of(1), OptionalLong.of(2), OptionalDouble.of(0.5)));
    assertThat(ContainersTest_AmountsSatisfier.parse(json("{}")).value())
        .isEqualTo(new Amounts(OptionalInt.empty(), OptionalLong.empty(), OptionalDouble.empty()));
  }

  @Spec(allowNulls = true, parse = true)
  record Tables(
      Map<Integer, Integer> plain,
      @Size(min = 2) TreeMap<@Required Integer, Integer> sorted,
      @Size(min = 2) Set<Map<String, Integer>> maps) {}

  @Test
  void aMapIsOfItsDeclaredClassOrUnmodifiable() {
    Tables tables =
        ContainersTest_TablesSatisfier.parse(
                json("{'plain': {'1': 1}, 'sorted': {'10': 1, '9': 2}}"))
            .value();
    assertThat(tables.sorted().keySet()).containsExactly(9, 10);
    assertThatThrownBy(() -> tables.plain().clear())
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void anUnreadableKeyOrValueIsOneFaultAndCausesNoOther() {
    assertThat(
            Faults.of(ContainersTest_TablesSatisfier.parse(json("{'sorted': {'1': 1, 'x': 2}}"))))
        .containsExactly("sorted.x:type");
    assertThat(
            Faults.of(
                ContainersTest_TablesSatisfier.parse(json("{'maps': [{'a': 'x'}, {'a': 'x'}]}"))))
        .containsExactly("maps[0].a:type", "maps[1].a:type");
  }

  @Spec
  record Unreadable(
      @Unique List<List<String>> lists,
      @Unique List<Map<String, String>> maps,
      @Unique List<int[]> arrays,
      @Unique List<byte[]> bytes,
      @Unique List<Item> items,
      @Unique List<Optional<Integer>> optionals) {}

  @Test
  void twoUnreadableElementsAreNoRepeat() {
    Parsed<Unreadable> parsed =
        ContainersTest_UnreadableSatisfier.parse(
            json(
                """
                {'lists': [1, 1], 'maps': [1, 1], 'arrays': [1, 1], 'bytes': ['A', 'A'],
                 'items': [1, 1], 'optionals': ['x', 'x']}
                """));
    assertThat(Faults.of(parsed)).hasSize(12).noneMatch(fault -> fault.endsWith(":unique"));
  }

  @Test
  void faultsAfterASetAreAtTheirOwnPaths() {
    assertThat(Faults.of(parse("{'sorted': ['a'], 'deque': [1]}")))
        .containsExactly("deque[0]:type");
  }

  private static Parsed<Bag> parse(String text) {
    return ContainersTest_BagSatisfier.parse(json(text));
  }
}
