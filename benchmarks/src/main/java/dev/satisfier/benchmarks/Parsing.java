package dev.satisfier.benchmarks;

import dev.satisfier.benchmarks.peers.Peer;
import dev.satisfier.benchmarks.peers.Records;
import dev.satisfier.benchmarks.peers.Records_OrderSatisfier;
import dev.satisfier.json.Json;
import java.util.Arrays;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import tools.jackson.databind.ObjectReader;

/** From the bytes of JSON to a checked record. */
@State(Scope.Thread)
public class Parsing {
  private final byte[][] documents = Workloads.orders(false);
  private final byte[][] pretty = Workloads.prettyOrders();
  private final byte[][] faulty = Workloads.orders(true);
  private int next;

  /** One of the {@link JsonPeers}. */
  @State(Scope.Thread)
  @SuppressWarnings("NullAway.Init")
  public static class Reading {
    @Param({"direct", "tree", "fastjson", "dsl", "blackbird"})
    public String by = "";

    Function<byte[], Records.Order> reader;

    @Setup
    public void load() {
      reader = JsonPeers.ofOrders(by);
    }
  }

  /** Jackson's reader, and the peer that checks what it gives. */
  @State(Scope.Thread)
  @SuppressWarnings("NullAway.Init")
  public static class Binding {
    @Param({"exec", "yavi", "avaje", "hibernate"})
    public String by = "";

    Peer peer;
    ObjectReader reader;

    @Setup
    public void load() {
      peer = Peer.named(by);
      reader = Workloads.MAPPER.readerFor(Workloads.typeOf(peer, "Order"));
    }
  }

  /** The orders, already read. */
  @State(Scope.Thread)
  public static class Orders {
    final Records.Order[] all =
        Arrays.stream(Workloads.orders(false))
            .map(JsonPeers.ofOrders("direct"))
            .toArray(Records.Order[]::new);
  }

  @Benchmark
  public Object jsonOrder(Reading reading) {
    return reading.reader.apply(documents[next()]);
  }

  @Benchmark
  public Object jsonPretty(Reading reading) {
    return reading.reader.apply(pretty[next()]);
  }

  @Benchmark
  public Object faultyDirect() {
    return Json.parse(faulty[next()], Records_OrderSatisfier.parser());
  }

  @Benchmark
  public Object faultyTree() {
    return Records_OrderSatisfier.parse(Json.read(faulty[next()]));
  }

  @Benchmark
  public Object copyOfOrder(Orders orders) {
    return Copies.of(orders.all[next()]);
  }

  @Benchmark
  public Object databind(Binding binding) {
    return binding.peer.checkOrder(binding.reader.readValue(documents[next()]));
  }

  private int next() {
    next = (next + 1) % Workloads.COUNT;
    return next;
  }
}
