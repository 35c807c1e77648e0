package dev.satisfier.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Collector;
import dev.satisfier.Expectation;
import dev.satisfier.Result;
import dev.satisfier.internal.Carriers;
import dev.satisfier.internal.report.FaultLog;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class JsonWriteTest {
  @Test
  void aResultWithNoMismatchesIsOk() {
    assertThat(Json.write(resultAt()))
        .isEqualTo("{\"ok\":true,\"truncated\":false,\"mismatches\":[]}");
  }

  @Test
  void aMismatchHasPointerCodeAndMessageButNoValue() {
    assertThat(Json.write(resultAt("a/\"b\"\n~", "c")))
        .isEqualTo(
            """
            {"ok":false,"truncated":false,"mismatches":[\
            {"pointer":"/a~1\\"b\\"\\n~0","code":"long","message":"is too short"},\
            {"pointer":"/c","code":"long","message":"is too short"}]}\
            """);
  }

  @Test
  void messagesFollowTheLocale() {
    assertThat(Json.write(resultAt("a"), Locale.forLanguageTag("es")))
        .contains("\"message\":\"es demasiado corto\"");
  }

  @Test
  void aMismatchInAKeyIsMarked() {
    BiConsumer<String, Collector> atKey =
        (text, faults) -> {
          FaultLog log = Carriers.open(faults).open().atKey("k");
          faults.mismatch("long", "long", text, "is too short");
          log.close();
        };

    assertThat(Json.write(new Explained(false, atKey).exec("k")))
        .contains("{\"pointer\":\"/k\",\"key\":true,\"code\":\"long\"");
  }

  @Test
  void aTruncatedResultSaysSo() {
    assertThat(Json.write(resultAt("a".repeat(1_001).split("")))).contains("\"truncated\":true");
  }

  private static Result resultAt(String... names) {
    Expectation<String> tooShort =
        new Explained(false, (text, faults) -> faults.mismatch("long", "long", text, "{tooShort}"));
    BiConsumer<String, Collector> atEachName =
        (text, faults) -> List.of(names).forEach(name -> faults.check(name, text, tooShort));
    return new Explained(names.length == 0, atEachName).exec("secret");
  }

  private record Explained(boolean verdict, BiConsumer<String, Collector> explanation)
      implements Expectation<String> {
    @Override
    public boolean test(String actual) {
      return verdict;
    }

    @Override
    public String describe() {
      return "explained";
    }

    @Override
    public void explain(String actual, Collector collector) {
      explanation.accept(actual, collector);
    }
  }
}
