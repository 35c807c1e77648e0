package dev.satisfier.internal.value;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Queue;
import java.util.RandomAccess;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** Sees arrays as lists, without copying them and without reflection. */
public final class Sequences {
  private Sequences() {}

  public static boolean isArray(Object value) {
    return length(value) >= 0;
  }

  /**
   * Returns whether a value is a collection whose order means nothing, such as a multiset, a
   * priority queue or the values of a hash map. Only the JDK's collections can be trusted to say so
   * themselves: Guava's immutable multiset claims an order that its {@code equals} ignores.
   */
  public static boolean hasNoOrder(Object value) {
    if (value instanceof List || !(value instanceof Collection<?> collection)) {
      return false;
    }
    return value.getClass().getName().startsWith("java.")
        ? !collection.spliterator().hasCharacteristics(Spliterator.ORDERED)
        : !(value instanceof Queue);
  }

  /** Returns the elements of a collection or an array, or null for anything else. */
  public static @Nullable Collection<?> elementsOf(@Nullable Object value) {
    if (value instanceof Collection<?> collection) {
      return collection;
    }
    return value != null && isArray(value) ? view(value, 1) : null;
  }

  /** Returns the elements as a list that is quick to index, copying them only if it must. */
  public static List<?> indexed(Collection<?> elements) {
    return elements instanceof List<?> list && list instanceof RandomAccess
        ? list
        : new ArrayList<>(elements);
  }

  /** Sees the first {@code dimensions} levels of an array as lists. */
  public static List<?> view(Object array, int dimensions) {
    return new View(array, dimensions);
  }

  private static int length(Object array) {
    if (array instanceof Object[] values) {
      return values.length;
    } else if (array instanceof int[] values) {
      return values.length;
    } else if (array instanceof long[] values) {
      return values.length;
    } else if (array instanceof double[] values) {
      return values.length;
    } else if (array instanceof float[] values) {
      return values.length;
    } else if (array instanceof short[] values) {
      return values.length;
    } else if (array instanceof byte[] values) {
      return values.length;
    } else if (array instanceof char[] values) {
      return values.length;
    }
    return array instanceof boolean[] values ? values.length : -1;
  }

  private static final class View extends AbstractList<@Nullable Object> implements RandomAccess {
    private final Object array;
    private final int dimensions;
    private final int size;

    View(Object array, int dimensions) {
      this.array = array;
      this.dimensions = dimensions;
      this.size = length(array);
    }

    @Override
    public @Nullable Object get(int i) {
      if (array instanceof Object[] values) {
        return dimensions > 1 && values[i] != null ? view(values[i], dimensions - 1) : values[i];
      } else if (array instanceof int[] values) {
        return values[i];
      } else if (array instanceof long[] values) {
        return values[i];
      } else if (array instanceof double[] values) {
        return values[i];
      } else if (array instanceof float[] values) {
        return values[i];
      } else if (array instanceof short[] values) {
        return values[i];
      } else if (array instanceof byte[] values) {
        return values[i];
      } else if (array instanceof char[] values) {
        return values[i];
      }
      return ((boolean[]) array)[i];
    }

    @Override
    public int size() {
      return size;
    }
  }
}
