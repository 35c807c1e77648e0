package dev.satisfier.blackbox.builds;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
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

  private Build compile(BiConsumer<String, List<Object>> listener) throws IOException {
    return Build.of(Build.write(root, SHOP), root.resolve("classes"), new Intercepted(listener));
  }
}
