package dev.satisfier.benchmarks;

import dev.satisfier.benchmarks.peers.Peer;
import dev.satisfier.benchmarks.peers.Records_OrderSatisfier;
import dev.satisfier.json.Json;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import tools.jackson.databind.ObjectReader;

/** From the bytes of a valid order to a checked record. */
@State(Scope.Thread)
public class Parsing {
  private final byte[][] documents = Workloads.orders(false);
  private int next;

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

  @Benchmark
  public Object parse() {
    return Records_OrderSatisfier.parse(Json.read(next())).value();
  }

  @Benchmark
  public Object databind(Binding binding) {
    return binding.peer.checkOrder(binding.reader.readValue(next()));
  }

  private byte[] next() {
    next = (next + 1) % documents.length;
    return documents[next];
  }
}
