package dev.satisfier.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.benchmarks.peers.Peer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassesTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theOrderOfClassesHasTheFaultsOfTheRecords(boolean faulty) {
    assertThat(results("classes", faulty)).isEqualTo(results("exec", faulty));
  }

  private static List<String> results(String name, boolean faulty) {
    Peer peer = Peer.named(name);
    return Arrays.stream(Workloads.read(Workloads.orders(faulty), peer, "Order"))
        .map(order -> peer.checkOrder(order).toString())
        .toList();
  }
}
