package dev.satisfier.blackbox.builds;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.processor.SatisfierProcessor;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.spi.ToolProvider;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the processor asks of the compiler, and what it does when that fails. */
class EnvironmentTest {
  private static final Map<String, String> SHOP =
      Map.of(
          "Line", "record Line(@NotBlank String sku) {}",
          "Order", "@Spec record Order(Line line) { record Note(@Email String to) {} }",
          "Payment", "@Spec sealed interface Payment { @Spec record Cash() implements Payment {} }",
          "Plain", "record Plain(String text) {}",
          "Foreign", "@SpecFor(Plain.class) class Foreign {}");

  @TempDir Path root;

  @Test
  void eachFileOriginatesFromTheOneElementThatAsksForIt() throws IOException {
    Map<String, String> origins = new HashMap<>();

    Build build =
        compile(
            (method, arguments) -> {
              if (method.startsWith("create")) {
                Element[] elements = (Element[]) arguments.get(arguments.size() - 1);
                origins.put(arguments.get(0).toString(), Arrays.toString(elements));
              }
            });

    assertThat(build.diagnostics()).isEmpty();
    assertThat(origins)
        .containsOnly(
            entry("shop.LineSatisfier", "[shop.Line]"),
            entry("shop.OrderSatisfier", "[shop.Order]"),
            entry("shop.Order_NoteSatisfier", "[shop.Order.Note]"),
            entry("shop.PaymentSatisfier", "[shop.Payment]"),
            entry("shop.Payment_CashSatisfier", "[shop.Payment.Cash]"),
            entry("shop.PlainSatisfier", "[shop.Foreign]"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"getTypeElement", "createSourceFile"})
  void failureInsideTheProcessorIsReportedOnTheRecord(String failing) throws IOException {
    Build build =
        compile(
            (method, arguments) -> {
              if (method.equals(failing) && arguments.toString().contains("shop.OrderSatisfier")) {
                throw new IllegalStateException("out of order");
              }
            });

    assertThat(build.diagnostics())
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.getKind()).isEqualTo(Diagnostic.Kind.ERROR);
              assertThat(error.getSource().getName()).endsWith("Order.java");
              assertThat(error.getMessage(Locale.ROOT))
                  .startsWith("[Satisfier:InternalError]")
                  .contains("Please report it", "IllegalStateException: out of order");
            });
    assertThat(build.generated()).containsKey("PaymentSatisfier.java");
  }

  @Test
  void aWrappedEnvironmentStillShowsTheRulesOfALocalRecord() throws IOException {
    String type = "class Till { void open() { record Local(@NotBlank String name) {} } }";

    Build build =
        Build.of(
            Build.write(root, Map.of("Till", type)),
            root.resolve("classes"),
            new Intercepted((method, arguments) -> {}));

    assertThat(build.diagnostics())
        .singleElement()
        .asString()
        .contains("[Satisfier:Misplaced] @NotBlank is in the local record Local");
  }

  @Test
  void aRecordThatIsGivenAsAClassFileKeepsTheRulesOnItsTypeArgumentsOrIsAnError()
      throws IOException {
    Path classes = root.resolve("classes");
    String type = "@Spec record Tags(List<@StartsWith(\"tag-\") String> names) {}";
    Build.of(Build.write(root, Map.of("Tags", type)), classes, new SatisfierProcessor());

    String withOldSatisfier = processClass(classes, "shop.Tags");
    Path again = classes.resolve("shop/TagsSatisfier.java");

    assertThat(withOldSatisfier).isEmpty();
    if (Runtime.version().feature() >= 22) {
      assertThat(again).content().contains("tag-");
    } else {
      assertThat(again).doesNotExist();
      Files.delete(classes.resolve("shop/TagsSatisfier.class"));
      assertThat(processClass(classes, "shop.Tags"))
          .contains("[Satisfier:MissingSatisfier] No satisfier was written for shop.Tags");
    }
  }

  /** Has javac process a class by its name, as Gradle does, and returns what it printed. */
  private static String processClass(Path classes, String name) {
    StringWriter printed = new StringWriter();
    PrintWriter out = new PrintWriter(printed, true);
    String classPath = classes + File.pathSeparator + System.getProperty("java.class.path");
    ToolProvider.findFirst("javac")
        .orElseThrow()
        .run(
            out,
            out,
            "-processor",
            SatisfierProcessor.class.getName(),
            "-cp",
            classPath,
            "-d",
            classes.toString(),
            name);
    return printed.toString();
  }

  private Build compile(BiConsumer<String, List<Object>> listener) throws IOException {
    return Build.of(Build.write(root, SHOP), root.resolve("classes"), new Intercepted(listener));
  }
}
