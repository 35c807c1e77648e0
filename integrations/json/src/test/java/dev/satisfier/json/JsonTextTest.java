package dev.satisfier.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class JsonTextTest {
  @Test
  void writesWhatWasRead() {
    String text =
        "{\"b\":[1,3000000000,19.90,1E+999999,null,true],\"a\\n\":{\"\":\"\\\"\u00e9\ud83d\ude00\\ud800\"}}";

    assertThat(Json.text(Json.read(text))).isEqualTo(text);
    assertThat(Json.text(null)).isEqualTo("null");
  }

  @Test
  void takesWhatOtherLibrariesPutInTheirTrees() {
    List<Object> tree =
        List.of(
            Set.of('c'),
            new int[] {1},
            0.1f,
            2.0,
            Map.of(7, DayOfWeek.MONDAY),
            LocalDate.of(2020, 1, 2));

    assertThat(Json.text(tree))
        .isEqualTo("[[\"c\"],[1],0.1,2.0,{\"7\":\"MONDAY\"},\"2020-01-02\"]");
  }

  @Test
  void namesThePlaceOfWhatJsonCannotHold() {
    record Secret(String password) {}
    List<Object> cycle = new ArrayList<>();
    cycle.add(cycle);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Json.text(Map.of("a", List.of(1, new Secret("x")))))
        .withMessageStartingWith("Cannot write JSON: a[1] is a ")
        .withMessageNotContaining("password");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Json.text(List.of(Double.NaN)))
        .withMessage("Cannot write JSON: [0] is NaN, which JSON has no number for");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Json.text(Map.of(1, 1, "1", 2)))
        .withMessage("Cannot write JSON: the tree has two keys with the same text");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Json.text(cycle))
        .withMessageEndingWith("or holds itself");
  }
}
