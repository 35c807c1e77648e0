package dev.satisfier.blackbox.rules;

import static dev.satisfier.blackbox.rules.Verdicts.assertFaults;
import static dev.satisfier.blackbox.rules.Verdicts.assertValid;

import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Spec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The exact verdicts and paths for records that can hold themselves. */
class RecursionTest {
  record Node(@NotBlank String name, List<Node> children) {}

  @Test
  void aThousandLevelsAreCheckedAndOneMoreIsTooDeep() {
    Node node = new Node("leaf", List.of());
    for (int level = 1; level < 1000; level++) {
      node = new Node("inner", List.of(node));
    }
    assertValid(RecursionTest_NodeSatisfier.spec(), node);
    assertFaults(
        RecursionTest_NodeSatisfier.spec(),
        new Node("root", List.of(node)),
        "children[0]" + ".children[0]".repeat(999) + " tooDeep");
  }

  @Test
  void siblingsAreNoLevels() {
    List<Node> children = new ArrayList<>();
    for (int i = 0; i < 1001; i++) {
      children.add(new Node("leaf" + i, List.of()));
    }
    assertValid(RecursionTest_NodeSatisfier.spec(), new Node("root", children));
    assertFaults(RecursionTest_NodeSatisfier.spec(), new Node(" ", children), "name notBlank");
  }

  @Test
  void aSharedFaultIsReportedAtEachPathAndOneInACycleOnce() {
    Node blank = new Node(" ", new ArrayList<>());
    blank.children().add(blank);
    assertFaults(
        RecursionTest_NodeSatisfier.spec(),
        new Node("root", List.of(blank, blank)),
        "children[0].name notBlank",
        "children[1].name notBlank");
  }

  @Spec
  record Link<T>(T value, @Nullable Link<T> next) {}

  @Spec
  record Views(
      Link<@Nullable String> optional,
      Link<String> required,
      Link<@NotBlank String> filled,
      Link<@Length(max = 1) String> brief,
      @Nullable Views more) {
    static Views of(Link<String> link) {
      return new Views(link, link, link, link, null);
    }
  }

  @Test
  void aSharedValueIsCheckedAgainUnderOtherRules() {
    assertFaults(
        RecursionTest_ViewsSatisfier.spec(),
        Views.of(new Link<>("ab", null)),
        "brief.value length");
    Link<String> empty = new Link<>(null, null);
    Link<String> sound = new Link<>("a", null);
    assertValid(RecursionTest_ViewsSatisfier.spec(), new Views(empty, sound, sound, sound, null));
    assertFaults(
        RecursionTest_ViewsSatisfier.spec(),
        new Views(empty, empty, sound, sound, null),
        "required.value required");
  }
}
