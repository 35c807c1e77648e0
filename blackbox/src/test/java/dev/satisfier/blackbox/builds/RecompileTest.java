package dev.satisfier.blackbox.builds;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.satisfier.processor.SatisfierProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** An incremental build compiles a changed file with its neighbours only as class files. */
class RecompileTest {
  private static final Map<String, String> SHOP =
      Map.ofEntries(
          entry("Sku", "@StartsWith(\"SKU-\") @Length(max = 9) @interface Sku {}"),
          entry("Fit", "enum Fit { SMALL, LARGE }"),
          entry("Plain", "record Plain(String text) {}"),
          entry("Foreign", "@SpecFor(Plain.class) class Foreign {}"),
          entry("Tags", "record Tags(List<@NotBlank String> names) {}"),
          entry("Line", "record Line(@Sku String sku, @OneOf(\"SMALL\") Fit fit, Tags tags) {}"),
          entry("Lines", "@SuppressWarnings(\"serial\") class Lines extends ArrayList<Line> {}"),
          entry("Page", "record Page<T>(@Size(max = 9) List<T> items) {}"),
          entry("Opaque", "@Spec record Opaque(Thread thread) {}"),
          entry("Job", "@Spec record Job(Opaque opaque) {}"),
          entry("Team", "record Team(@NotBlank String name, List<Member> members) {}"),
          entry("Member", "@Spec record Member(Optional<Team> team) {}"),
          entry("Payment", "@Spec sealed interface Payment permits Card, Cash {}"),
          entry(
              "Card",
              "@Key(\"card\") record Card(@Sensitive @Length(min = 9) String number)"
                  + " implements Payment {}"),
          entry("Cash", "@Spec record Cash(long cents) implements Payment {}"),
          entry(
              "Order",
              "@Spec record Order(Page<Line> page, Lines more, Payment payment, Team team) {}"),
          entry("Basket", "@Spec record Basket(Map<String, Line> lines, Payment payment) {}"));

  @TempDir Path root;

  @TestFactory
  Stream<DynamicTest> oneFileAloneGetsTheSatisfierOfACleanBuild() throws IOException {
    List<Path> sources = Build.write(root, SHOP);
    Build clean = compile(sources, "classes");
    assertThat(clean.generated()).hasSize(13);
    return sources.stream()
        .filter(source -> !source.endsWith("Plain.java"))
        .filter(source -> clean.generated().containsKey(satisfierOf(source)))
        .map(
            source ->
                dynamicTest(
                    source.getFileName().toString(),
                    () -> {
                      String name = satisfierOf(source);
                      assertThat(compile(List.of(source), "classes").generated())
                          .containsOnly(entry(name, clean.generated().get(name)));
                    }));
  }

  @Test
  void changedRecordIsNotMisledByItsOldSatisfier() throws IOException {
    List<Path> sources = Build.write(root, SHOP);
    String before = compile(sources, "classes").generated().get("OpaqueSatisfier.java");
    List<Path> changed =
        Build.write(root, Map.of("Opaque", "record Opaque(@Email String to, List<Opaque> cc) {}"));

    String after = compile(changed, "classes").generated().get("OpaqueSatisfier.java");

    assertThat(after)
        .isNotEqualTo(before)
        .isEqualTo(compile(sources, "clean").generated().get("OpaqueSatisfier.java"));
  }

  private Build compile(List<Path> sources, String classes) throws IOException {
    Build build =
        Build.of(sources, Files.createDirectories(root.resolve(classes)), new SatisfierProcessor());
    assertThat(build.diagnostics()).isEmpty();
    return build;
  }

  private static String satisfierOf(Path source) {
    String file = source.getFileName().toString();
    return file.equals("Foreign.java") ? "PlainSatisfier.java" : file.replace(".", "Satisfier.");
  }
}
