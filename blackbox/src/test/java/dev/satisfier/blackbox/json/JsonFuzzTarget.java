package dev.satisfier.blackbox.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.satisfier.annotation.Spec;
import dev.satisfier.json.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** What {@code scripts/fuzz-json} runs under Jazzer. */
public final class JsonFuzzTarget {
  private JsonFuzzTarget() {}

  /** Writes the inputs to start from into a folder. */
  public static void main(String[] args) throws IOException {
    Map<?, ?> shop = (Map<?, ?>) Json.read(Shop.DOCUMENT);
    Random random = new Random(1);
    List<Object> trees =
        List.of(shop, shop.get("times"), shop.get("payments"), Map.of("value", shop.get("extra")));
    for (int i = 0; i < 12; i++) {
      Files.write(
          Path.of(args[0], "seed" + i), RandomDocuments.of(trees.get(i % trees.size()), random));
    }
    Files.write(
        Path.of(args[0], "numbers"),
        "{\"d\":[1.25e-3],\"f\":[0.1],\"l\":[12],\"b\":[1.0]}".getBytes(UTF_8));
  }

  @Spec(allowUnknownKeys = true)
  @SuppressWarnings("ArrayRecordComponent")
  record Loose(
      @Nullable Object value,
      double @Nullable [] d,
      float @Nullable [] f,
      long @Nullable [] l,
      @Nullable List<BigDecimal> b) {}

  public static void fuzzerTestOneInput(byte[] input) {
    BothPaths.agree(ShopSatisfier.parser(), input);
    BothPaths.agree(Shop_TimesSatisfier.parser(), input);
    BothPaths.agree(Shop_PaymentSatisfier.parser().list(), input);
    BothPaths.agree(JsonFuzzTarget_LooseSatisfier.parser(), input);
    BothStreams.agreeOnElements(Shop_PaymentSatisfier.parser(), input);
  }
}
