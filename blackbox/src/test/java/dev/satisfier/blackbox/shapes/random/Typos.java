package dev.satisfier.blackbox.shapes.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Makes one mistake in an input tree: a misspelt key, or a node of the wrong kind. */
final class Typos {
  private Typos() {}

  static Object in(Object tree, Random random) {
    if (tree instanceof Map<?, ?> map && !map.isEmpty() && random.nextInt(8) > 0) {
      Map<Object, Object> spoilt = new LinkedHashMap<>(map);
      Object key = List.copyOf(map.keySet()).get(random.nextInt(map.size()));
      if (random.nextInt(3) == 0) {
        spoilt.put(key + "s", spoilt.remove(key));
      } else {
        spoilt.put(key, in(map.get(key), random));
      }
      return spoilt;
    } else if (tree instanceof List<?> list && !list.isEmpty() && random.nextInt(8) > 0) {
      List<Object> spoilt = new ArrayList<>(list);
      int index = random.nextInt(list.size());
      spoilt.set(index, in(list.get(index), random));
      return spoilt;
    } else if (tree instanceof Number) {
      return tree.toString();
    }
    return tree instanceof List<?>
        ? Collections.singletonMap("items", tree)
        : Collections.singletonList(tree);
  }
}
