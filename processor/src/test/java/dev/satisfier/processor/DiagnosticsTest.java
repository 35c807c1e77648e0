package dev.satisfier.processor;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import dev.satisfier.processor.diagnostic.Tag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each file in {@code resources/diagnostics} is one compile. Under a line of source stands all that
 * the compiler says about it, in lines that start with {@code //}, with a caret at the column.
 */
class DiagnosticsTest {
  static List<String> topics() throws IOException {
    try (Stream<Path> files = Files.list(Golden.ROOT.resolve("diagnostics"))) {
      return files.map(file -> "diagnostics/" + file.getFileName()).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("topics")
  void oneCompileReportsEveryMistakeAtItsPlaceAndNothingElse(String topic) throws IOException {
    List<String> lines = Golden.read(topic).lines().filter(line -> !line.startsWith("//")).toList();
    JavaFileObject source = Sources.file(String.join("\n", lines));
    Compilation compilation = Sources.javac().compile(source);

    Golden.assertHolds(topic, annotated(lines, compilation));
    assertThat(compilation.diagnostics())
        .allSatisfy(
            each -> {
              assertThat(each.getSource()).as("%s", each).isSameAs(source);
              assertThat(each.getLineNumber()).as("%s", each).isGreaterThan(1);
            });
  }

  @Test
  void soundRulesRaiseNothing() throws IOException {
    assertThat(Golden.read("diagnostics/sound.txt")).doesNotContain("[Satisfier:");
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      // BuildTest has the first two. The others need the Jakarta API on the class path.
      names = {
        "MISSING_SATISFIER",
        "INTERNAL_ERROR",
        "UNSUPPORTED_CONSTRAINT",
        "UNSUPPORTED_GROUPS",
        "UNSUPPORTED_VALID",
        "EXPRESSION_LANGUAGE"
      })
  void everyTagIsShownInSomeTopic(Tag tag) throws IOException {
    List<String> texts = new ArrayList<>();
    for (String topic : topics()) {
      texts.add(Golden.read(topic));
    }
    assertThat(texts).anyMatch(text -> text.contains("[" + tag.text() + "]"));
  }

  @ParameterizedTest
  @EnumSource
  void everyTagHasAnEntryInTheManual(Tag tag) throws IOException {
    Path page = Path.of(System.getProperty("project.root"), "docs", "compile-errors.md");
    assertThat(Files.readAllLines(page)).contains("### " + tag.text().replace("Satisfier:", ""));
  }

  private static String annotated(List<String> lines, Compilation compilation) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      out.append(lines.get(i)).append('\n');
      for (Diagnostic<?> each : compilation.diagnostics()) {
        if (each.getLineNumber() == i + 2) {
          out.append(shown(each));
        }
      }
    }
    return out.toString();
  }

  private static String shown(Diagnostic<?> diagnostic) {
    String text =
        diagnostic.getKind().name().toLowerCase(Locale.ROOT)
            + ": "
            + diagnostic.getMessage(Locale.ROOT);
    return "//"
        + " ".repeat((int) Math.max(0, diagnostic.getColumnNumber() - 3))
        + "^\n"
        + text.lines().map(line -> "// " + line + "\n").collect(joining());
  }
}
