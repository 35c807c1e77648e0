package dev.satisfier.data;

import static dev.satisfier.data.Shapes.*;
import static dev.satisfier.data.Trees.faults;
import static dev.satisfier.data.Trees.json;
import static dev.satisfier.data.Trees.messages;
import static dev.satisfier.expect.Expectations.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.report.FaultLog;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;

class ObjectShapeTest {
  @Test
  void eachOverloadMeansWhatItLooksLike() {
    var shape =
        object()
            .key("none", null)
            .key("lambda", value -> value.equals(1))
            .key("reference", Objects::nonNull)
            .key("told", (value, found) -> !found)
            .key("text", startsWith("a"))
            .key("list", every(object().key("n", gt(0))))
            .key("not", not(startsWith("a")))
            .key("either", anyOf(string(), gt(3)))
            .at("deep.none", null);

    assertThat(
            faults(
                shape,
                "{'none': null, 'lambda': 1, 'reference': 0, 'text': 'ab', 'list': [{'n': 1}],"
                    + " 'either': 4, 'deep': {'none': null}}"))
        .isEmpty();
    assertThat(
            faults(
                shape,
                "{'none': 0, 'lambda': null, 'told': null, 'text': 1, 'list': [{'n': 0}],"
                    + " 'not': 'a', 'either': 3, 'deep': {}}"))
        .containsExactly(
            "none isNull",
            "lambda required",
            "reference required",
            "told satisfies",
            "text type",
            "list[0].n gt",
            "not not",
            "either anyOf",
            "deep.none required");
  }

  @Test
  void aPredicateIsToldWhetherItsKeyWasFound() {
    BiPredicate<Object, Boolean> nullButThere = (value, found) -> found && value == null;
    var shape = object().key("k", nullButThere);

    assertThat(faults(shape, "{'k': null}")).isEmpty();
    assertThat(faults(shape, "{}")).containsExactly("k required");
    assertThat(messages(shape, "{'k': 1}").get(0)).contains("ObjectShapeTest.java:");
  }

  @Test
  void aBuilderStepLeavesItsSourceAlone() {
    ObjectShape base = object().key("a", 1);
    ObjectShape more = base.key("b", 2).strict();

    assertThat(faults(base, "{'a': 1, 'c': 3}")).isEmpty();
    assertThat(faults(more, "{'a': 1, 'c': 3}")).containsExactly("b required", "c unexpected");
  }

  @Test
  void bothThingsSaidOfOneKeyHold() {
    var shape = object().key("n", gt(1)).key("n", lt(5));

    assertThat(faults(shape, "{'n': 1}")).containsExactly("n gt");
    assertThat(faults(shape, "{'n': 5}")).containsExactly("n lt");
    assertThat(faults(shape, "{'n': 'a'}")).containsExactly("n type");
    assertThat(faults(shape, "{}")).containsExactly("n required");
  }

  @Test
  void aWrongOrMissingParentIsOneMismatch() {
    var shape = object().at("a.b[0]", 1).at("a.b[1].c", 2).at("a.d", absent()).key("a", object());

    assertThat(faults(shape, "{'a': {'b': [1, {'c': 2}, 9]}}")).isEmpty();
    assertThat(faults(shape, "{}")).containsExactly("a required");
    assertThat(faults(shape, "{'a': null}")).containsExactly("a required");
    assertThat(faults(shape, "{'a': []}")).containsExactly("a type");
    assertThat(faults(shape, "{'a': {'b': {'0': 1}}}")).containsExactly("a.b type");
    assertThat(faults(shape, "{'a': {'b': [0]}}"))
        .containsExactly("a.b[0] equalTo", "a.b[1] required");
  }

  @Test
  void strictCoversOneLevelAndEveryWayOfNamingAKey() {
    var shape = object().strict().key("a", object()).at("b.c", 1).keys(KeyRule.key("d"));

    assertThat(faults(shape, "{'a': {'x': 0}, 'b': {'c': 1, 'x': 0}, 'd': 0}")).isEmpty();
    assertThat(faults(shape, "{'a': {}, 'b': {'c': 1}, 'd': 0, 'x': null}"))
        .containsExactly("x unexpected");
  }

