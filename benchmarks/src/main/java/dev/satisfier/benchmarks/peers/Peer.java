package dev.satisfier.benchmarks.peers;

import dev.satisfier.Result;
import java.util.Collection;
import java.util.List;

/**
 * One way to validate. Each JVM uses only one, so the calls cost nothing. A peer sets itself up on
 * its first check and not before, which is what a cold start measures.
 */
public interface Peer {
  /** Returns the class that holds this peer's records Order, Shipment, Flat and Event. */
  default Class<?> records() {
    return Records.class;
  }

  /** Returns a valid order, made with nothing but constructors. */
  default Object anOrder() {
    Records.Line line = new Records.Line("SKU-1", 1, 100);
    return new Records.Order(
        "ORD-1",
        "a@example.com",
        1,
        new Records.Address("1 Road", "94110", "US"),
        List.of(line, line, line, line, line));
  }

  Object checkOrder(Object order);

  Object checkShipment(Object shipment);

  Object checkFlat(Object flat);

  Object checkEvent(Object event);

  /** Returns the number of faults in what a check gave. For a boolean, false counts as one. */
  default int faults(Object outcome) {
    if (outcome instanceof Boolean holds) {
      return holds ? 0 : 1;
    }
    return outcome instanceof Result result
        ? result.mismatches().size()
        : ((Collection<?>) outcome).size();
  }

  /** Makes a peer without loading any other. */
  static Peer named(String name) {
    return switch (name) {
      case "test" -> new SatisfierPeer.Test();
      case "exec" -> new SatisfierPeer();
      case "classes" -> new ClassesPeer();
      case "worded" -> new SatisfierPeer.Worded();
      case "tuned" -> new HandWrittenPeer.Tuned();
      case "plain" -> new HandWrittenPeer.Plain();
      case "yavi" -> new YaviPeer();
      case "avaje" -> new AvajePeer();
      case "hibernate" -> new HibernatePeer();
      default -> throw new IllegalArgumentException("No peer is called " + name);
    };
  }
}
