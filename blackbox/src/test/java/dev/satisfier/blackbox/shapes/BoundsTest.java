package dev.satisfier.blackbox.shapes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Size;
import dev.satisfier.annotation.Spec;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Bounds and wildcards bring their rules, and every legal one compiles. */
class BoundsTest {
  private static final Object BAD_TREE = Map.of("zip", "9");

  @Spec
  record Two<A, B extends A>(A a, B b) {}

  @Spec
  record Twos(Two<Address, ?> wild, Two<@NotBlank String, String> text) {}

  @Test
  void aVariableBoundedByAnotherHasThatOnesRules() {
    String[] faults = {"wild.b.zip length", "text.b notBlank"};
    assertThat(
            Faults.of(
                BoundsTest_TwosSatisfier.spec(),
                new Twos(new Two<>(Address.GOOD, Address.BAD), new Two<>("a", ""))))
        .containsExactly(faults);
    Object good = Map.of("zip", Address.GOOD.zip());
    assertThat(
            Faults.of(
                BoundsTest_TwosSatisfier.parse(
                    Map.of(
                        "wild",
                        Map.of("a", good, "b", BAD_TREE),
                        "text",
                        Map.of("a", "a", "b", "b")))))
        .containsExactly(faults[0]);
    assertThat(
            Faults.of(
                BoundsTest_TwosSatisfier.parse(
                    Map.of(
                        "wild", Map.of("a", good, "b", good), "text", Map.of("a", "a", "b", "")))))
        .containsExactly(faults[1]);
  }

  @Spec
  record Maybe<T extends Optional<Address>>(T value) {}

  @Spec
  record Listed<E, L extends List<E>>(L list) {}

  @Spec
  record Unknowns(Maybe<?> maybe, Listed<@NotBlank String, ?> listed) {}

  @Test
  void aBoundIsLookedIntoWhereTheArgumentIsUnknown() {
    assertThat(
            Faults.of(
                BoundsTest_UnknownsSatisfier.spec(),
                new Unknowns(new Maybe<>(Optional.of(Address.BAD)), new Listed<>(List.of("")))))
        .containsExactly("maybe.value.zip length", "listed.list[0] notBlank");
  }

  @Spec
  record Texts<C extends List<String>>(C items) {}

  @Spec
  record Both(
      Texts<@Size(min = 5) List<@NotBlank String>> strict,
      Texts<List<@Nullable @NotBlank String>> loose) {}

  @Test
  void theFaultsOfTheBoundAndOfTheArgumentAreListedOnceAndInOrder() {
    assertThat(
            Faults.of(
                BoundsTest_BothSatisfier.spec(),
                new Both(
                    new Texts<>(Arrays.asList(null, "")),
                    new Texts<>(Arrays.asList("", null, "")))))
        .containsExactly(
            "strict.items size",
            "strict.items[0] required",
            "strict.items[1] notBlank",
            "loose.items[0] notBlank",
            "loose.items[1] required",
            "loose.items[2] notBlank");
  }

  @Spec
  record Amount<N extends Number>(@Default("3") N value) {}

  @Spec
  @SuppressWarnings("ExtendsObject")
  record Loose(Amount<? extends Object> amount, Amount<Long> exact) {}

  @Test
  void parsingKeepsToABoundThatTheWildcardLeavesOutAndReadsItsDefault() {
    assertThat(
            Faults.of(
                BoundsTest_LooseSatisfier.parse(
                    Map.of("amount", Map.of("value", "text"), "exact", Map.of()))))
        .containsExactly("amount.value type");
    assertThat(
            BoundsTest_LooseSatisfier.parse(Map.of("amount", Map.of(), "exact", Map.of()))
                .value()
                .exact()
                .value())
        .isEqualTo(3L);
  }

  @Spec
  record Box<T>(T item) {}

  @Spec
  record Lower(List<? super Address> list, Box<? super Address> box) {}

  @Test
  void behindALowerBoundThoseValuesThatAreOfItsTypeAreChecked() {
    assertThat(
            Faults.of(
                BoundsTest_LowerSatisfier.spec(),
                new Lower(List.<Object>of("other", Address.BAD), new Box<>(Address.BAD))))
        .containsExactly("list[1].zip length", "box.item.zip length");
    assertThat(
            BoundsTest_LowerSatisfier.parse(Map.of("list", List.of(1), "box", Map.of("item", 2)))
                .ok())
        .isTrue();
  }

  @Spec
  record Sorted<T extends Comparable<T>>(T item) {}

  @Spec
  record Inferred<T extends Comparable<T>, E extends Enum<E>>(
      List<? super T> lower,
      Sorted<? extends T> upper,
      Sorted<? extends BigDecimal> fixed,
      @Nullable Inferred<? extends T, ? extends DayOfWeek> next) {}

  @Spec
  @SuppressWarnings("ExtendsObject")
  record Spelt<T extends Object & Comparable<T>, P extends Predicate<String> & CharSequence>(
      T value, @Nullable P predicate) {}

  @Test
  void typesOnWhichInferenceFailsCompileAndAreChecked() {
    Inferred<String, DayOfWeek> inferred =
        new Inferred<String, DayOfWeek>(
            List.of("a"), new Sorted<String>(null), new Sorted<>(BigDecimal.ONE), null);
    assertThat(Faults.of(BoundsTest_InferredSatisfier.<String, DayOfWeek>spec(), inferred))
        .containsExactly("upper.item required");
    assertThat(BoundsTest_SpeltSatisfier.test(null)).isFalse();
  }

  @Spec
  record Text<T extends CharSequence>(T text) {}

  @Spec
  record AnyText(Text<@jakarta.validation.constraints.NotBlank ?> any) {}

  @Test
  void aJakartaConstraintOnAWildcardChecksWhatItsBoundAllows() {
    assertThat(BoundsTest_AnyTextSatisfier.test(new AnyText(new Text<>(" ")))).isFalse();
    assertThat(BoundsTest_AnyTextSatisfier.test(new AnyText(new Text<>("a")))).isTrue();
  }
}
