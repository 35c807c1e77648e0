package dev.satisfier.benchmarks;

import dev.satisfier.benchmarks.peers.Peer;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Times the first validation in a new JVM, the validator's set-up included. */
public final class ColdStart {

  private ColdStart() {}

  /** Prints the nanoseconds that the named peer takes. */
  public static void main(String[] args) {
    Peer peer = Peer.named(args[0]);
    Object order = peer.anOrder();
    long start = System.nanoTime();
    Object outcome = peer.checkOrder(order);
    long elapsed = System.nanoTime() - start;
    if (peer.faults(outcome) != 0) {
      throw new AssertionError("The order is valid");
    }
    System.out.println(elapsed);
  }

  /** Gives each peer only its own jars, since opening the others' would be charged to it. */
  static void measure(int runs, Measurements into) throws IOException, InterruptedException {
    Map<String, String> jars = new LinkedHashMap<>();
    Stream.of("test", "exec", "tuned", "plain")
        .forEach(peer -> jars.put(peer, "satisfier-runtime"));
    jars.put("yavi", "yavi|satisfier-runtime");
    jars.put(
        "avaje",
        "avaje-validator-\\d|avaje-validator-constraints|applog|jspecify|satisfier-runtime");
    jars.put("hibernate", "hibernate|jakarta|jboss|classmate|satisfier-runtime");
    // The peers take turns, so that a slow spell of the machine falls on all of them.
    for (int i = 0; i < runs; i++) {
      for (Map.Entry<String, String> peer : jars.entrySet()) {
        String classPath = Tools.classPath("classes$|" + peer.getValue());
        List<String> output =
            Tools.run("java", "-cp", classPath, ColdStart.class.getName(), peer.getKey())
                .lines()
                .toList();
        into.addSample("cold:" + peer.getKey(), Double.parseDouble(output.get(output.size() - 1)));
      }
    }
  }
}
