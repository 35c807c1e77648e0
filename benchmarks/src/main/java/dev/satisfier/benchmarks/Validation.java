package dev.satisfier.benchmarks;

import dev.satisfier.benchmarks.peers.Peer;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Checks one record, cycling through the instances of a workload. */
public class Validation {
  /** A peer and its instances. */
  @State(Scope.Thread)
  @SuppressWarnings("NullAway.Init")
  public abstract static class Cycle {
    Peer peer;
    private Object[] values;
    private int next;

    void load(String name, byte[][] documents, String record) {
      peer = Peer.named(name);
      values = Workloads.read(documents, peer, record);
    }

    Object next() {
      next = next + 1 == values.length ? 0 : next + 1;
      return values[next];
    }
  }

  /** Valid orders. */
  public static class Valid extends Cycle {
    @Param({"test", "exec", "classes", "tuned", "plain", "yavi", "avaje", "hibernate"})
    public String by = "";

    @Setup
    public void load() {
      load(by, Workloads.orders(false), "Order");
    }
  }

  /** Valid shipments: lists of small records, each with a fixed-width pattern. */
  public static class Shipments extends Cycle {
    @Param({"test", "exec", "tuned", "plain", "yavi", "avaje", "hibernate"})
    public String by = "";

    @Setup
    public void load() {
      load(by, Workloads.shipments(), "Shipment");
    }
  }

  /** Orders with three faults. */
  public static class Faulty extends Cycle {
    @Param({"exec", "worded", "yavi", "avaje", "hibernate"})
    public String by = "";

    @Setup
    public void load() {
      load(by, Workloads.orders(true), "Order");
    }
  }

  /** Valid flat records. */
  public static class Flat extends Cycle {
    @Param({"exec", "tuned", "yavi", "avaje", "hibernate"})
    public String by = "";

    @Setup
    public void load() {
      load(by, Workloads.flats(), "Flat");
    }
  }

  /** Real events, some of them faulty. */
  public static class Feed extends Cycle {
    @Param({"exec", "yavi", "avaje", "hibernate"})
    public String by = "";

    @Setup
    public void load() {
      load(by, Workloads.events(Path.of(System.getProperty("feed"))), "Event");
    }
  }

  @Benchmark
  public Object valid(Valid cycle) {
    return cycle.peer.checkOrder(cycle.next());
  }

  @Benchmark
  public Object shipment(Shipments cycle) {
    return cycle.peer.checkShipment(cycle.next());
  }

  @Benchmark
  public Object faulty(Faulty cycle) {
    return cycle.peer.checkOrder(cycle.next());
  }

  @Benchmark
  public Object flat(Flat cycle) {
    return cycle.peer.checkFlat(cycle.next());
  }

  @Benchmark
  public Object feed(Feed cycle) {
    return cycle.peer.checkEvent(cycle.next());
  }
}
