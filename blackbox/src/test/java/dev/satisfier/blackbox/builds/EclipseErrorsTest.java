package dev.satisfier.blackbox.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

    assertThat(compile(root, ""))
        .containsPattern("Satisfier:WrongType.*\\R.*\\R  In shop.Line.sku")
        .containsPattern("Satisfier:EmptyRange.*\\R.*\\R  In shop.Order.ids")
        .containsPattern("Satisfier:Inaccessible.*\\R.*\\R  In shop.Outer.Hidden")
        .contains("3 problems (3 errors)");
  }

  @Test
  void anOldSatisfierOnTheClassPathIsAnErrorWhoseAdviceWorks(@TempDir Path root)
      throws IOException {
    Path classes = root.resolve("out");
    Path generated = root.resolve("generated/shop/LineSatisfier.java");
    Build.write(root, Map.of("Line", "record Line(@StartsWith(\"first\") String sku) {}"));
    assertThat(compile(root, "")).isEmpty();

    Build.write(root, Map.of("Line", "record Line(@StartsWith(\"second\") String sku) {}"));
    assertThat(compile(root, File.pathSeparator + classes))
        .contains("shop.LineSatisfier is left from an earlier build", "1 problem (1 error)");
    assertThat(compile(root, "")).isEmpty();
    assertThat(generated).content().contains("second");

    Build.write(root, Map.of("Line", "record Line(@StartsWith(\"third\") String sku) {}"));
    try (var old = Files.newDirectoryStream(classes.resolve("shop"), "LineSatisfier*.class")) {
      for (Path file : old) {
        Files.delete(file);
      }
    }
    assertThat(compile(root, File.pathSeparator + classes)).isEmpty();
    assertThat(generated).content().contains("third");
  }

  /** Compiles the files that lie directly in {@code root}, and returns the errors. */
  private static String compile(Path root, String moreClassPath) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-17", "-nowarn"));
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path") + moreClassPath));
    arguments.addAll(List.of("-d", root.resolve("out").toString()));
    arguments.addAll(List.of("-s", root.resolve("generated").toString()));
    try (var sources = Files.newDirectoryStream(root, "*.java")) {
      sources.forEach(source -> arguments.add(source.toString()));
    }
    StringWriter printed = new StringWriter();
    PrintWriter out = new PrintWriter(printed, true);
    boolean compiled = BatchCompiler.compile(arguments.toArray(String[]::new), out, out, null);
    return compiled ? "" : "Failed: " + printed;
  }
}
