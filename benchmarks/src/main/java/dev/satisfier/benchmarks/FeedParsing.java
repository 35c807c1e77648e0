package dev.satisfier.benchmarks;

import dev.satisfier.benchmarks.peers.Records;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From the bytes of a whole feed of earthquakes to a checked record. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class FeedParsing {
  private byte[] document;
  private Records.Feed feed;

  /** One of the {@link JsonPeers}. */
  @State(Scope.Thread)
  @SuppressWarnings("NullAway.Init")
  public static class Reading {
    @Param({"direct", "tree", "fastjson", "dsl", "blackbird"})
    public String by = "";

    Function<byte[], Records.Feed> reader;

    @Setup
    public void load() {
      reader = JsonPeers.ofFeeds(by);
    }
  }

  @Setup
  public void load() throws IOException {
    document = Files.readAllBytes(Path.of(System.getProperty("feed")));
    feed = JsonPeers.ofFeeds("direct").apply(document);
  }

  @Benchmark
  public Object jsonFeed(Reading reading) {
    return reading.reader.apply(document);
  }

  @Benchmark
  public Object copyOfFeed() {
    return Copies.of(feed);
  }
}
