package dev.satisfier.blackbox.shapes;

import static dev.satisfier.blackbox.shapes.Sources.IMPORTS;
import static dev.satisfier.blackbox.shapes.Sources.faults;
import static dev.satisfier.blackbox.shapes.Sources.inP;
import static dev.satisfier.blackbox.shapes.Sources.probe;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("once")
class HiddenNamesTest {
  @Test
  void theUnnamedPackageWorks() throws Exception {
    Build build =
        Build.of(
            IMPORTS + "record Line(@NotBlank String sku) {}",
            IMPORTS + "@Spec record Box<Line>(Line content) {}",
            IMPORTS + "@Spec record Order(List<Line> lines, Box<Line> box) {}",
            probe(
                "OrderSatisfier.exec(new Order(java.util.List.of(new Line(\"\")), null))",
                "OrderSatisfier.parse(java.util.Map.of(\"box\", java.util.Map.of())).result()"));
    assertThat(faults(build, "Probe"))
        .containsExactly(
            "lines[0].sku notBlank", "box required", "lines required", "box.content required");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Expect", "Internal", "TYPE"})
  void aTypeThatCannotBeNamedFromTheUnnamedPackageIsOneError(String name) {
    Build build =
        Build.of("enum " + name + " { A }", IMPORTS + "@Spec record Order(" + name + " kind) {}");
    assertThat(build.diagnostics())
        .singleElement()
        .asString()
        .startsWith("Order.java:1 ERROR [Satisfier:NameTaken]")
        .contains(name);
  }

  private static final String ORDER =
      """
      record Order<C extends java.lang.Comparable<C>>(
          java.lang.@Matches("[a-z]+\\\\d{2}") @Matches("(.)\\\\1.*") @Length(min = 2) String id,
          java.lang.@OneOf({"a", "b", "c", "d", "e", "f", "g", "h", "i"}) String choice,
          java.math.@InRange(min = 0.5) BigDecimal price,
          java.lang.@InRange(max = 9) Double weight,
          java.time.@Past LocalDate day,
          java.util.@Unique List<java.lang.@Email String> mails,
          java.util.Map<java.lang.String, Box<java.lang.@NotBlank String>> boxes,
          C rank) {}
      """;

  @Test
  void usersClassesMayHideOursAndTheJdks() throws Exception {
    String names =
        "List Map Set HashSet String Object Integer Double Character CharSequence Iterable Comparable Override SuppressWarnings Math Class Pattern Predicate UnaryOperator BigDecimal LocalDate Result Expectation Parsed ParseOptions SpecOptions UnsatisfiedException Format Generated Nullable Scope Report Rules Argument Partial Parts RecordType Field Decoder Decoders Expect Internal";
    List<String> sources = new ArrayList<>();
    Stream.of(names.split(" ")).forEach(name -> sources.add("package p; class " + name + " {}"));
    sources.add(inP(ORDER));
    sources.add(inP("@Spec record Box<T>(T content) {}"));
    sources.add(inP("@Spec record Top(Order<java.lang.Integer> order) {}"));
    sources.add(
        "package p; "
            + probe(
                "TopSatisfier.parse(java.util.Map.of(\"order\", java.util.Map.of(\"id\", \"ab12\", \"choice\", \"a\", \"price\", 1, \"weight\", 1, \"day\", \"2000-01-01\", \"mails\", java.util.List.of(), \"boxes\", java.util.Map.of(), \"rank\", \"x\"))).result()"));
    assertThat(faults(Build.of(sources.toArray(String[]::new))))
        .containsExactly("order.id matches", "order.rank type");
  }

  @Test
  void recordsMayBeNamedLikeWhatGeneratedCodeUses() throws Exception {
    List<String> names =
        List.of(
            "Expect",
            "Internal",
            "Result",
            "List",
            "String",
            "Object",
            "Scope",
            "Components",
            "Variant",
            "Bare",
            "Example",
            "Tree",
            "Value",
            "I",
            "TYPE",
            "order",
            "Int",
            "Java",
            "A$B");
    List<String> sources = new ArrayList<>();
    names.forEach(
        name -> sources.add(inP("record " + name + "(@InRange(min = 1) int n) implements Any {}")));
    sources.add(inP("@Spec sealed interface Any permits " + String.join(", ", names) + " {}"));
    sources.add(inP("@Spec record Box<T>(T content) {}"));
    sources.add(
        inP(
            "@Spec record All("
                + names.stream()
                    .map(name -> "Box<" + name + "> box" + name + ", " + name + " the" + name)
                    .collect(joining(", "))
                + ") {}"));
    sources.add(
        "package p; "
            + probe(
                names.stream()
                    .map(name -> "AnySatisfier.exec(new " + name + "(0))")
                    .toArray(String[]::new)));
    assertThat(faults(Build.of(sources.toArray(String[]::new))))
        .hasSameSizeAs(names)
        .containsOnly("n inRange");
  }

  @Test
  void variablesHideNeitherEnumsNorPackages() throws Exception {
    Build build =
        Build.of(
            "package model; " + IMPORTS + "public record Item(@NotBlank String model) {}",
            "package builder; " + IMPORTS + "public record Item(@NotBlank String builder) {}",
            "package scope; " + IMPORTS + "public record Item(@NotBlank String scope) {}",
            inP("enum TYPE { A, B }"),
            inP("enum report { A, B }"),
            inP(
                "record Item(model.Item model, builder.Item builder, scope.Item scope, @OneOf(\"A\") TYPE p, @OneOf(\"A\") report q) {}"),
            inP(
                probe(
                    "ItemSatisfier.exec(new Item(new model.Item(\"\"), new builder.Item(\"\"), new scope.Item(\"\"), TYPE.B, report.B))")));
    assertThat(faults(build))
        .containsExactly(
            "model.model notBlank",
            "builder.builder notBlank",
            "scope.scope notBlank",
            "p oneOf",
            "q oneOf");
  }

  @Test
  void specForWorksFromAnotherPackageAndFromPackageInfo() throws Exception {
    Build build =
        Build.of(
            "package q; public class Outer { static class Secret {} public record Pair<T>(T left, Point right) {} public record Point(int x) {} public record Shy(Secret secret) {} }",
            "@dev.satisfier.annotation.SpecFor({q.Outer.Pair.class, q.Outer.Point.class, q.Outer.Shy.class}) package p;",
            inP("@Spec(parse = true) record User(q.Outer.Pair<@NotBlank String> pair) {}"),
            inP(
                probe(
                    "UserSatisfier.parse(Map.of(\"pair\", Map.of(\"left\", \"\", \"right\", Map.of()))).result()",
                    "Outer_ShySatisfier.exec(new q.Outer.Shy(null))")));
    assertThat(faults(build)).containsExactly("pair.left notBlank", "pair.right.x required");
  }
}
