package dev.satisfier.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.satisfier.UnsatisfiedException;
import dev.satisfier.benchmarks.peers.Records;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonPeersTest {
  @Test
  void allReadTheSameOrdersAndRefuseAFaultyOne() {
    List<Records.Order> expected =
        Arrays.stream(Workloads.orders(false)).map(JsonPeers.ofOrders("tree")).toList();
    for (Map.Entry<String, String> peer : JsonPeers.ALL) {
      var reader = JsonPeers.ofOrders(peer.getKey());

      assertThat(Arrays.stream(Workloads.orders(false)).map(reader).toList()).isEqualTo(expected);
      assertThat(Arrays.stream(Workloads.prettyOrders()).map(reader).toList()).isEqualTo(expected);
      assertThatThrownBy(() -> reader.apply(Workloads.orders(true)[0]))
          .isInstanceOf(UnsatisfiedException.class);
    }
  }

  @Test
  void allReadTheSameFeed() {
    byte[] feed =
        """
        {"type":"x","features":[{"id":"a","geometry":{"type":"Point","coordinates":[-1.5,2,3.25]},"properties":{"mag":2,
        "place":"b","time":1517966773840,"tz":-480,"url":"https://earthquake.usgs.gov/a","felt":null,"status":"c","rms":0.35,
        "gap":null,"type":"d"}}]}"""
            .getBytes(StandardCharsets.UTF_8);
    for (Map.Entry<String, String> peer : JsonPeers.ALL) {
      assertThat(JsonPeers.ofFeeds(peer.getKey()).apply(feed))
          .usingRecursiveComparison()
          .isEqualTo(JsonPeers.ofFeeds("tree").apply(feed));
    }
  }
}
