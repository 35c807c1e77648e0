package dev.satisfier.consumers;

import static dev.satisfier.consumers.Built.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real edits in Eclipse's language server, where {@code jdtls} is on the PATH. */
// Only a guard against a server that never answers.
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LanguageServerIT {
  private static final String HEAD = "package shop; import dev.satisfier.annotation.*;\n";

  @AutoClose private LanguageServer server;

  @BeforeEach
  void launch(@TempDir Path folder) throws Exception {
    server = new LanguageServer(folder);
  }

  @Test
  void problemsShowAtTheirPlacesAndGoWhenMended() throws Exception {
    Path sources = server.project.resolve("src/main/java/shop");
    Path line = sources.resolve("Line.java");
    write(line, HEAD + "record Line(@NotBlank String sku) {}");
    write(sources.resolve("Order.java"), HEAD + "@Spec record Order(Line line) {}");
    write(
        sources.resolve("Till.java"),
        HEAD + "class Till { boolean ok = OrderSatisfier.test(null); }");
    server.start();
    server.buildAfterChanging(List.of());

    for (int edit = 1; edit <= 2; edit++) {
      write(line, HEAD + "record Line(@StartsWith(\"edit " + edit + "\") String sku) {}");
      server.buildAfterChanging(List.of(line));

      assertThat(problems()).isEmpty();
      assertThat(server.project.resolve("generated/shop/LineSatisfier.java"))
          .content()
          .contains("edit " + edit);

      write(
          line,
          HEAD
              + """
              record Line(
                  @StartsWith("a") int count,
                  java.util.List<@Size(max = 1) String> tags,
                  @Length(min = 0) String note) {
                @Spec private record Hidden(int number) {}
              }
              """);
      server.buildAfterChanging(List.of(line));

      assertThat(problems())
          .map(problem -> problem.substring(0, problem.indexOf(']') + 1))
          .containsExactlyInAnyOrder(
              "Line.java:3:26 error: [Satisfier:WrongType]",
              "Line.java:4:43 error: [Satisfier:WrongType]",
              "Line.java:5:29 warning: [Satisfier:NeverFails]",
              "Line.java:6:24 error: [Satisfier:Inaccessible]");
    }
  }

  @Test
  void buildAfterAnEditAndAfterItsUndoingGivesTheSatisfiersOfAFullBuild() throws Exception {
    List<Edit> edits = Edit.all();
    for (Edit edit : edits) {
      edit.writeBefore(server.project);
    }
    server.start();
    server.buildAfterChanging(List.of());
    Map<String, String> first = satisfiers();

    Map<String, String> afterEdit = satisfiersAfter(edits);
    server.buildEverything();

    assertThat(afterEdit).isNotEqualTo(first);
    assertSame(afterEdit, satisfiers());
    assertSame(satisfiersAfter(edits.stream().map(Edit::undone).toList()), first);
  }

  private Map<String, String> satisfiersAfter(List<Edit> edits) throws Exception {
    List<Path> changed = new ArrayList<>();
    for (Edit edit : edits) {
      changed.addAll(edit.apply(server.project));
    }
    server.buildAfterChanging(changed);
    assertThat(problems()).noneMatch(problem -> problem.contains(" error: "));
    return satisfiers();
  }

  private static void assertSame(Map<String, String> actual, Map<String, String> expected) {
    assertThat(actual.keySet()).containsExactlyElementsOf(expected.keySet());
    assertThat(actual.keySet())
        .filteredOn(file -> !actual.get(file).equals(expected.get(file)))
        .as("satisfiers that are out of date")
        .isEmpty();
  }

  private Map<String, String> satisfiers() throws Exception {
    return Built.satisfiersIn(server.project.resolve("generated"));
  }

  private List<String> problems() {
    return server.problems().stream().filter(each -> !each.startsWith("Marker.java")).toList();
  }
}
