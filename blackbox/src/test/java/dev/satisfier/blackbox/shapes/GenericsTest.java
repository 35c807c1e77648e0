package dev.satisfier.blackbox.shapes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.NotEmpty;
import dev.satisfier.annotation.Required;
import dev.satisfier.annotation.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

@SuppressWarnings("ArrayRecordComponent")
class GenericsTest {
  @Spec
  record Page<T>(List<T> items) {}

  @Spec
  record Shelf(
      Page<Address> homes, Page<Page<@NotBlank String>> words, Page<@Nullable String> notes) {}

  @Test
  void typeArgumentsBringTheirRules() {
    Shelf shelf =
        new Shelf(
            new Page<>(List.of(Address.BAD)),
            new Page<>(List.of(new Page<>(List.of("")))),
            new Page<>(Arrays.asList("a", null)));
    String[] faults = {"homes.items[0].zip length", "words.items[0].items[0] notBlank"};
    assertThat(Faults.of(GenericsTest_ShelfSatisfier.spec(), shelf)).containsExactly(faults);
    Object tree =
        Map.of("homes", page(Map.of("zip", "9")), "words", page(page("")), "notes", page(null));
    assertThat(Faults.of(GenericsTest_ShelfSatisfier.parse(tree))).containsExactly(faults);
    assertThat(
            Faults.of(
                GenericsTest_ShelfSatisfier.expect()
                    .homes(page -> page.items(List.of(Address.GOOD))),
                shelf))
        .hasSize(1)
        .allMatch(fault -> fault.startsWith("homes.items[0]"));
  }

  @Test
  void aGenericRecordAloneKnowsNothingOfItsArgument() {
    assertThat(
            Faults.of(
                GenericsTest_PageSatisfier.spec(), new Page<>(Arrays.asList(Address.BAD, null))))
        .containsExactly("items[1] required");
  }

  @Spec
  record Wild(
      List<? extends Address> upper,
      List<? super Address> lower,
      List<@NotBlank ? extends CharSequence> marked,
      Map<?, ? extends List<? extends Address>> deep,
      Page<? extends Address> page) {}

  @Test
  void aWildcardsBoundBringsItsRules() {
    List<Address> bad = List.of(Address.BAD);
    Wild wild = new Wild(bad, bad, List.of(new StringBuilder()), Map.of(1, bad), new Page<>(bad));
    assertThat(Faults.of(GenericsTest_WildSatisfier.spec(), wild))
        .containsExactly(
            "upper[0].zip length",
            "lower[0].zip length",
            "marked[0] notBlank",
            "deep[\"1\"][0].zip length",
            "page.items[0].zip length");
  }

  record Bounds<
      N extends Number & Comparable<N>,
      A extends Address,
      L extends List<A>,
      E extends Enum<E>,
      M extends Map<String, A>>(
      @InRange(min = 1) N number, A address, @NotEmpty L list, E constant, M map, A[] array) {}

  @Test
  void aTypeVariableHasTheRulesOfItsBound() {
    var bounds =
        new Bounds<>(
            0L,
            Address.BAD,
            List.of(Address.BAD),
            Thread.State.NEW,
            Map.of("k", Address.BAD),
            new Address[] {Address.BAD});
    assertThat(Faults.of(GenericsTest_BoundsSatisfier.exec(bounds)))
        .containsExactly(
            "number inRange",
            "address.zip length",
            "list[0].zip length",
            "map.k.zip length",
            "array[0].zip length");
    assertThat(GenericsTest_BoundsSatisfier.test(bounds)).isFalse();
    assertThat(GenericsTest_BoundsSatisfier.like(bounds).test(bounds)).isTrue();
  }

  @Spec
  record Amount<N extends Number>(N value) {}

  @Spec(parse = true)
  @SuppressWarnings("rawtypes")
  record Amounts(Amount<?> wild, Amount raw) {}

  @Test
  void anUnknownArgumentIsParsedAsItsBound() {
    Object text = Map.of("value", "one");
    assertThat(Faults.of(GenericsTest_AmountsSatisfier.parse(Map.of("wild", text, "raw", text))))
        .containsExactly("wild.value type", "raw.value type");
    Object one = Map.of("value", 1);
    assertThat(GenericsTest_AmountsSatisfier.parse(Map.of("wild", one, "raw", one)).value())
        .isEqualTo(new Amounts(new Amount<>(1), new Amount<>(1)));
  }

  record Ranked<T extends Comparable<? super T>, S extends Ranked<T, S>>(
      @NotBlank String name, T rank, @Nullable S next) {}

  @Spec
  record Ranking(Ranked<?, ?> any, Ranked<String, ?> named) {}

  @Test
  void boundsMayNameTheirOwnVariable() {
    Ranking ranking = new Ranking(new Ranked<>("", 1, null), new Ranked<>("a", "b", null));
    assertThat(Faults.of(GenericsTest_RankingSatisfier.spec(), ranking))
        .containsExactly("any.name notBlank");
    assertThat(
            Faults.of(
                GenericsTest_RankingSatisfier.expect().named(named -> named.rank("c")), ranking))
        .containsExactly("named.rank equalTo");
  }

  @Spec
  record Nest<T>(T value, @Nullable Nest<List<T>> deeper) {}

  @Spec
  record Nests(Nest<@NotBlank String> nest) {}

  @Test
  void argumentsMayGrowAsARecordRecurses() {
    Nests nests =
        new Nests(
            new Nest<>("a", new Nest<>(List.of("b"), new Nest<>(List.of(List.of("")), null))));
    String fault = "nest.deeper.deeper.value[0][0] notBlank";
    assertThat(Faults.of(GenericsTest_NestsSatisfier.spec(), nests)).containsExactly(fault);
    Object tree =
        Map.of(
            "value",
            "a",
            "deeper",
            Map.of("value", List.of("b"), "deeper", Map.of("value", List.of(List.of("")))));
    assertThat(Faults.of(GenericsTest_NestsSatisfier.parse(Map.of("nest", tree))))
        .containsExactly(fault);
  }

  @Spec
  record Slots<T>(@Nullable T loose, @Required T strict) {}

  @Spec
  record Insisting(Slots<@Required String> slots) {}

  @Test
  void whatAVariablesPlaceSaysOfNullOverrulesItsArgument() {
    assertThat(
            Faults.of(
                GenericsTest_InsistingSatisfier.spec(), new Insisting(new Slots<>(null, null))))
        .containsExactly("slots.strict required");
    assertThat(Faults.of(GenericsTest_InsistingSatisfier.parse(Map.of("slots", Map.of()))))
        .containsExactly("slots.strict required");
  }

  static class Outer<T> {
    @SuppressWarnings({"ClassCanBeStatic", "serial"})
    class Inner extends ArrayList<T> {}
  }

  @Spec
  record Enclosed<T>(Outer<Address>.Inner fixed, Outer<T>.Inner open) {}

  @Test
  void anInnerClassHasTheArgumentsOfItsOuterOne() {
    Outer<Address>.Inner inner = new Outer<Address>().new Inner();
    inner.add(Address.BAD);
    assertThat(Faults.of(GenericsTest_EnclosedSatisfier.spec(), new Enclosed<>(inner, inner)))
        .containsExactly("fixed[0].zip length");
  }

  private static Object page(@Nullable Object item) {
    return Map.of("items", Collections.singletonList(item));
  }
}
