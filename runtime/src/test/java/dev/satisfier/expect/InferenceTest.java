package dev.satisfier.expect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What compiles. {@code typed} stands for a builder's method, and {@code untyped} for a shape's.
 */
class InferenceTest {
  private static final String HEAD =
      """
      import static dev.satisfier.expect.Expectations.*;
      import dev.satisfier.*;
      import java.math.*;
      import java.time.*;
      import java.util.*;
      import java.util.function.*;
      class Use {
        static <T> void typed(T actual, Predicate<? super T> expectation) {}
        static void untyped(Object literal) {}
        void calls() {
      """;

  @TempDir Path scratch;

  @Test
  void ordinaryUseNeedsNoCastAndRaisesNoWarning() throws IOException {
    assertThat(
            refused(
                """
                typed(3, inRange(1, 5));
                typed(3L, inRange(1, 5.5));
                typed(BigDecimal.ONE, allOf(gt(0), lt(BigDecimal.TEN)));
                typed('c', inRange('a', 'z'));
                typed(LocalDate.EPOCH, nullOr(ge(LocalDate.MIN)));
                typed("a", anyOf(equalTo("a"), startsWith("b")));
                typed(DayOfWeek.MONDAY, oneOf(DayOfWeek.values()));
                typed(List.of(DayOfWeek.MONDAY), includes(DayOfWeek.values()));
                typed(Map.of("a", "x", "b", 1), allOf(entry("a", oneOf("x")), entry("b", equalTo(1))));
                every(equalTo(1)).test(List.of(1L));
                typed("a", startsWith("a").and(length(1, 2)).withMessage("m"));
                typed(List.of(1L), inAnyOrder(positive(), equalTo(1)));
                typed(List.of(List.of(1)), every(some(gt(1))));
                typed(List.of("a"), allOf(size(1, 2), unique(), not(some(s -> s.isEmpty()))));
                typed(Set.of("a"), every(startsWith("a")).and(includes("a")));
                typed(List.of(List.of(1)), some(oneOf(List.of(1), List.of(2))));
                typed(Map.of("a", List.of(1)), entry("a", every(n -> n % 2 == 0)));
                typed(Optional.of("a"), present(s -> s.isEmpty()));
                typed(new Object(), instanceOf(String.class, s -> s.isEmpty()));
                typed(LocalDate.EPOCH, allOf(property("year", d -> d.getYear(), gt(1))));
                typed(LocalDate.EPOCH, property("year", LocalDate::getYear, y -> y > 1));
                untyped(anyOf(equalTo(1), equalTo("a"), isNull()));
                untyped(elements(gt(1), startsWith("a")));
                untyped(allOf(size(1, 2), unique(), every(startsWith("a")), includes("a")));
                Expectation<Number> number = inRange(1, 2);
                Expectation<Integer> integer = inRange(1, 2);
                Expectation<String> text = startsWith("a");
                Expectation<List<String>> list = allOf(every(text), notEmpty());
                """))
        .isEmpty();
  }

  @Test
  void aRuleOfAnotherKindDoesNotCompile() throws IOException {
    String calls =
        """
        typed(3, startsWith("a"));
        typed(3, not(length(1, 2)));
        typed("a", gt(1));
        typed("a", every(notNull()));
        typed("a", includes("a"));
        typed(List.of("a"), contains("a"));
        typed(List.of(1), every(notBlank()));
        typed(LocalDate.EPOCH, gt(Instant.EPOCH));
        """;
    assertThat(refused(calls)).isEqualTo(calls.lines().toList());
  }

  /** Returns the lines that drew an error or a warning. */
  private List<String> refused(String calls) throws IOException {
    Path source = Files.writeString(scratch.resolve("Use.java"), HEAD + calls + "}}");
    List<String> lines = Files.readAllLines(source);
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      List<String> options = List.of("-Xlint:all,-path", "-proc:none", "-d", scratch.toString());
      compiler
          .getTask(null, files, diagnostics, options, null, files.getJavaFileObjects(source))
          .call();
    }
    return diagnostics.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() != Diagnostic.Kind.NOTE)
        .map(diagnostic -> lines.get((int) diagnostic.getLineNumber() - 1))
        .distinct()
        .toList();
  }
}
