package dev.satisfier.benchmarks;

import dev.satisfier.benchmarks.peers.Records;
import dev.satisfier.benchmarks.peers.Records_BatchSatisfier;
import dev.satisfier.benchmarks.peers.Records_IdsSatisfier;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** How time and memory grow with the length of a list. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Growth {
  @Param({"10000", "100000", "1000000"})
  public int by;

  private Records.Batch batch;
  private Records.Batch copy;
  private Records.Ids ids;
  private Object tree;

  @Setup
  public void load() {
    batch = batch();
    copy = batch();
    ids = new Records.Ids(IntStream.range(0, by).map(i -> i * 7919).boxed().toList());
    tree =
        Map.of(
            "lines",
            batch().lines().stream()
                .map(
                    line ->
                        Map.of(
                            "sku", line.sku(), "quantity", line.quantity(), "cents", line.cents()))
                .toList());
  }

  @Benchmark
  public Object exec() {
    return Records_BatchSatisfier.exec(batch);
  }

  /** A loop with the same conditions, which shows what the memory's own speed does to the ratio. */
  @Benchmark
  public boolean loop() {
    for (Records.Line line : batch.lines()) {
      if (!line.sku().startsWith("SKU-")
          || line.quantity() < 1
          || line.quantity() > 100
          || line.cents() < 0
          || line.cents() > 1_000_000) {
        return false;
      }
    }
    return true;
  }

  @Benchmark
  public Object like() {
    return Records_BatchSatisfier.like(copy).exec(batch);
  }

  @Benchmark
  public Object parse() {
    return Records_BatchSatisfier.parse(tree).value();
  }

  @Benchmark
  public Object unique() {
    return Records_IdsSatisfier.exec(ids);
  }

  private Records.Batch batch() {
    return new Records.Batch(
        IntStream.range(0, by)
            .mapToObj(i -> new Records.Line("SKU-" + (1_000_000 + i), 1 + i % 100, 500))
            .toList());
  }
}
