package dev.satisfier.blackbox.builds;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.satisfier.annotation.Length;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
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
  void anErrorOnARecordOrItsComponentHasItsFileAndLine(@TempDir Path root) throws IOException {
    Build.write(
        root,
        Map.of(
            "Line", "record Line(\nString sku,\n@StartsWith(\"a\") int count) {}",
            "Outer", "class Outer {\nprivate record Hidden(@NotBlank String name) {} }"));

    assertThat(compile(root, ""))
        .containsPattern("Line.java \\(at line 4\\)\\R.*\\R\\s+\\^{5}\\R.Satisfier:WrongType")
        .containsPattern("Outer.java \\(at line 3\\)\\R.*\\R\\s+\\^{6}\\R.Satisfier:Inaccessible");
  }

  @Test
  void aComposedAnnotationKeepsEveryKindOfRuleInItsClassFile(@TempDir Path root) throws Exception {
    Path library = Files.createDirectories(root.resolve("library"));
    Build.write(
        library,
        Map.of("Code", "@Length(max = 77) @Matches(\"a.*\") @Matches(\".*z\") @interface Code {}"));
    assertThat(compile(library, "")).isEmpty();
    Build.write(root, Map.of("Line", "record Line(@Code String sku) {}"));

    assertThat(compile(root, File.pathSeparator + library.resolve("out"))).isEmpty();

    assertThat(root.resolve("generated/shop/LineSatisfier.java"))
        .content()
        .contains("77", "a.*", ".*z");
    assertThat(
            new ClassFileImporter()
                .importPackagesOf(Length.class).stream()
                    .filter(JavaClass::isAnnotation)
                    .map(type -> List.of(type.reflect().getAnnotation(Target.class).value()))
                    .filter(targets -> targets.contains(ElementType.TYPE_USE)))
        .isNotEmpty()
        .allMatch(targets -> targets.contains(ElementType.ANNOTATION_TYPE));
  }

  @Test
  void anAnnotationOfYourOwnThatEclipseWouldLoseIsAWarning(@TempDir Path root) throws IOException {
    String target = "@java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) ";
    Build.write(
        root,
        Map.of(
            "Short", target + "@Length(max = 5) @interface Short {}",
            "Filled", "@NotBlank @interface Filled {}",
            "Code", "@Short @Filled @interface Code {}",
            // Warnings are returned only with an error.
            "Line", "record Line(@StartsWith(\"a\") int count) {}"));

    assertThat(compile(root, ""))
        .contains("Eclipse leaves @Short out of the class file of Code")
        .doesNotContain("leaves @Filled");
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
    List<String> arguments = new ArrayList<>(List.of("-17", "-warn:-unused"));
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
