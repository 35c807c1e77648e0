package dev.satisfier.benchmarks;

import dev.satisfier.benchmarks.peers.Peer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The inputs, made as JSON from a fixed seed, so that every peer gets the same values. */
final class Workloads {
  static final int COUNT = 1024;
  static final JsonMapper MAPPER = new JsonMapper();

  private static final List<String> COUNTRIES = List.of("US", "DE", "FR", "GB", "JP");
  private static final List<String> NAMES =
      List.of("ann", "bo.lind", "c_diaz", "dmitri.k", "eve+shop", "fatima");

  private Workloads() {}

  /** Returns orders that are valid, or have a bad priority, a bad zip and one bad quantity. */
  static byte[][] orders(boolean faulty) {
    Random random = new Random(1);
    byte[][] orders = new byte[COUNT][];
    for (int i = 0; i < COUNT; i++) {
      List<Object> lines = new ArrayList<>();
      for (int line = 0; line < 5; line++) {
        int quantity = faulty && line == i % 5 ? 0 : 1 + random.nextInt(100);
        lines.add(
            object(
                "sku",
                "SKU-" + random.nextInt(100_000),
                "quantity",
                quantity,
                "cents",
                random.nextInt(1_000_000)));
      }
      Object address =
          object(
              "street",
              (1 + random.nextInt(999)) + " Example Street",
              "zip",
              (faulty ? "A" : "9") + (1000 + random.nextInt(9000)),
              "country",
              pick(COUNTRIES, random));
      String email = pick(NAMES, random) + random.nextInt(100) + "@example.com";
      orders[i] =
          MAPPER.writeValueAsBytes(
              object(
                  "id",
                  "ORD-" + random.nextInt(10_000_000),
                  "email",
                  email,
                  "priority",
                  faulty ? 9 : 1 + random.nextInt(5),
                  "shipTo",
                  address,
                  "lines",
                  lines));
    }
    return orders;
  }

  /**
   * Returns the valid orders laid out for people, with the keys of each object in a random order.
   */
  static byte[][] prettyOrders() {
    Random random = new Random(4);
    return Arrays.stream(orders(false))
        .map(order -> shuffled(MAPPER.readValue(order, Object.class), random))
        .map(MAPPER.writerWithDefaultPrettyPrinter()::writeValueAsBytes)
        .toArray(byte[][]::new);
  }

  private static Object shuffled(Object node, Random random) {
    if (node instanceof List<?> elements) {
      return elements.stream().map(element -> shuffled(element, random)).toList();
    } else if (node instanceof Map<?, ?> object) {
      List<Map.Entry<?, ?>> entries = new ArrayList<>(object.entrySet());
      Collections.shuffle(entries, random);
      Map<Object, Object> copy = new LinkedHashMap<>();
      entries.forEach(entry -> copy.put(entry.getKey(), shuffled(entry.getValue(), random)));
      return copy;
    }
    return node;
  }

  /** Returns valid shipments of ten parcels, each with a code such as {@code KQB-0417}. */
  static byte[][] shipments() {
    Random random = new Random(3);
    byte[][] shipments = new byte[COUNT][];
    for (int i = 0; i < COUNT; i++) {
      List<Object> parcels = new ArrayList<>();
      for (int parcel = 0; parcel < 10; parcel++) {
        StringBuilder code = new StringBuilder();
        random.ints(3, 'A', 'Z' + 1).forEach(code::appendCodePoint);
        random.ints(4, '0', '9' + 1).forEach(code::appendCodePoint);
        parcels.add(
            object("code", code.insert(3, '-').toString(), "items", 1 + random.nextInt(100)));
      }
      shipments[i] = MAPPER.writeValueAsBytes(object("parcels", parcels));
    }
    return shipments;
  }

  static byte[][] flats() {
    Random random = new Random(2);
    byte[][] flats = new byte[COUNT][];
    Arrays.setAll(
        flats,
        i ->
            MAPPER.writeValueAsBytes(
                object(
                    "name",
                    pick(NAMES, random),
                    "age",
                    random.nextInt(100),
                    "code",
                    "C" + random.nextInt(100_000))));
    return flats;
  }

  /** Returns the checked fields of each event in a USGS feed. */
  static byte[][] events(Path feed) {
    List<byte[]> events = new ArrayList<>();
    for (JsonNode event : MAPPER.readTree(feed).path("features")) {
      Map<String, Object> fields = object("depth", event.at("/geometry/coordinates/2"));
      Stream.of("mag", "gap", "rms", "type", "url")
          .forEach(name -> fields.put(name, event.at("/properties/" + name)));
      events.add(MAPPER.writeValueAsBytes(fields));
    }
    if (events.isEmpty()) {
      throw new IllegalArgumentException("it has no \"features\"");
    }
    return events.toArray(new byte[0][]);
  }

  /** Reads documents into the peer's own record of the given name. */
  static Object[] read(byte[][] documents, Peer peer, String record) {
    Class<?> type = typeOf(peer, record);
    Object[] values =
        Arrays.stream(documents).map(document -> MAPPER.readValue(document, type)).toArray();
    // Else they stay scattered among the reader's garbage, for just those who never allocate.
    System.gc();
    return values;
  }

  static Class<?> typeOf(Peer peer, String record) {
    return Arrays.stream(peer.records().getClasses())
        .filter(type -> type.getSimpleName().equals(record))
        .findAny()
        .orElseThrow();
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }
}
