package dev.satisfier.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EncodingsTest {
  @Test
  void validUtf8IsWhatTheJdkDecodesUnchanged() {
    byte[] edges = HexFormat.of().parseHex("7f808f909fa0bfc0c1c2dfe0e1ecedeeeff0f1f3f4f5ff");
    int n = edges.length;
    Random random = new Random(1);
    List<String> disagreements = new ArrayList<>();
    for (int choice = 0; choice < n * n * n * n; choice++) {
      byte[] whole = new byte[24];
      int start = random.nextInt(10);
      for (int i = 0, rest = choice; i < 4; i++, rest /= n) {
        whole[start + i] = edges[rest % n];
      }
      for (int length : new int[] {start + 1 + random.nextInt(4), whole.length}) {
        byte[] bytes = Arrays.copyOf(whole, length);
        boolean valid = Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
        if (Encodings.isValidUtf8(bytes) != valid) {
          disagreements.add(HexFormat.of().formatHex(bytes));
        }
      }
    }
    assertThat(disagreements).isEmpty();
  }
}
