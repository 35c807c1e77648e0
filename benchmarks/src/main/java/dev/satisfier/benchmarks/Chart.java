package dev.satisfier.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Draws the times for an order and a shipment as bars, in SVG. */
final class Chart {
  private static final int LABELS = 290;
  private static final int BARS = 440;
  private static final int ROW = 24;

  private final StringBuilder out = new StringBuilder();
  private int y = 8;

  private Chart() {}

  static String of(Measurements run) {
    Chart chart = new Chart();
    chart.panel("A valid order, in ns", "valid", 1, run);
    chart.panel("A valid shipment, in ns", "shipment", 1, run);
    chart.panel("An order with three faults, in ns", "faulty", 1, run);
    chart.panel("The first validation in a new JVM, in ms", "cold", 1e6, run);
    chart.panel("JSON to a checked order, in ns", "jsonOrder", 1, run);
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='13'>
        <rect width='100%%' height='100%%' fill='white'/>
        %s</svg>
        """,
        LABELS + BARS + 70,
        chart.y,
        chart.out);
  }

  private void panel(String title, String workload, double unit, Measurements run) {
    List<Map.Entry<String, String>> peers =
        Stream.concat(Tables.PEERS.stream(), JsonPeers.ALL.stream())
            .filter(peer -> !Double.isNaN(run.nanos(workload + ":" + peer.getKey())))
            .toList();
    double longest =
        peers.stream()
            .mapToDouble(peer -> run.nanos(workload + ":" + peer.getKey()))
            .max()
            .orElse(1);
    line("<text x='10' y='%d' font-weight='bold'>%s</text>", y + 16, title);
    y += ROW;
    for (Map.Entry<String, String> peer : peers) {
      double time = run.nanos(workload + ":" + peer.getKey());
      long width = Math.max(1, Math.round(BARS * time / longest));
      String label = peer.getValue().replace("`", "");
      String colour =
          label.startsWith("Satisfier") || label.startsWith("Json.") ? "#0b6bcb" : "#9aa4ae";
      line("<text x='%d' y='%d' text-anchor='end'>%s</text>", LABELS - 8, y + 15, label);
      line("<rect x='%d' y='%d' width='%d' height='16' fill='%s'/>", LABELS, y + 3, width, colour);
      line("<text x='%d' y='%d'>%s</text>", LABELS + width + 6, y + 15, Tables.number(time / unit));
      y += ROW;
    }
    y += ROW / 2;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void line(String format, Object... arguments) {
    out.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
