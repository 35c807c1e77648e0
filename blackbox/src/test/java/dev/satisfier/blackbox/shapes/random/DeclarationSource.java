package dev.satisfier.blackbox.shapes.random;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a declaration as Java, with each component on a line of its own. */
record DeclarationSource(Declaration declaration, boolean insistsOnParse) {
  // What constructors usually throw on a bad argument.
  private static final List<String> EXCEPTIONS =
      List.of(
          "IllegalArgumentException",
          "NullPointerException",
          "IllegalArgumentException",
          "ArithmeticException",
          "IllegalArgumentException",
          "DateTimeException",
          "IndexOutOfBoundsException");

  /** A line of source, and its {@code R0} or {@code R0.name}, which a diagnostic may point at. */
  record Line(String site, String text) {}

  List<Line> lines() {
    String header = declaration.name + parameters();
    return switch (declaration.kind) {
      case SEALED -> List.of(line(spec() + "public sealed interface " + header + " {}"));
      case CLASS -> classLines(header);
      case RECORD -> recordLines(header);
    };
  }

  private List<Line> recordLines(String header) {
    List<Line> lines = new ArrayList<>();
    lines.add(line(spec() + "public record " + header + "("));
    int left = declaration.components.size();
    for (Declaration.Component each : declaration.components) {
      lines.add(
          new Line(
              declaration.name + "." + each.name(),
              "    "
                  + (each.sensitive() ? "@Sensitive " : "")
                  + (each.key().equals(each.name()) ? "" : "@Key(\"" + each.key() + "\") ")
                  + typed(each)
                  + (--left == 0 ? "" : ",")));
    }
    List<String> body =
        Stream.of(refusingConstructor(), checks(), ownEquals()).flatMap(List::stream).toList();
    lines.add(line(")" + parent() + (body.isEmpty() ? " {}" : " {")));
    if (!body.isEmpty()) {
      body.forEach(member -> lines.add(line("  " + member)));
      lines.add(line("}"));
    }
    return lines;
  }

  private List<Line> classLines(String header) {
    return Stream.of(
            "public static final class " + header + parent() + " {",
            "  " + each("final %2$s;", " "),
            "  public %s(%s) { %s }"
                .formatted(declaration.name, each("%2$s", ", "), each("this.%1$s = %1$s;", " ")),
            "  List<?> fields() { return Arrays.<Object>asList(new Object[] {%s}); }"
                .formatted(each("%s", ", ")),
            equalsBy("that.fields().equals(fields())"),
            "  @Override public int hashCode() { return fields().hashCode(); }",
            "  @Override public String toString() { return \"Holding\" + fields(); }",
            "}")
        .map(this::line)
        .toList();
  }

  private List<String> refusingConstructor() {
    String exception = EXCEPTIONS.get(each("%s", "").length() % EXCEPTIONS.size());
    return !declaration.hasRefusingConstructor
        ? List.of()
        : List.of(
            "public %1$s { if (refusing.equals(\"%1$s\")) throw new %2$s(\"no\"%3$s); }"
                .formatted(declaration.name, exception, each(" + \" \" + %s", "")));
  }

  private List<String> checks() {
    List<String> checks = new ArrayList<>();
    if (declaration.checked() >= 0) {
      String name = declaration.components.get(declaration.checked()).name();
      checks.add(
          "@Check(path = \"%1$s\") boolean isNotFour() { return %1$s != 4; }".formatted(name));
      if (declaration.hasThrowingChecks) {
        checks.add(
            "@Check(path = \"%1$s\") boolean isSafe() { return 8 / (%1$s - 4) != 9; }"
                .formatted(name));
      }
    }
    String dereferences =
        declaration.components.stream()
            .filter(each -> !each.place().optional() && !each.place().isPrimitive())
            // A type argument may allow null.
            .filter(each -> !(each.place().type() instanceof Type.Variable))
            .map(each -> each.name() + ".getClass() != null")
            .collect(joining(" && "));
    if (declaration.hasThrowingChecks && !dereferences.isEmpty()) {
      checks.add("@Check boolean isWhole() { return " + dereferences + "; }");
    }
    return checks;
  }

  private List<String> ownEquals() {
    if (!declaration.hasOwnEquals || declaration.id() < 0) {
      return List.of();
    }
    String id = declaration.components.get(declaration.id()).name();
    return List.of(
        equalsBy("that." + id + " == " + id).strip(),
        "@Override public int hashCode() { return " + id + "; }");
  }

  private String equalsBy(String condition) {
    return "  @Override public boolean equals(Object o) { return o instanceof %s%s that && %s; }"
        .formatted(
            declaration.name,
            declaration.angled(declaration.parameters.stream().map(each -> "?").toList()),
            condition);
  }

  private String spec() {
    List<String> attributes = new ArrayList<>();
    if (insistsOnParse) {
      attributes.add("parse = true");
    }
    if (declaration.allowsNulls) {
      attributes.add("allowNulls = true");
    }
    String written = attributes.isEmpty() ? "" : "(" + String.join(", ", attributes) + ")";
    return declaration.hasSatisfier ? "@Spec" + written + " " : "";
  }

  private String parameters() {
    return declaration.angled(
        IntStream.range(0, declaration.parameters.size())
            .mapToObj(i -> declaration.parameters.get(i).source(i))
            .toList());
  }

  private String parent() {
    return declaration.parent == null ? "" : " implements " + Place.of(declaration.parent).source();
  }

  /** Joins a text for each component, in which the first argument is its name. */
  private String each(String format, String separator) {
    return declaration.components.stream()
        .map(each -> format.formatted(each.name(), typed(each)))
        .collect(joining(separator));
  }

  private static String typed(Declaration.Component component) {
    return component.place().source() + " " + component.name();
  }

  private Line line(String text) {
    return new Line(declaration.name, text);
  }
}
