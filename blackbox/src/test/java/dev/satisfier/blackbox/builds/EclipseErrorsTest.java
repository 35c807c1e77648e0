package dev.satisfier.blackbox.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EclipseErrorsTest {
  @Test
  void eachErrorSaysWhereItIsAndCausesNoOther(@TempDir Path root) throws IOException {
    Build.write(
        root,
        Map.of(
            "Line", "record Line(@StartsWith(\"a\") int sku) {}",
            "Order", "record Order(List<@InRange(min = 2, max = 1) Long> ids, Line line) {}",
            "Outer", "class Outer { private record Hidden(@NotBlank String name) {} }"));
    String classPath = System.getProperty("java.class.path");
    String output = root.resolve("out").toString();
    String[] arguments = {
      "-17", "-nowarn", "-cp", classPath, "-d", output, "-s", output, root.toString()
    };
    StringWriter printed = new StringWriter();
    PrintWriter out = new PrintWriter(printed, true);

    assertThat(BatchCompiler.compile(arguments, out, out, null)).isFalse();
    assertThat(printed.toString())
        .containsPattern("Satisfier:WrongType.*\\R.*\\R  In shop.Line.sku")
        .containsPattern("Satisfier:EmptyRange.*\\R.*\\R  In shop.Order.ids")
        .containsPattern("Satisfier:Inaccessible.*\\R.*\\R  In shop.Outer.Hidden")
        .contains("3 problems (3 errors)");
  }
}
