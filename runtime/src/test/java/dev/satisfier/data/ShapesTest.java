package dev.satisfier.data;

import static dev.satisfier.data.Shapes.*;
import static dev.satisfier.data.Trees.faults;
import static dev.satisfier.data.Trees.json;
import static dev.satisfier.expect.Expectations.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.satisfier.Expectation;
import dev.satisfier.expect.Expectations;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ShapesTest {
  @Test
  void shapeReadsRulesAtEveryDepth() {
    var shape = shape(Map.of("a", List.of(Pattern.compile("b"), Map.of("n", gt(1)), 3)));

    assertThat(faults(shape, "{'a': ['abc', {'n': 2, 'x': 0}, 3.0], 'y': 0}")).isEmpty();
    assertThat(faults(shape, "{'a': ['x', {'n': 1}, '3', 4]}"))
        .containsExactly("a[0] containsMatch", "a[1].n gt", "a[2] equalTo", "a[3] unexpected");
  }

  @Test
  void aListLiteralNeedsItsLengthEvenForAnything() {
    assertThat(faults(shape(List.of(1, anything())), "[1]")).containsExactly("[1] required");
  }

  @Test
  void arraysCountAsLists() {
    assertThat(shape(new int[] {1, 2}).test(List.of(1L, 2.0))).isTrue();
    assertThat(array(list -> list.size() == 2).test(new String[] {"a", "b"})).isTrue();
  }

  @Test
  void anUnorderedLiteralReportsInTheSameOrderOnEveryRun() {
    assertThat(faults(shape(Map.of("d", 1, "a", 1, "c", 1, "b", 1)), "{}"))
        .containsExactly("a required", "b required", "c required", "d required");
  }

  @Test
  void laterChangesToALiteralDoNotAlterItsShape() {
    StringBuilder text = new StringBuilder("a");
    List<Object> list = new ArrayList<>(List.of(text));
    Map<String, Object> literal = new HashMap<>(Map.of("k", list));
    var shapes = List.of(shape(literal), same(literal), shapeOf(literal), object().key("k", list));

    text.append("b");
    list.set(0, 1);
    literal.put("other", 1);

    assertThat(shapes).allMatch(shape -> shape.test(json("{'k': ['a']}")));
    assertThat(shapes).noneMatch(shape -> shape.test(literal));
  }

  @Test
  void aMalformedLiteralThrowsWhereItIsBuilt() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> shape(List.of(Map.of(7, "a"))))
        .withMessage("The keys of a literal must be strings, but one is 7");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> shapeOf(Map.of("day", LocalDate.EPOCH)))
        .withMessageContaining("holds a LocalDate");
  }

  @Test
  void sameAllowsNoOtherKeyAtAnyDepth() {
    var same = same(json("{'a': {'b': [1, null]}}"));

    assertThat(faults(same, "{'a': {'b': [1.0, null]}}")).isEmpty();
    assertThat(faults(same, "{'a': {'b': [1, 0], 'c': null}, 'd': 1}"))
        .containsExactly("a.b[1] isNull", "a.c unexpected", "d unexpected");
  }

  @Test
  void sameReadsNothingAsARule() {
    assertThat(faults(same(Map.of("a", anything())), "{'a': 1}")).containsExactly("a equalTo");
  }

  @Test
  void shapeOfTakesKeysAndTypesButNotValues() {
    var shape = shapeOf(json("{'s': 'a', 'n': 1, 'b': true, 'z': null, 'm': [[1]], 'any': []}"));

    assertThat(
            faults(shape, "{'s':'', 'n':2.5, 'b':false, 'z':null, 'm':[[],[2,3]], 'any':[1,'a']}"))
        .isEmpty();
    assertThat(faults(shape, "{'s': 1, 'n': '1', 'z': 0, 'm': [1, ['a']], 'any': {}, 'x': 0}"))
        .containsExactly(
            "s type",
            "n type",
            "b required",
            "z isNull",
            "m[0] type",
            "m[1][0] type",
            "any type",
            "x unexpected");
  }

  @Test
  void anExpectationInAnExampleIsItself() {
    var shape = shapeOf(Map.of("id", 1, "owner", optional(shapeOf(Map.of("name", "")))));

    assertThat(faults(shape, "{'id': 2}")).isEmpty();
    assertThat(faults(shape, "{'id': 2, 'owner': {'name': 3}}")).containsExactly("owner.name type");
  }

  @Test
  void anElementMayBeLikeAnyElementOfTheExample() {
    var shape = shapeOf(json("[1, 2, {'a': 1}, {'b': '', 'c': ''}]"));

    assertThat(faults(shape, "[{'b': 'x', 'c': 'y'}, 5, {'a': 0}]")).isEmpty();
    assertThat(faults(shape, "[{'b': 'x'}, true]")).containsExactly("[0].c required", "[1] anyOf");
  }

  @Test
  void elementsOfOneFormCountOnce() {
    var shape = shapeOf(json("[{'a': [1, 2]}, {'a': [3]}, {'a': ['x']}]"));

    assertThat(shape.describe())
        .isEqualTo("every(anyOf({a: every(number())}.strict(), {a: every(string())}.strict()))");
  }

  @Test
  void typesConvertNothing() {
    assertThat(Arrays.<Object>asList(3, 3.0, new BigDecimal("3e40"))).allMatch(integer());
    assertThat(Arrays.<Object>asList(3.5, "3", null, Double.POSITIVE_INFINITY))
        .noneMatch(integer());
    assertThat(Arrays.<Object>asList(Double.NaN, "1", true, null)).noneMatch(number());
    assertThat(Arrays.<Object>asList("true", 1, null)).noneMatch(bool());
    assertThat(Arrays.<Object>asList("[]", Map.of(), null)).noneMatch(array());
  }

  @Test
  void aTypesExpectationSeesNoOtherType() {
    var shape =
        shape(List.of(string(s -> s.isEmpty()), number(n -> n.intValue() > 0), bool(b -> b)));

    assertThat(faults(shape, "['', 1, true]")).isEmpty();
    assertThat(faults(shape, "[1, 'a', null]"))
        .containsExactly("[0] type", "[1] type", "[2] required");
    assertThat(faults(array(every(gt(1))), "[2, 1]")).containsExactly("[1] gt");
  }

  @Test
  void aMissingKeyIsNotANullOne() {
    List<Expectation<?>> excusing =
        List.of(
            anything(),
            absent(),
            optional(1),
            not(string()),
            notEqualTo(1),
            noneOf(1),
            anyOf(absent(), string()));
    List<Expectation<?>> needing =
        List.of(isNull(), nullOr(string()), defined(), truthy(), not(absent()), string(anything()));

    excusing.forEach(e -> assertThat(faults(object().key("k", e), "{}")).as("%s", e).isEmpty());
    needing.forEach(
        e ->
            assertThat(faults(object().key("k", e), "{}"))
                .as("%s", e)
                .containsExactly("k required"));
    assertThat(faults(object().key("k", absent()), "{'k': null}")).containsExactly("k unexpected");
    assertThat(faults(object().key("k", defined()), "{'k': null}")).containsExactly("k required");
    assertThat(faults(object().key("k", optional(1)), "{'k': null}")).isEmpty();
  }

  @Test
  void truthyFollowsJavaScript() {
    assertThat(Arrays.<Object>asList(null, false, 0, -0.0, Double.NaN, new BigDecimal("0.00"), ""))
        .noneMatch(truthy());
    assertThat(List.<Object>of(true, -1, new BigDecimal("1e-400"), "0", List.of(), Map.of()))
        .allMatch(truthy());
  }

  @Test
  void fromTextReadsNumbersAndBooleans() {
    var form =
        object()
            .key("port", fromText(integer(inRange(1, 9))))
            .key("on", fromText(optional(bool())));

    assertThat(faults(form, "{'port': '8', 'on': 'TRUE'}")).isEmpty();
    assertThat(faults(form, "{'port': 8}")).isEmpty();
    assertThat(faults(form, "{'port': '10', 'on': '1'}"))
        .containsExactly("port inRange", "on type");
    assertThat(faults(form, "{'port': ' 8'}")).containsExactly("port type");
    assertThat(faults(form, "{'port': '1e999999999'}")).containsExactly("port inRange");
    assertThatIllegalArgumentException().isThrownBy(() -> fromText(form));
  }

  @Test
  void describesItselfTersely() {
    var shape =
        object()
            .key("id", string(startsWith("a")))
            .key("a b", optional(List.of(1)))
            .at("x.y[2]", true)
            .strict();

    assertThat(shape.describe())
        .isEqualTo(
            "{id: string(startsWith(\"a\")), \"a b\": optional([1]), x: {y: [2: true]}}.strict()");
  }

  @Test
  void aListLiteralTakesOnlyAList() {
    assertThat(faults(shape(List.of(1)), "1")).containsExactly("type");
    assertThat(faults(shape(List.of()), "{}")).containsExactly("type");
    assertThat(faults(shape(List.of()), "[]")).isEmpty();
  }

  @Test
  void aKeyRuleInALiteralIsARule() {
    Expectation<Object> shape = shape(Map.of("a", KeyRule.key("b")));
    assertThat(faults(shape, "{'a': {'b': null}}")).isEmpty();
    assertThat(faults(shape, "{'a': {}}")).containsExactly("a.b required");
  }

  @Test
  void anElementIsExplainedByTheExampleOfItsKind() {
    Expectation<Object> shape =
        shapeOf(
            List.of(
                "text", optional(object().key("a", 1)), shape(List.of(1)), object().key("b", 2)));
    assertThat(faults(shape, "[{'b': 0}, {'a': 0}, [0], true]"))
        .containsExactly("[0].b equalTo", "[1].a equalTo", "[2][0] equalTo", "[3] anyOf");
    assertThat(faults(shapeOf(List.of("text", List.of(1))), "[true]")).containsExactly("[0] anyOf");
  }

  @Test
  void aWrappedRuleNeedsItsKeyUnlessTheRuleInsideDoesNot() {
    assertThat(faults(object().key("a", fromText(integer())), "{}")).containsExactly("a required");
    assertThat(faults(object().key("a", fromText(optional(integer()))), "{}")).isEmpty();
    assertThat(faults(object().key("a", integer().or(string())), "{}"))
        .containsExactly("a required");
    assertThat(faults(object().key("a", integer().or(absent())), "{}")).isEmpty();
  }

  @Test
  void aConditionalRuleLeavesAMissingKeyToTheRuleInside() {
    assertThat(faults(object().key("a", Expectations.nullOr(absent())), "{}")).isEmpty();
    assertThat(faults(object().key("a", Expectations.nullOr(string())), "{}"))
        .containsExactly("a required");
  }

  @Test
  void aPathTakesAnyIndexThatAnIntHolds() {
    assertThat(faults(object().at("a[9]", 1).at("a[2147483647]", 1), "{'a': []}"))
        .containsExactly("a[9] required", "a[2147483647] required");
  }

  @Test
  void fromTextReadsFalse() {
    assertThat(fromText(bool(flag -> !flag)).test("FALSE")).isTrue();
  }

  @Test
  void fromTextReadsAThousandAsciiDigitsAndNoOthers() {
    assertThat(fromText(integer()).test("1".repeat(1000))).isTrue();
    assertThat(fromText(integer()).test("1".repeat(1001))).isFalse();
    assertThat(fromText(integer()).test("\u0661")).isFalse();
  }
}
