package dev.satisfier.blackbox.json;

import dev.satisfier.annotation.Email;
import dev.satisfier.annotation.Spec;
import dev.satisfier.data.Parsed;
import dev.satisfier.data.SpecParser;
import dev.satisfier.format.Format;
import dev.satisfier.json.Json;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Writes 1 GB of orders into a folder, as JSON Lines and as one array, checks each order's e-mail
 * address and deletes the file. The {@code large-file} profile runs it in a 64 MB heap.
 */
public final class LargeFile {
  private static final long SIZE = 1L << 30;
  private static final int ONE_BAD_IN = 1_000;

  @Spec(allowUnknownKeys = true)
  record Order(long id, @Email String email, String city) {}

  private LargeFile() {}

  public static void main(String[] args) throws IOException {
    for (boolean lines : new boolean[] {true, false}) {
      Path file = Files.createTempFile(Path.of(args[0]), "orders", ".json");
      try {
        long orders = write(file, lines);
        String name = lines ? "Json.lines" : "Json.elements";
        SpecParser<Order> parser = LargeFile_OrderSatisfier.parser();
        check(
            name,
            (lines ? Json.lines(file) : Json.elements(file)).map(LargeFile::hasEmail),
            file,
            orders);
        check(
            name + " with a parser",
            (lines ? Json.lines(file, parser) : Json.elements(file, parser)).map(Parsed::ok),
            file,
            orders);
      } finally {
        Files.delete(file);
      }
    }
  }

  private static long write(Path file, boolean lines) throws IOException {
    long orders = 0;
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(lines ? "" : "[");
      for (long size = 0; size < SIZE; ) {
        out.write(orders == 0 ? "" : lines ? "\n" : ",");
        String order = order(++orders);
        out.write(order);
        size += order.length();
      }
      out.write(lines ? "\n" : "]");
    }
    return orders;
  }

  private static String order(long id) {
    return "{\"id\":"
        + id
        + ",\"email\":\"buyer"
        + (id % ONE_BAD_IN == 0 ? "@host" : "@example.org")
        + "\",\"city\":\"Zürich\",\"lines\":[{\"sku\":\"SKU-1\",\"quantity\":2,\"price\":19.90}]"
        + ",\"stock\":{\"bin-"
        + id
        + "\":true},\"note\":null}";
  }

  private static void check(String name, Stream<Boolean> verdicts, Path file, long orders)
      throws IOException {
    long start = System.nanoTime();
    LongSummaryStatistics faults;
    try (verdicts) {
      faults = verdicts.mapToLong(ok -> ok ? 0 : 1).summaryStatistics();
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %,d bytes, %,d orders, %,d refused, %.1f s in a heap of %d MB%n",
        name,
        Files.size(file),
        faults.getCount(),
        faults.getSum(),
        (System.nanoTime() - start) / 1e9,
        Runtime.getRuntime().maxMemory() >> 20);
    if (faults.getCount() != orders || faults.getSum() != orders / ONE_BAD_IN) {
      throw new AssertionError("wrote " + orders + " orders, " + orders / ONE_BAD_IN + " bad");
    }
  }

  private static boolean hasEmail(Object order) {
    return order instanceof Map<?, ?> map
        && map.get("email") instanceof String email
        && Format.EMAIL.test(email);
  }
}
