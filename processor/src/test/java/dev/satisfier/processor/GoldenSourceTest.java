package dev.satisfier.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shows a change to generated code in review. One text serves every JDK. See {@link Golden}. */
class GoldenSourceTest {
  @ParameterizedTest
  @ValueSource(strings = {"Line", "Order"})
  void theGeneratedSourceIsTheRecordedOne(String record) throws IOException {
    Compilation compilation = Sources.compile(Golden.read("golden/records.txt"));
    assertThat(Sources.messages(compilation)).isEmpty();

    String name = record + "Satisfier";
    Golden.assertHolds(
        "golden/" + name + ".txt",
        compilation
            .generatedSourceFile("demo." + name)
            .orElseThrow()
            .getCharContent(false)
            .toString());
  }
}
