package dev.satisfier.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Nothing of a document outlives its reading. */
class JsonMemoryTest {
  private static final int DOCUMENTS = 5_000;

  @Test
  void documentsWithLongKeysOfTheirOwnFitASmallHeap() throws Exception {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                LongKeys.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(jvm.getInputStream().readAllBytes(), ISO_8859_1);

    assertThat(output.lines())
        .containsSubsequence("read 5000", "refused 5000", "lines 5000", "elements 5000");
  }

  @Test
  void aKeyIsNotKeptOnceItsTreeIsDropped() {
    WeakReference<Object> key = new WeakReference<>(firstKey(Json.read("{\"a session's id\":1}")));

    System.gc();

    assertThat(key.get()).isNull();
  }

  @Test
  void theObjectsOfALargeValueShareTheirKeys() {
    List<?> rows = (List<?>) Json.read("[" + "{\"id\":1},".repeat(999) + "{\"id\":1}]");

    assertThat(firstKey(rows.get(999))).isSameAs(firstKey(rows.get(500)));
  }

  private static Object firstKey(Object object) {
    return ((Map<?, ?>) object).keySet().iterator().next();
  }

  /** Reads 100 MB of keys in each way, and prints how many documents that was. */
  static final class LongKeys {
    private LongKeys() {}

    public static void main(String[] args) {
      int read = 0;
      int refused = 0;
      for (int i = 0; i < DOCUMENTS; i++) {
        read += ((Map<?, ?>) Json.read(document(i))).size();
        try {
          Json.read((document(-i) + "]").getBytes(UTF_8));
        } catch (JsonException expected) {
          refused++;
        }
      }
      System.out.println("read " + read);
      System.out.println("refused " + refused);
      System.out.println("lines " + Json.lines(joined(i -> document(i) + "\n")).count());
      InputStream array =
          joined(i -> (i == 0 ? "[" : ",") + document(i) + (i == DOCUMENTS - 1 ? "]" : ""));
      System.out.println("elements " + Json.elements(array).count());
    }

    private static String document(int number) {
      return "{\"" + number + "k".repeat(20_000) + "\":1}";
    }

    @SuppressWarnings("JdkObsolete")
    private static InputStream joined(IntFunction<String> part) {
      return new SequenceInputStream(
          new Enumeration<InputStream>() {
            private int next;

            @Override
            public boolean hasMoreElements() {
              return next < DOCUMENTS;
            }

            @Override
            public InputStream nextElement() {
              return new ByteArrayInputStream(part.apply(next++).getBytes(UTF_8));
            }
          });
    }
  }
}
