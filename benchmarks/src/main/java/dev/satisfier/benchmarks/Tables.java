package dev.satisfier.benchmarks;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Writes a run's measurements, and how they stand to the targets, as Markdown. */
final class Tables {
  /** What each peer is called, in the order of the rows. */
  static final List<Map.Entry<String, String>> PEERS =
      List.of(
          Map.entry("test", "Satisfier `test`"),
          Map.entry("exec", "Satisfier `exec`"),
          Map.entry("worded", "Satisfier `exec`, worded"),
          Map.entry("classes", "Satisfier `exec`, on classes"),
          Map.entry("tuned", "hand-tuned ifs"),
          Map.entry("plain", "ifs with `java.util.regex`"),
          Map.entry("yavi", "YAVI"),
          Map.entry("avaje", "avaje-validator"),
          Map.entry("hibernate", "Hibernate Validator"));

  private static final List<Map.Entry<String, String>> GROWING =
      List.of(
          Map.entry("exec", "`exec`"),
          Map.entry("like", "`like`"),
          Map.entry("parse", "`parse`"),
          Map.entry("unique", "`@Unique`"),
          Map.entry("lines", "`Json.lines`"),
          Map.entry("elements", "`Json.elements`"));

  private static final List<String> DOCUMENTS = List.of("jsonOrder", "jsonPretty", "jsonFeed");

  private final Measurements run;
  private final StringBuilder out = new StringBuilder();

  Tables(Measurements run) {
    this.run = run;
  }

  String toMarkdown() {
    headline();
    targets();
    validation();
    head("two equal orders", "ns", "bytes");
    timed("the record's `equals`", "recordEquals");
    timed("`like`, prebuilt, `test`", "likePrebuilt");
    timed("`like`, built each time, `exec`", "likeBuilt");
    timed("AssertJ's recursive comparison", "assertj");
    json();
    head("an order through databind", "ns", "bytes");
    PEERS.forEach(
        peer -> timed("Jackson databind and " + peer.getValue(), "databind:" + peer.getKey()));
    head("ns (bytes) for each element", "10,000", "100,000", "1,000,000");
    GROWING.forEach(kind -> growth(kind.getValue(), kind.getKey()));
    growth("a hand-written loop", "loop");
    head("seconds added to javac", "200 records", "2,000 records");
    row("Satisfier", seconds("compile200:exec"), seconds("compile2000:exec"));
    row("avaje-validator", seconds("compile200:avaje"), seconds("compile2000:avaje"));
    head("seconds of javac with the processor", "200 records");
    row("today", seconds("javac:today"));
    row("the baseline", seconds("javac:baseline"));
    return out.toString().stripLeading();
  }

  /** The figures that the README quotes. For a valid record, each is from the worse workload. */
  private void headline() {
    head("headline", "measured");
    row(
        "a valid record, the worse of order and shipment: Satisfier to hand-tuned",
        ratio(Math.max(toHandTuned("valid"), toHandTuned("shipment"))));
    row(
        "the same: the fastest peer to Satisfier",
        ratio(Math.min(leadWhenValid("valid"), leadWhenValid("shipment"))));
    row("the same: bytes allocated", whole(Math.max(mostBytes("valid"), mostBytes("shipment"))));
    row("a flat record: the fastest peer to `exec`", ratio(lead("flat", "exec")));
    row("earthquakes: the fastest peer to `exec`", ratio(lead("feed", "exec")));
    row("three faults: the fastest peer to `exec`", ratio(lead("faulty", "exec")));
    row("the same, with every message worded", ratio(lead("faulty", "worded")));
    row(
        "JSON to a checked order: databind with Blackbird to `Json.parse`",
        ratio(run.nanos("jsonOrder:blackbird") / run.nanos("jsonOrder:direct")));
  }

  private double lead(String workload, String ours) {
    return run.fastestPeer(workload) / run.nanos(workload + ":" + ours);
  }

  private double leadWhenValid(String workload) {
    return Math.min(lead(workload, "test"), lead(workload, "exec"));
  }

  private double toHandTuned(String workload) {
    return Math.max(run.nanos(workload + ":test"), run.nanos(workload + ":exec"))
        / run.nanos(workload + ":tuned");
  }

  private double mostBytes(String workload) {
    return Math.max(run.bytes(workload + ":test"), run.bytes(workload + ":exec"));
  }

