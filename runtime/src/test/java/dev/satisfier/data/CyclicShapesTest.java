package dev.satisfier.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;

/** Compares the walk, on random graphs, with the largest relation that the rules allow. */
class CyclicShapesTest {
  private static final int NODES = 6;

  @Test
  void anExampleWithCyclesAndAlternativesGivesTheRightVerdict() {
    Random random = new Random(7);
    int[] verdicts = new int[2];
    for (int round = 0; round < 1500; round++) {
      List<Object> graph = graph(random);
      boolean[][] fits = solve(graph);
      for (int example = 0; example < NODES; example++) {
        var shape = Shapes.shapeOf(graph.get(example));
        for (int actual = 0; actual < NODES; actual++) {
          assertThat(shape.test(graph.get(actual)))
              .as("round %d", round)
              .isEqualTo(fits[example][actual]);
          verdicts[fits[example][actual] ? 1 : 0] += example == actual ? 0 : 1;
          if (round % 20 == 0) {
            assertThat(Trees.exec(shape, graph.get(actual)).ok()).isEqualTo(fits[example][actual]);
          }
        }
      }
    }
    assertThat(Math.min(verdicts[0], verdicts[1])).isGreaterThan(1000);
  }

  /** Returns maps and lists that hold each other, and then a number. */
  private static List<Object> graph(Random random) {
    List<Object> graph = new ArrayList<>();
    List<Runnable> fills = new ArrayList<>();
    for (int i = 0; i < NODES; i++) {
      if (random.nextInt(3) == 0) {
        Map<String, Object> map = new HashMap<>();
        fills.add(
            () -> List.of("a", "b").forEach(k -> map.put(k, graph.get(random.nextInt(NODES + 1)))));
        graph.add(map);
      } else {
        List<Object> list = new ArrayList<>();
        fills.add(
            () ->
                random.ints(random.nextInt(4), 0, NODES + 1).forEach(n -> list.add(graph.get(n))));
        graph.add(list);
      }
    }
    graph.add(1);
    fills.forEach(Runnable::run);
    return graph;
  }

  /** Takes every pair as fitting, and strikes pairs out until nothing changes. */
  private static boolean[][] solve(List<Object> graph) {
    int size = graph.size();
    IdentityHashMap<Object, Integer> index = new IdentityHashMap<>();
    boolean[][] fits = new boolean[size][size];
    for (int i = 0; i < size; i++) {
      index.put(graph.get(i), i);
      Arrays.fill(fits[i], true);
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int e = 0; e < size; e++) {
        for (int a = 0; a < size; a++) {
          if (fits[e][a]
              && !fits(graph.get(e), graph.get(a), (x, y) -> fits[index.get(x)][index.get(y)])) {
            fits[e][a] = false;
            changed = true;
          }
        }
      }
    }
    return fits;
  }

  private static boolean fits(Object example, Object actual, BiPredicate<Object, Object> parts) {
    if (example instanceof Map<?, ?> wanted && actual instanceof Map<?, ?> found) {
      return wanted.keySet().stream().allMatch(key -> parts.test(wanted.get(key), found.get(key)));
    }
    if (example instanceof List<?> wanted && actual instanceof List<?> found) {
      return wanted.isEmpty()
          || found.stream().allMatch(a -> wanted.stream().anyMatch(e -> parts.test(e, a)));
    }
    return example instanceof Number && actual instanceof Number;
  }
}
