package dev.satisfier.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.satisfier.benchmarks.peers.Peer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The peers are timed on the same work: each gives the same verdicts, and finds as many faults. */
@ParameterizedClass
@ValueSource(strings = {"test", "exec", "worded", "tuned", "plain", "yavi", "avaje", "hibernate"})
class AgreementTest {
  private final Peer peer;
  private final boolean counts;

  AgreementTest(String name) {
    peer = Peer.named(name);
    counts = !Set.of("test", "tuned", "plain").contains(name);
  }

  @Test
  void acceptsTheValidWorkloads() {
    assertThat(faults(Workloads.orders(false), "Order", peer::checkOrder)).containsOnly(0);
    assertThat(faults(Workloads.shipments(), "Shipment", peer::checkShipment)).containsOnly(0);
    assertThat(faults(Workloads.flats(), "Flat", peer::checkFlat)).containsOnly(0);
    assertThat(peer.faults(peer.checkOrder(peer.anOrder()))).isZero();
  }

  @Test
  void findsTheThreeFaults() {
    assertThat(faults(Workloads.orders(true), "Order", peer::checkOrder))
        .containsOnly(counts ? 3 : 1);
  }

  @Test
  void enforcesEachRuleOfAnOrder() {
    String valid = new String(Workloads.orders(false)[0], StandardCharsets.UTF_8);
    byte[][] broken =
        Stream.of(
                "id:\"XYZ-12\"",
                "id:\"ORD-\"",
                "id:null",
                "email:\"a.example.com\"",
                "email:null",
                "priority:0",
                "street:\" \"",
                "zip:\"1234\"",
                "zip:null",
                "country:\"IT\"",
                "sku:\"X\"",
                "quantity:101",
                "cents:-1")
            .map(change -> change.split(":", 2))
            .map(
                change ->
                    valid
                        .replaceFirst(
                            "\"" + change[0] + "\":[^,}]*", "\"" + change[0] + "\":" + change[1])
                        .getBytes(StandardCharsets.UTF_8))
            .toArray(byte[][]::new);
    assertThat(faults(broken, "Order", peer::checkOrder)).containsOnly(1);
  }

  @Test
  void enforcesEachRuleOfAShipment() {
    Stream<String> codes =
        Stream.of(
                "",
                "ABC-123",
                "ABC-12345",
                "@BC-1234",
                "A[C-1234",
                "ABc-1234",
                "ABC_1234",
                "ABC-/234",
                "ABC-1:34",
                "ABC-12x4",
                "ABC-123\u0664")
            .map(code -> "{'code':'" + code + "','items':1}");
    Stream<String> others =
        Stream.of(
            "{'code':null,'items':1}",
            "{'code':'ABC-1234','items':0}",
            "{'code':'ABC-1234','items':101}");
    byte[][] broken =
        Stream.concat(codes, others)
            .map(parcel -> "{'parcels':[{'code':'AZA-0909','items':100}," + parcel + "]}")
            .map(json -> json.replace('\'', '"').getBytes(StandardCharsets.UTF_8))
            .toArray(byte[][]::new);
    assertThat(faults(broken, "Shipment", peer::checkShipment)).containsOnly(1);
  }

  @Test
  void findsTheKnownFaultsInTheEarthquakeFeed() {
    Path feed =
        Path.of(System.getProperty("project.root"), "..", "shared", "data", "earthquakes.json");
    assumeTrue(Files.exists(feed), "the USGS data is not beside the project");
    int[] faults = faults(Workloads.events(feed), "Event", peer::checkEvent);
    assertThat(Arrays.stream(faults).filter(count -> count > 0)).hasSize(334);
    assertThat(Arrays.stream(faults).sum()).isEqualTo(counts ? 377 : 334);
  }

  private int[] faults(byte[][] documents, String record, UnaryOperator<Object> check) {
    return Arrays.stream(Workloads.read(documents, peer, record))
        .map(check)
        .mapToInt(peer::faults)
        .toArray();
  }
}
