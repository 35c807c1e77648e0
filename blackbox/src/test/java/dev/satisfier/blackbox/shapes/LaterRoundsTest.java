package dev.satisfier.blackbox.shapes;

import static dev.satisfier.blackbox.shapes.Sources.faults;
import static dev.satisfier.blackbox.shapes.Sources.inP;
import static dev.satisfier.blackbox.shapes.Sources.probe;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("once")
class LaterRoundsTest {
  @Test
  void aRecordWaitsForTypesThatAnotherProcessorGenerates() throws Exception {
    Build build =
        new Build()
            .after(
                new OneEachRound(
                    "Plain", "class Plain {}", "Late", "record Late(@NotBlank String name) {}"))
            .compile(
                inP(
                    "record Order(Plain plain, @Size(min = 2) List<Late> lates, Map<@NotBlank String, Late> named) {}"),
                inP("@Spec record Outer(Order order) {}"),
                inP(
                    probe(
                        "OuterSatisfier.exec(new Outer(new Order(null, List.of(new Late(\"\")), Map.of(\"\", new Late(\"a\")))))")));
    assertThat(faults(build))
        .containsExactly(
            "order.plain required",
            "order.lates size",
            "order.lates[0].name notBlank",
            "order.named[\"\"] notBlank");
  }

  @Test
  void itWaitsForSupertypesPredicatesAndConstantsToo() throws Exception {
    Build build =
        new Build()
            .after(
                new OneEachRound(
                    "Base",
                        "@SuppressWarnings(\"serial\") class Base extends ArrayList<Line> { static final int MOST = 1; }",
                    "Never",
                        "class Never implements java.util.function.Predicate<Object> { public boolean test(Object o) { return false; } }"))
            .compile(
                inP("record Line(@NotBlank String sku) {}"),
                inP(
                    "@SuppressWarnings(\"serial\") class Lines extends Base { Lines() { add(new Line(\"\")); } }"),
                inP("@Spec record A(Lines lines) {}"),
                inP("record B(List<@Satisfies(Never.class) String> names) {}"),
                inP("record C(@Length(max = Base.MOST) String name) {}"),
                inP(
                    probe(
                        "ASatisfier.exec(new A(new Lines()))",
                        "BSatisfier.exec(new B(List.of(\"a\")))",
                        "CSatisfier.exec(new C(\"ab\"))")));
    assertThat(faults(build))
        .containsExactly("lines[0].sku notBlank", "names[0] satisfies", "name length");
  }

  @Test
  void aGeneratedAnnotationMayStandForConstraints() throws Exception {
    Build build =
        new Build()
            .after(
                new OneEachRound(
                    "Sku",
                    "@NotBlank @Target({ElementType.FIELD, ElementType.TYPE_USE}) @interface Sku {}"))
            .compile(
                inP("record Line(@Sku String sku) {}"),
                inP("@Spec record Order(Line line) {}"),
                inP("@Spec record Tags(List<@Sku String> tags) {}"),
                inP(
                    probe(
                        "OrderSatisfier.exec(new Order(new Line(\"\")))",
                        "TagsSatisfier.exec(new Tags(List.of(\"\")))")));
    assertThat(faults(build)).containsExactly("line.sku notBlank", "tags[0] notBlank");
  }

  @Test
  void aComponentMayBeAnotherRecordsBuilder() throws Exception {
    Build build =
        Build.of(
            inP("record Line(@NotBlank String sku) {}"),
            inP("@Spec record Filter(LineSatisfier.Expect wanted, Line line) {}"),
            inP(probe("FilterSatisfier.exec(new Filter(null, new Line(\"\")))")));
    assertThat(faults(build)).containsExactly("wanted required", "line.sku notBlank");
  }

  @Test
  void aTypeThatNeverComesIsReportedOnTheRecord() {
    Build build = Build.of(inP("@Spec record Order(Missing missing) {}"));
    assertThat(build.diagnostics())
        .allMatch(each -> each.startsWith("Order.java:1 ERROR"))
        .anyMatch(each -> each.contains("[Satisfier:UnresolvedType]"));
  }

  /** Writes one file of the package {@code p} in each round, given as a name and then its text. */
  private static final class OneEachRound extends AbstractProcessor {
    private final Iterator<String> files;

    OneEachRound(String... files) {
      this.files = List.of(files).iterator();
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (files.hasNext()) {
        try (Writer out =
            processingEnv.getFiler().createSourceFile("p." + files.next()).openWriter()) {
          out.write(inP(files.next()));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