  private void targets() {
    head("ratio", "target", "measured", "met");
    atMost(
        "valid order, the slower of `test` and `exec`, to hand-tuned", 1.25, toHandTuned("valid"));
    atMost(
        "valid shipment, the slower of `test` and `exec`, to hand-tuned",
        1.2,
        toHandTuned("shipment"));
    atMost(
        "valid order, classes to records",
        1.1,
        run.nanos("valid:classes") / run.nanos("valid:exec"));
    atLeast("valid order, the fastest peer to the slower of them", 15, leadWhenValid("valid"));
    atLeast("three faults, the fastest peer to `exec`", 8, lead("faulty", "exec"));
    atLeast(
        "three faults, the fastest peer to `exec` with every message worded",
        3,
        lead("faulty", "worded"));
    atLeast("first validation, the fastest peer to `exec`", 5, lead("cold", "exec"));
    atMost("prebuilt `like` to `equals`", 2, run.nanos("likePrebuilt") / run.nanos("recordEquals"));
    atLeast(
        "AssertJ to `like` built each time", 100, run.nanos("assertj") / run.nanos("likeBuilt"));
    atLeast(
        "databind and the fastest peer to `parse`",
        1,
        run.fastestPeer("databind") / run.nanos("jsonOrder:tree"));
    atMost("`Json.parse` to DSL-JSON, the worst of three documents", 1, worstAgainst("dsl"));
    atMost(
        "`Json.parse` to fastjson2, the worst of three documents", 1.5, worstAgainst("fastjson"));
    atMost(
        "bytes of `Json.parse` to those of the record, the worst of three documents",
        1.25,
        worst(
            name ->
                run.bytes(name + ":direct")
                    / run.bytes(name.equals("jsonFeed") ? "copyOfFeed" : "copyOfOrder")));
    atMost(
        "three faults, `Json.parse` to `Json.read` and `parse`",
        1.5,
        run.nanos("faultyDirect") / run.nanos("faultyTree"));
    for (Map.Entry<String, String> kind : GROWING) {
      String name = kind.getKey();
      double middle = run.nanos(name + ":100000");
      atMost(
          "ten times the elements, the worse step: " + kind.getValue(),
          12,
          Math.max(middle / run.nanos(name + ":10000"), run.nanos(name + ":1000000") / middle));
    }
    atMost(
        "javac with the processor, 200 records, to the baseline",
        0.85,
        run.nanos("javac:today") / run.nanos("javac:baseline"));
    atMost(
        "added compile time, 2,000 records to 200",
        10,
        run.nanos("compile2000:exec") / run.nanos("compile200:exec"));
    atMost(
        "added compile time to avaje's, 200 records",
        1,
        run.nanos("compile200:exec") / run.nanos("compile200:avaje"));
    atMost(
        "added compile time to avaje's, 2,000 records",
        1,
        run.nanos("compile2000:exec") / run.nanos("compile2000:avaje"));
  }

  private double worstAgainst(String peer) {
    return worst(name -> run.nanos(name + ":direct") / run.nanos(name + ":" + peer));
  }

  private static double worst(ToDoubleFunction<String> ofDocument) {
    return DOCUMENTS.stream().mapToDouble(ofDocument).max().orElseThrow();
  }

  private void json() {
    head(
        "JSON to a checked record, ns (bytes)",
        "order",
        "order, laid out and shuffled",
        "earthquake feed",
        "order with three faults");
    for (Map.Entry<String, String> peer : JsonPeers.ALL) {
      String by = ":" + peer.getKey();
      row(
          peer.getValue(),
          cell("jsonOrder" + by),
          cell("jsonPretty" + by),
          cell("jsonFeed" + by),
          cell(Map.of(":direct", "faultyDirect", ":tree", "faultyTree").getOrDefault(by, "")));
    }
    String order = whole(run.bytes("copyOfOrder"));
    row("bytes of the record itself", order, order, whole(run.bytes("copyOfFeed")), "");
  }

  private void validation() {
    head(
        "ns (bytes)",
        "valid order",
        "valid shipment",
        "three faults",
        "flat record",
        "earthquake",
        "first validation, ms");
    for (Map.Entry<String, String> peer : PEERS) {
      String by = ":" + peer.getKey();
      row(
          peer.getValue(),
          cell("valid" + by),
          cell("shipment" + by),
          cell("faulty" + by),
          cell("flat" + by),
          cell("feed" + by),
          number(run.nanos("cold" + by) / 1e6));
    }
  }

  private void atMost(String what, double target, double ratio) {
    row(
        what,
        "at most " + BigDecimal.valueOf(target).stripTrailingZeros().toPlainString(),
        ratio(ratio),
        verdict(ratio, ratio <= target));
  }

  private void atLeast(String what, double target, double ratio) {
    row(
        what,
        "at least " + BigDecimal.valueOf(target).stripTrailingZeros().toPlainString(),
        ratio(ratio),
        verdict(ratio, ratio >= target));
  }

  private static String verdict(double ratio, boolean met) {
    return Double.isNaN(ratio) ? "" : met ? "yes" : "**no**";
  }

  private void timed(String label, String name) {
    if (!Double.isNaN(run.nanos(name))) {
      row(label, withError(name), whole(run.bytes(name)));
    }
  }

  private void growth(String label, String name) {
    Stream<String> cells =
        Stream.of(10_000, 100_000, 1_000_000)
            .map(
                size ->
                    Double.isNaN(run.nanos(name + ":" + size))
                        ? ""
                        : number(run.nanos(name + ":" + size) / size)
                            + " ("
                            + whole(run.bytes(name + ":" + size) / size)
                            + ")");
    row(Stream.concat(Stream.of(label), cells).toArray(String[]::new));
  }

  private String cell(String name) {
    return Double.isNaN(run.nanos(name))
        ? ""
        : withError(name) + " (" + whole(run.bytes(name)) + ")";
  }

  private String withError(String name) {
    return number(run.nanos(name)) + " +" + whole(100 * run.error(name) / run.nanos(name)) + "%";
  }

  private String seconds(String name) {
    return number(run.nanos(name) / 1e9);
  }

  private void head(String... titles) {
    out.append('\n');
    row(titles);
    out.append("|---".repeat(titles.length)).append("|\n");
  }

  private void row(String... cells) {
    for (String cell : cells) {
      out.append(cell.isEmpty() ? "| " : "| " + cell + " ");
    }
    out.append("|\n");
  }

  static String number(double value) {
    return Double.isNaN(value)
        ? ""
        : String.format(Locale.ROOT, value < 20 ? "%.1f" : "%,.0f", value);
  }

  private static String ratio(double value) {
    return value < 10 ? String.format(Locale.ROOT, "%.2f", value) : number(value);
  }

  private static String whole(double value) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%,.0f", value);
  }
}
