package dev.satisfier.data;

import static dev.satisfier.data.Shapes.*;
import static dev.satisfier.expect.Expectations.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DottedPathTest {
  @Test
  void readsKeysIndexesAndQuotedKeys() {
    assertThat(DottedPath.parse("a.content-type[10][0].0[\"x.y\"][\"\"]"))
        .containsExactly("a", "content-type", 10, 0, "0", "x.y", "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ".",
        "a.",
        ".a",
        "a..b",
        "a[",
        "a[]",
        "a[x]",
        "a[-1]",
        "a[+1]",
        "a[ 1]",
        "a[1",
        "a]",
        "a[1]b",
        "a.[1]",
        "[0]",
        "a[2147483648]",
        "a[٣]",
        "a[\"b]",
        "a[\"b\"",
        "a[\"\\q\"]",
        "a[\"\\",
        "a[\"\\u12\"]",
        "a\"b",
        "a['b']"
      })
  void aMalformedPathThrowsWhereItIsBuilt(String path) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> object().at(path, 1))
        .withMessageMatching("Malformed path \".*\": expected .+ at index \\d+");
  }

  @Test
  void aPathMayBeAsLongAsValuesMayNest() {
    Object tree = 1;
    for (int i = 0; i < 1000; i++) {
      tree = Map.of("a", tree);
    }

    assertThat(object().at("a" + ".a".repeat(999), 1).test(tree)).isTrue();
    assertThatIllegalArgumentException().isThrownBy(() -> object().at("a" + ".a".repeat(1000), 1));
  }

  @Test
  void readsBackThePathOfAMismatch() {
    Random random = new Random(4);
    String alphabet = "ab.[]\"\\ \n\t\0é0-\u200b\ud83d\ude00";
    for (int round = 0; round < 2000; round++) {
      Object tree = 0;
      for (int level = random.nextInt(4); level >= 0; level--) {
        StringBuilder key = new StringBuilder();
        random
            .ints(random.nextInt(4), 0, alphabet.length())
            .forEach(i -> key.append(alphabet.charAt(i)));
        tree = Map.of(key.toString(), random.nextBoolean() ? List.of(tree) : tree);
      }
      var path = shape(withOne(tree)).exec(tree).mismatches().get(0).path();

      assertThat(DottedPath.parse(path.toString())).isEqualTo(path.segments());
    }
  }

  private static Object withOne(Object tree) {
    if (tree instanceof Map<?, ?> map) {
      Map.Entry<?, ?> only = map.entrySet().iterator().next();
      return Map.of(only.getKey(), withOne(only.getValue()));
    }
    return tree instanceof List<?> list ? List.of(withOne(list.get(0))) : 1;
  }
}
