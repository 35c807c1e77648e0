package dev.satisfier.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.benchmarks.peers.Peer;
import dev.satisfier.benchmarks.peers.Records;
import dev.satisfier.benchmarks.peers.Records_OrderSatisfier;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Compares two equal orders that share no object. */
@State(Scope.Thread)
public class Equality {
  private final Records.Order[] expected = orders();
  private final Records.Order[] actual = orders();
  private final Records_OrderSatisfier.Expect[] prebuilt =
      Arrays.stream(expected)
          .map(Records_OrderSatisfier::like)
          .toArray(Records_OrderSatisfier.Expect[]::new);
  private int next;

  @Benchmark
  public boolean recordEquals() {
    int i = next();
    return expected[i].equals(actual[i]);
  }

  @Benchmark
  public boolean likePrebuilt() {
    int i = next();
    return prebuilt[i].test(actual[i]);
  }

  @Benchmark
  public Object likeBuilt() {
    int i = next();
    return Records_OrderSatisfier.like(expected[i]).exec(actual[i]);
  }

  @Benchmark
  public Object assertj() {
    int i = next();
    return assertThat(actual[i]).usingRecursiveComparison().isEqualTo(expected[i]);
  }

  private int next() {
    next = (next + 1) % Workloads.COUNT;
    return next;
  }

  private static Records.Order[] orders() {
    return Arrays.stream(Workloads.read(Workloads.orders(false), Peer.named("exec"), "Order"))
        .toArray(Records.Order[]::new);
  }
}
