package dev.satisfier.blackbox.jakarta;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Result;
import dev.satisfier.SpecOptions;
import dev.satisfier.data.Parsed;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jakarta's rules on generic records and getters, and on what several interfaces declare. */
@Tag("once")
class GenericRecordsTest {
  private static final String SOURCE =
      """
      record In(@Min(1) int n, @NotNull String text, List<@NotNull String> tags) {}
      @SuppressWarnings("Satisfier:UncheckedRules")
      record Box<T>(@NotNull T plain, @Valid @Nullable T cascaded) {}
      record Holder(@Valid Box<In> box) {}

      interface First { @Min(1) int n(); }
      interface Second { @Min(1) int n(); }
      record Twice(int n) implements First, Second {
        @NotNull <X> List<X> getAll() { return List.of(); }
      }
      """;

  private static Compiled compiled;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    compiled = new Compiled(folder, Map.of("Records", SOURCE));
  }

  @AfterAll
  static void close() throws IOException {
    compiled.close();
  }

  private static List<String> faults(Result result) {
    return result.mismatches().stream().map(each -> each.path() + " " + each.code()).toList();
  }

  private static Result parse(Map<String, Object> box) throws ReflectiveOperationException {
    var parse = compiled.type("HolderSatisfier").getMethod("parse", Object.class);
    parse.setAccessible(true);
    return ((Parsed<?>) parse.invoke(null, Map.of("box", box))).result();
  }

  @Test
  void parseChecksATypeArgumentOnlyWhereValidLeadsToIt() throws ReflectiveOperationException {
    Object bad = Map.of("n", 0, "tags", Collections.singletonList(null));
    assertThat(faults(parse(Map.of("plain", bad)))).isEmpty();
    assertThat(faults(parse(Map.of("plain", bad, "cascaded", bad))))
        .containsExactly(
            "box.cascaded.n min", "box.cascaded.text notNull", "box.cascaded.tags[0] notNull");
    assertThat(faults(parse(Map.of("plain", Map.of("text", 1)))))
        .containsExactly("box.plain.n required", "box.plain.text type");
    assertThat(faults(parse(Map.of()))).containsExactly("box.plain notNull");
  }

  @Test
  void aConstraintFromTwoInterfacesIsInBothGroupsAndReportedOnce()
      throws ReflectiveOperationException {
    Object twice = compiled.make("Twice", 0);
    Class<?> first = compiled.type("First");
    Class<?> second = compiled.type("Second");
    for (SpecOptions options :
        List.of(
            SpecOptions.defaults(),
            SpecOptions.defaults().groups(first),
            SpecOptions.defaults().groups(second),
            SpecOptions.defaults().groups(first, second))) {
      assertThat(faults(compiled.spec("Twice", options).exec(twice))).containsExactly("n min");
    }
  }
}
