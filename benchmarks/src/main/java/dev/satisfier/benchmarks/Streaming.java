package dev.satisfier.benchmarks;

import dev.satisfier.benchmarks.peers.Records;
import dev.satisfier.benchmarks.peers.Records_LineSatisfier;
import dev.satisfier.data.Parsed;
import dev.satisfier.json.Json;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** How the time of a stream of records grows with its length. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Streaming {
  @Param({"10000", "100000", "1000000"})
  public int by;

  private byte[] lines;
  private byte[] array;

  @Setup
  public void load() {
    List<String> all =
        IntStream.range(0, by)
            .mapToObj(
                i ->
                    "{\"sku\":\"SKU-"
                        + (1_000_000 + i)
                        + "\",\"quantity\":"
                        + (1 + i % 100)
                        + ",\"cents\":500}")
            .toList();
    lines = String.join("\n", all).getBytes(StandardCharsets.UTF_8);
    array = ("[" + String.join(",\n", all) + "]").getBytes(StandardCharsets.UTF_8);
  }

  @Benchmark
  public long lines() {
    return sum(Json.lines(new ByteArrayInputStream(lines), Records_LineSatisfier.parser()));
  }

  @Benchmark
  public long elements() {
    return sum(Json.elements(new ByteArrayInputStream(array), Records_LineSatisfier.parser()));
  }

  private static long sum(Stream<Parsed<Records.Line>> stream) {
    return stream.mapToLong(line -> line.value().quantity()).sum();
  }
}
