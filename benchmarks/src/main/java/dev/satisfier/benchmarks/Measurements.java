package dev.satisfier.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The results of one run, by "workload:peer". One that was not made reads as NaN. */
final class Measurements {
  private final Map<String, Double> nanos = new HashMap<>();
  private final Map<String, Double> errors = new HashMap<>();
  private final Map<String, Double> bytes = new HashMap<>();
  private final Map<String, List<Double>> samples = new HashMap<>();

  void add(String name, double time, double error, double allocated) {
    nanos.put(name, time);
    errors.put(name, error);
    bytes.put(name, allocated);
  }

  /** Adds one of several times, of which the median counts. */
  void addSample(String name, double time) {
    List<Double> times = samples.computeIfAbsent(name, unused -> new ArrayList<>());
    times.add(time);
    Collections.sort(times);
    nanos.put(name, times.get(times.size() / 2));
  }

  /**
   * Adds the result of one of several JVMs. A busy host only ever slows a program, so the quickest
   * counts, and the error is how far the median lies above it.
   */
  void addFork(String name, double time, double allocated) {
    addSample(name, time);
    List<Double> times = Objects.requireNonNull(samples.get(name));
    double least = times.get(0);
    add(name, least, times.get(times.size() / 2) - least, time == least ? allocated : bytes(name));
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
