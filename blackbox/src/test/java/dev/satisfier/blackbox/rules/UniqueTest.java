package dev.satisfier.blackbox.rules;

import static dev.satisfier.blackbox.rules.Verdicts.assertFaults;
import static dev.satisfier.blackbox.rules.Verdicts.assertValid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.Unique;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** {@code @Unique} asks a record's own {@code equals}, and ends where that would not. */
@SuppressWarnings("ArrayRecordComponent")
class UniqueTest {
  @Spec
  record Cat(int id, String name, List<Cat> kids) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Cat cat && cat.id == id;
    }

    @Override
    public int hashCode() {
      return id;
    }
  }

  record Cats(@Unique List<Cat> cats) {}

  @Test
  void aRecursiveRecordsOwnEqualsDecides() {
    Cat looped = new Cat(1, "a", new ArrayList<>());
    looped.kids().add(looped);
    assertFaults(
        UniqueTest_CatsSatisfier.spec(),
        new Cats(List.of(looped, new Cat(1, "b", List.of()))),
        "cats[1] unique");
    assertValid(
        UniqueTest_CatsSatisfier.spec(),
        new Cats(List.of(looped, new Cat(2, "a", List.of(looped)))));
  }

  record Tree(Object value, @Unique List<Tree> kids) {}

  @Test
  void theImplicitEqualsDecidesAsItWouldItself() {
    List<Object> values =
        List.of(
            new BigDecimal("1.0"),
            new BigDecimal("1.00"),
            1,
            1L,
            0.0,
            -0.0,
            new int[0],
            new int[0],
            "a",
            java.nio.CharBuffer.wrap("a"),
            List.of(1),
            List.of(1L),
            Set.of(1),
            Set.of(1L),
            Optional.of(1),
            Map.of("k", 1),
            Map.of("k", 1L));
    for (Object a : values) {
      for (Object b : values) {
        Tree first = new Tree(a, List.of());
        Tree second = new Tree(b, List.of());
        assertThat(UniqueTest_TreeSatisfier.test(new Tree("", List.of(first, second))))
            .as("%s and %s", a, b)
            .isEqualTo(!first.equals(second));
      }
    }
  }

  @Spec
  record Ring(String name, List<Ring> next) {}

  record Many<T>(@Unique List<T> all) {}

  @Spec
  record Rings(Many<Ring> rings) {}

  private static Ring ring(String name) {
    Ring ring = new Ring(name, new ArrayList<>());
    ring.next().add(ring);
    return ring;
  }

  @Test
  void cyclesEndBehindATypeVariable() {
    assertValid(
        UniqueTest_RingsSatisfier.spec(), new Rings(new Many<>(List.of(ring("a"), ring("b")))));
    assertFaults(
        UniqueTest_RingsSatisfier.spec(),
        new Rings(new Many<>(List.of(ring("a"), ring("a")))),
        "rings.all[1] unique");
  }

  @Spec
  record Knot(String name, List<Knot> next) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Knot knot && name.equals(knot.name) && next.equals(knot.next);
    }

    @Override
    public int hashCode() {
      return Objects.hash(name, next);
    }
  }

  record Knots(@Unique List<Knot> knots) {}

  @Test
  void anOwnEqualsThatNeverEndsGivesWayToTheComponents() {
    List<Knot> knots =
        Stream.of("a", "b", "a").map(name -> new Knot(name, new ArrayList<>())).toList();
    knots.forEach(knot -> knot.next().add(knot));
    assertFaults(UniqueTest_KnotsSatisfier.spec(), new Knots(knots), "knots[2] unique");
  }
}
