package dev.satisfier.data;

import static dev.satisfier.data.Shapes.*;
import static dev.satisfier.expect.Expectations.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.satisfier.Expectation;
import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class ShapeLimitsTest {

  @Test
  void aThousandLevelsAreCheckedAndMoreAreTooDeep() {
    for (UnaryOperator<Object> level :
        List.<UnaryOperator<Object>>of(ShapeLimitsTest::inMap, List::of)) {
      for (Expectation<Object> shape : shapesOf(nest(1000, 1, level))) {
        assertThat(codes(shape, nest(1000, 1, level))).isEmpty();
        assertThat(codes(shape, nest(1000, "x", level))).hasSize(1).doesNotContain("tooDeep");
      }
      for (int depth : new int[] {1001, 200_000}) {
        for (Expectation<Object> shape : shapesOf(nest(depth, 1, level))) {
          assertThat(codes(shape, nest(depth, 1, level))).containsExactly("tooDeep");
        }
      }
    }
  }

  @Test
  void aDeepInputToAShallowShapeIsShownShort() {
    assertThat(codes(shape(Map.of("a", 1)), nest(200_000, 1, ShapeLimitsTest::inMap)))
        .containsExactly("equalTo");
  }

  @Test
  void deeplyNestedBuildersAreTooDeep() {
    Object shape =
        nest(200_000, 1, inner -> object().key("a", optional(inner)).key("a", defined()));

    assertThat(codes(shape(shape), nest(200_000, 1, ShapeLimitsTest::inMap)))
        .containsExactly("tooDeep");
  }

  @Test
  void aThousandNestedBuildersAreChecked() {
    Object shape = nest(1000, 1, inner -> object().key("a", optional(inner)).key("a", defined()));

    assertThat(codes(shape(shape), nest(1000, 1, ShapeLimitsTest::inMap))).isEmpty();
    assertThat(codes(shape(shape), nest(1000, 2, ShapeLimitsTest::inMap)))
        .containsExactly("equalTo");
  }

  @Test
  void shapesNestedThroughOtherExpectationsNeverOverflowTheStack() {
    Object shape = nest(200_000, 1, inner -> object().key("a", nullOr(shape(inner))));

    assertThat(shape(shape).test(nest(200_000, 1, ShapeLimitsTest::inMap))).isFalse();
  }

  @Test
  void cyclesEndWithTheRightVerdict() {
    for (Expectation<Object> shape : shapesOf(ring(1))) {
      assertThat(codes(shape, ring(1, 1, 1))).isEmpty();
      assertThat(codes(shape, ring(1, 1, "x"))).isNotEmpty().doesNotContain("tooDeep");
    }
  }

  @Test
  void valuesSharedAlongManyPathsAreCheckedOnce() {
    List<UnaryOperator<Object>> levels =
        List.of(
            inner -> Map.of("a", inner, "b", inner),
            inner -> List.of(inner, inner),
            inner -> List.of(Map.of("a", inner, "b", 1), Map.of("a", inner, "b", "")));
    for (UnaryOperator<Object> level : levels) {
      for (Expectation<Object> shape : shapesOf(nest(60, 1, level))) {
        assertThat(codes(shape, nest(60, 1, level))).isEmpty();
        assertThat(Trees.exec(shape, nest(60, "x", level)).truncated()).isTrue();
      }
    }
  }

  @Test
  void sharedBuildersAreCheckedOnce() {
    Object shape = nest(60, 1, inner -> object().key("a", inner).at("b", optional(inner)));

    assertThat(codes(shape(shape), nest(60, 1, inner -> Map.of("a", inner, "b", inner)))).isEmpty();
  }

  @Test
  void checkingStopsAtAThousandMismatches() {
    List<String> many = Collections.nCopies(5_000_000, "x");
    Map<String, Integer> wide = new HashMap<>();
    for (int i = 0; i < 5000; i++) {
      wide.put("k" + i, i);
    }

    assertThat(
            List.of(
                shapeOf(List.of(1)).exec(many),
                shape(List.of()).exec(many),
                anyOf(string(), array(every(number()))).exec(many),
                object().strict().exec(wide),
                shape(wide).exec(Map.of())))
        .allMatch(result -> result.truncated() && result.mismatches().size() == 1000);
  }

  @Test
  void anOversizedKeyRuleThrowsWhereItIsBuilt() {
    KeyRule a = KeyRule.key("a");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> nest(200_000, a, rule -> KeyRule.not(KeyRule.or(a, (KeyRule) rule))))
        .withMessageContaining("1000 levels");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> nest(60, a, rule -> KeyRule.and((KeyRule) rule, (KeyRule) rule)))
        .withMessageContaining("100000 times");
  }

  @Test
  void aKeyRuleMayBeExactlyAsLargeAsItsLimits() {
    KeyRule key = KeyRule.key("a");
    KeyRule[] keys = new KeyRule[100_000];
    Arrays.fill(keys, key);
    KeyRule widest = KeyRule.or(keys);
    assertThat(object().keys(widest).test(Map.of("a", 1))).isTrue();
    assertThatIllegalArgumentException().isThrownBy(() -> KeyRule.or(widest, key));

    KeyRule rule = key;
    for (int level = 2; level <= 1000; level++) {
      rule = level % 2 == 0 ? KeyRule.and(rule, key) : KeyRule.or(rule, key);
    }
    KeyRule deepest = rule;
    assertThat(object().keys(deepest).test(Map.of("a", 1))).isTrue();
    assertThatIllegalArgumentException().isThrownBy(() -> KeyRule.not(deepest));
  }

  private static List<Expectation<Object>> shapesOf(Object literal) {
    return List.of(shape(literal), same(literal), shapeOf(literal));
  }

  private static List<String> codes(Expectation<Object> shape, Object tree) {
    Result result = Trees.exec(shape, tree);
    assertThat(shape.describe()).hasSizeLessThan(2000);
    assertThat(result.toString().lines()).allMatch(line -> line.length() < 1000);
    return result.mismatches().stream().map(Mismatch::code).toList();
  }

  private static Object inMap(Object inner) {
    return Map.of("a", inner);
  }

  private static Object nest(int depth, Object core, UnaryOperator<Object> level) {
    Object tree = core;
    for (int i = 0; i < depth; i++) {
      tree = level.apply(tree);
    }
    return tree;
  }

  private static Object ring(Object... values) {
    List<Map<String, Object>> nodes = new ArrayList<>();
    for (Object value : values) {
      nodes.add(new HashMap<>(Map.of("value", value)));
    }
    for (int i = 0; i < nodes.size(); i++) {
      nodes.get(i).put("next", nodes.get((i + 1) % nodes.size()));
    }
    return nodes.get(0);
  }
}
