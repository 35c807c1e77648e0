package dev.satisfier.internal.parse;

import dev.satisfier.format.Format;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a list into an array. A {@code byte[]} may also be Base64 text, as JSON writers give it.
 */
final class ArrayReader extends ValueReader {
  private final Object empty;
  final ValueDecoder element;

  ArrayReader(Object empty, ValueDecoder element) {
    this.empty = empty;
    this.element = element;
  }

  @Override
  Object read(Object input, TreeParser parser) {
    Object elements = input;
    if (empty instanceof byte[] && input instanceof CharSequence text) {
      if (!Format.BASE64.test(text)) {
        return parser.refuse(Reason.of("hasFormat.BASE64", "BASE64"), input);
      }
      elements = Base64.getDecoder().decode(text.toString());
    }
    Collection<?> nodes = parser.elementsOf(elements);
    if (nodes == null) {
      return parser.refuseRaw(Reason.type("array"), input);
    }
    return new ListFrame(nodes, element, parser) {
      @Override
      Object build(List<@Nullable Object> values, boolean complete, FaultLog log) {
        Object array = arrayOf(values);
        return complete ? array : new Incomplete(array);
      }
    };
  }

  Object arrayOf(List<@Nullable Object> values) {
    Object array = create(values.size());
    for (int i = 0; i < values.size(); i++) {
      Object value = values.get(i);
      if (value != null && !FAILED.equals(value)) {
        store(array, i, value);
      }
    }
    return array;
  }

  Object create(int size) {
    if (empty instanceof Object[] objects) {
      return Arrays.copyOf(objects, size);
    } else if (empty instanceof int[]) {
      return new int[size];
    } else if (empty instanceof long[]) {
      return new long[size];
    } else if (empty instanceof double[]) {
      return new double[size];
    } else if (empty instanceof float[]) {
      return new float[size];
    } else if (empty instanceof short[]) {
      return new short[size];
    } else if (empty instanceof byte[]) {
      return new byte[size];
    }
    return empty instanceof char[] ? new char[size] : new boolean[size];
  }

  private static void store(Object array, int i, Object value) {
    if (array instanceof Object[] objects) {
      objects[i] = value;
    } else if (array instanceof int[] ints) {
      ints[i] = (Integer) value;
    } else if (array instanceof long[] longs) {
      longs[i] = (Long) value;
    } else if (array instanceof double[] doubles) {
      doubles[i] = (Double) value;
    } else if (array instanceof float[] floats) {
      floats[i] = (Float) value;
    } else if (array instanceof short[] shorts) {
      shorts[i] = (Short) value;
    } else if (array instanceof byte[] bytes) {
      bytes[i] = (Byte) value;
    } else if (array instanceof char[] chars) {
      chars[i] = (Character) value;
    } else {
      ((boolean[]) array)[i] = (Boolean) value;
    }
  }

  @Override
  boolean mayHoldSecrets() {
    return element.reader().mayHoldSecrets();
  }

  @Override
  ValueReader filteredBy(IgnoredKeys filter) {
    return new ArrayReader(empty, element.filteredBy(filter));
  }

  @Override
  InputKind kind() {
    return empty instanceof byte[] ? InputKind.SCALAR : InputKind.LIST;
  }
}