  @Test
  void anUnknownKeySuggestsOnlyAKeyThatIsMissingAndWanted() {
    var shape = object().key("colour", optional(string())).key("debug", absent()).strict();

    assertThat(messages(shape, "{'color': 'red', 'debg': 1}"))
        .containsExactly("color is not expected; did you mean \"colour\"?", "debg is not expected");
    assertThat(messages(shape, "{'color': 1, 'colour': 'red'}"))
        .containsExactly("color is not expected");
  }

  @Test
  void mapsWithOtherKeysThanTextAreMismatchesAndNotExceptions() {
    var shape = object().key("a", 1).strict();

    assertThat(shape.exec(new TreeMap<>(Map.of(1, 1))).mismatches())
        .extracting(Mismatch::code)
        .containsExactly("required", "unexpected");
    assertThat(shape.exec(Collections.singletonMap(null, 1)).mismatches()).hasSize(2);
  }

  @Test
  void whenPresentExcusesMissingKeysButNotNullOnes() {
    var shape = object().key("a", string()).at("b.c[1]", 1).whenPresent();

    assertThat(faults(shape, "{}")).isEmpty();
    assertThat(faults(shape, "{'b': {'c': [0]}, 'x': 0}")).isEmpty();
    assertThat(faults(shape, "{'a': null, 'b': {'c': [0, 2]}}"))
        .containsExactly("a required", "b.c[1] equalTo");
    assertThat(faults(shape.strict(), "{'x': 0}")).containsExactly("x unexpected");
  }

  @Test
  void aUsersMessageCoversAMissingKey() {
    assertThat(messages(object().key("a", string().withMessage("is needed")), "{}"))
        .containsExactly("a is needed");
  }

  @Test
  void keysAndValuesAreHiddenInsideASensitiveComponent() {
    FaultLog log = new FaultLog().open().atSensitive("vault");

    CoreAccess.checkOf(
            object()
                .key("secret", 1)
                .key("pin", 1)
                .keys(KeyRule.not(KeyRule.key("secre")))
                .strict())
        .explain(json("{'secre': 'hunter2', 'secrets': 'hunter2', 'pin': 'hunter2'}"), log);

    Result result = CoreAccess.resultOf(log);
    assertThat(result.mismatches()).hasSize(4);
    assertThat(result.toString()).doesNotContain("secre", "pin", "hunter2");
  }

  @Test
  void aKeyRuleReportsAtTheKeyUnlessThereIsAChoice() {
    KeyRule a = KeyRule.key("a");
    KeyRule b = KeyRule.key("b");
    KeyRule c = KeyRule.key("c");

    assertThat(faults(object().keys(KeyRule.and(a, b, c)), "{'b': null}"))
        .containsExactly("a required", "c required");
    assertThat(faults(object().keys(KeyRule.not(KeyRule.or(a, b))), "{'b': 0}"))
        .containsExactly("b unexpected");
    assertThat(messages(object().keys(KeyRule.or(a, KeyRule.and(b, KeyRule.not(c)))), "{}"))
        .containsExactly("must have the keys a or (b and not c)");
    assertThat(messages(object().keys(KeyRule.not(KeyRule.and(a, b))), "{'a': 0, 'b': 0}"))
        .containsExactly("must not have the keys a and b together");
  }

  @Test
  void aMalformedKeyRuleThrowsWhereItIsBuilt() {
    assertThatIllegalArgumentException().isThrownBy(KeyRule::and);
    assertThatIllegalArgumentException().isThrownBy(KeyRule::or);
    assertThatNullPointerException().isThrownBy(() -> KeyRule.or(KeyRule.key("a"), null));
    assertThatNullPointerException().isThrownBy(() -> KeyRule.not(null));
  }
}
