package dev.satisfier.benchmarks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The results of one run, by "workload:peer". One that was not made reads as NaN. */
final class Measurements {
  private final Map<String, Double> nanos = new HashMap<>();
  private final Map<String, Double> errors = new HashMap<>();
  private final Map<String, Double> bytes = new HashMap<>();

  void add(String name, double time, double error, double allocated) {
    nanos.put(name, time);
    errors.put(name, error);
    bytes.put(name, allocated);
  }

  void addMedian(String name, double[] times) {
    nanos.put(name, Arrays.stream(times).sorted().skip(times.length / 2).findFirst().orElseThrow());
  }

  double nanos(String name) {
    return nanos.getOrDefault(name, Double.NaN);
  }

  double error(String name) {
    return errors.getOrDefault(name, Double.NaN);
  }

  double bytes(String name) {
    return bytes.getOrDefault(name, Double.NaN);
  }

  /** Returns the time of the quickest library beside Satisfier. */
  double fastestPeer(String workload) {
    return Stream.of("yavi", "avaje", "hibernate")
        .mapToDouble(peer -> nanos(workload + ":" + peer))
        .min()
        .orElseThrow();
  }
}
