package dev.satisfier.blackbox.shapes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class HierarchiesTest {
  @Spec
  sealed interface Figure {}

  sealed interface Round extends Figure {}

  sealed interface Regular extends Figure {}

  record Circle(@InRange(min = 1) int radius) implements Round, Regular {}

  record Square(@InRange(min = 1) int side) implements Regular {}

  @Spec
  record Drawing(Figure theCircle, List<Regular> others) {}

  @Test
  void nestedHierarchiesDispatchToTheActualRecordOnce() {
    assertThat(Faults.of(HierarchiesTest_FigureSatisfier.spec(), new Circle(0)))
        .containsExactly("radius inRange");
    assertThat(
            Faults.of(
                HierarchiesTest_DrawingSatisfier.spec(),
                new Drawing(new Square(0), List.of(new Square(1), new Circle(0)))))
        .containsExactly("theCircle.side inRange", "others[1].radius inRange");
  }

  @Test
  void aHierarchyIsParsedAndExpectedByItsRecords() {
    Figure figure =
        HierarchiesTest_FigureSatisfier.parse(Map.of("type", "Square", "side", 2)).value();
    assertThat(figure).isEqualTo(new Square(2));
    assertThat(
            Faults.of(
                HierarchiesTest_FigureSatisfier.expect().square(square -> square.side(3)), figure))
        .containsExactly("side equalTo");
    assertThat(Faults.of(HierarchiesTest_FigureSatisfier.expect().circle(), figure))
        .containsExactly(" type");
  }

  @Spec
  sealed interface Mixed {}

  record Ruled(@NotBlank String name) implements Mixed {}

  record Plain(@Nullable String name) implements Mixed {}

  enum Constant implements Mixed {
    ONE
  }

  static final class Ordinary implements Mixed {}

  non-sealed interface Open extends Mixed {}

  @Test
  void membersWithoutRulesPass() {
    for (Mixed mixed : List.of(new Plain(null), Constant.ONE, new Ordinary(), new Open() {})) {
      assertThat(Faults.of(HierarchiesTest_MixedSatisfier.spec(), mixed)).isEmpty();
      assertThat(Faults.of(HierarchiesTest_MixedSatisfier.like(mixed), mixed)).isEmpty();
    }
    assertThat(Faults.of(HierarchiesTest_MixedSatisfier.spec(), new Ruled("")))
        .containsExactly("name notBlank");
  }

  @Spec
  sealed interface Either<L, R> {}

  @Spec
  record Left<L, R>(L left) implements Either<L, R> {}

  @Spec
  record Flipped<R, L>(R right) implements Either<L, R> {}

  record Failed<L, R>(@NotBlank String why) implements Either<L, R> {}

  @Spec
  record Choices(List<Either<@NotBlank String, Address>> all) {}

  @Test
  void aGenericHierarchyPassesItsArgumentsOn() {
    Choices choices =
        new Choices(List.of(new Left<>(""), new Flipped<>(Address.BAD), new Failed<>("")));
    assertThat(Faults.of(HierarchiesTest_ChoicesSatisfier.spec(), choices))
        .containsExactly("all[0].left notBlank", "all[1].right.zip length", "all[2].why notBlank");
    Object tree = Map.of("all", List.of(Map.of("type", "Flipped", "right", Map.of("zip", "9"))));
    assertThat(Faults.of(HierarchiesTest_ChoicesSatisfier.parse(tree)))
        .containsExactly("all[0].right.zip length");
  }

  @Spec
  sealed interface Term<T> {}

  record Text(@NotBlank String text) implements Term<String> {}

  record Count<N extends Number>(@InRange(min = 1) N count) implements Term<N> {}

  @Spec
  record Many<T>(List<T> items) implements Term<List<T>> {}

  @Spec
  record Terms(Term<String> text, Term<Integer> count, Term<?> any) {}

  @Test
  void membersMayFixOrBoundTheArguments() {
    Terms terms = new Terms(new Text(""), new Count<>(0), new Many<>(Arrays.asList(1, null)));
    assertThat(Faults.of(HierarchiesTest_TermsSatisfier.spec(), terms))
        .containsExactly("text.text notBlank", "count.count inRange", "any.items[1] required");
    assertThat(
            Faults.of(
                HierarchiesTest_TermsSatisfier.expect()
                    .text(term -> term.text(text -> text.text("a")))
                    .any(term -> term.many()),
                terms))
        .containsExactly("text.text equalTo");
  }

  private sealed interface Secret {}

  record Known(@NotBlank String name) implements Secret {}

  @Spec
  @SuppressWarnings("ExposedPrivateType")
  record Keeper(Secret theKnown) {}

  @Test
  void aPrivateInterfaceStillLeadsToItsVisibleRecords() {
    assertThat(Faults.of(HierarchiesTest_KeeperSatisfier.spec(), new Keeper(new Known(""))))
        .containsExactly("theKnown.name notBlank");
  }

  record Node(@NotBlank String name, List<Node> children) {}

  @Test
  void aRecordMayHoldItself() {
    Node tree = new Node("a", List.of(new Node("b", List.of(new Node("", List.of())))));
    assertThat(Faults.of(HierarchiesTest_NodeSatisfier.spec(), tree))
        .containsExactly("children[0].children[0].name notBlank");
    Object leaf = Map.of("name", "", "children", List.of());
    assertThat(
            Faults.of(
                HierarchiesTest_NodeSatisfier.parse(
                    Map.of("name", "a", "children", List.of(leaf)))))
        .containsExactly("children[0].name notBlank");
  }

  record Team(@NotBlank String name, List<Player> players) {}

  record Player(@InRange(min = 1) int number, Team team) {}

  @Test
  void recordsThatReachEachOtherAreCheckedOnce() {
    Team team = new Team("a", new ArrayList<>());
    team.players().add(new Player(1, team));
    assertThat(Faults.of(HierarchiesTest_TeamSatisfier.spec(), team)).isEmpty();
    team.players().add(new Player(0, team));
    assertThat(Faults.of(HierarchiesTest_TeamSatisfier.spec(), team))
        .containsExactly("players[1].number inRange");
    assertThat(Faults.of(HierarchiesTest_TeamSatisfier.like(team), team)).isEmpty();
  }
}
