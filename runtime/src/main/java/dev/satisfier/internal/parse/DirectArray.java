package dev.satisfier.internal.parse;

import dev.satisfier.internal.json.JsonNumbers;
import dev.satisfier.internal.json.Scratch;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a list into an array. The usual numbers are read without a box for each. */
final class DirectArray extends DirectReader {
  private final ArrayReader reader;
  private final DirectReader element;

  /**
   * The kind of the elements, if they are numbers of a primitive type with no rule to check here.
   */
  private final DirectScalar.@Nullable Kind unboxed;

  DirectArray(ValueDecoder decoder, boolean isTested, ArrayReader reader, DirectReader element) {
    super(decoder, isTested);
    this.reader = reader;
    this.element = element;
    this.unboxed =
        element instanceof DirectScalar scalar
                && !scalar.hasRules
                && reader.element.unset() instanceof Number
            ? scalar.kind
            : null;
  }

  @Override
  Object readUsual(DirectParse parse, int first) {
    if (first != '[') {
      return UNUSUAL;
    }
    return unboxed == null
        ? reader.arrayOf(DirectCollection.elements(element, parse))
        : numbers(unboxed, parse);
  }

  private Object numbers(DirectScalar.Kind kind, DirectParse parse) {
    Scratch scratch = parse.scratch();
    int count = 0;
    for (boolean more = parse.opens(']'); more; more = parse.goesOn(']')) {
      long bits = bitsOfNext(kind, parse);
      scratch.numbers(count + 1)[count++] = bits;
    }
    long[] all = scratch.numbers(count);
    Object array = reader.create(count);
    for (int i = 0; i < count; i++) {
      switch (kind) {
        case INT -> ((int[]) array)[i] = (int) all[i];
        case LONG -> ((long[]) array)[i] = all[i];
        case FLOAT -> ((float[]) array)[i] = (float) Double.longBitsToDouble(all[i]);
        default -> ((double[]) array)[i] = Double.longBitsToDouble(all[i]);
      }
    }
    return array;
  }

  /** Returns an integer as it is, and any other number as the bits of a double. */
  private long bitsOfNext(DirectScalar.Kind kind, DirectParse parse) {
    int start = parse.startOfValue();
    if (kind == DirectScalar.Kind.INT || kind == DirectScalar.Kind.LONG) {
      long value = JsonNumbers.integer(parse);
      boolean fits =
          kind == DirectScalar.Kind.INT ? value == (int) value : value != JsonNumbers.NO_INTEGER;
      return fits ? value : boxed(start, parse).longValue();
    }
    double value =
        kind == DirectScalar.Kind.FLOAT
            ? JsonNumbers.nearestFloat(parse)
            : JsonNumbers.nearestDouble(parse);
    return Double.doubleToRawLongBits(
        Double.isNaN(value) ? boxed(start, parse).doubleValue() : value);
  }

  private Number boxed(int start, DirectParse parse) {
    parse.moveTo(start);
    return (Number) Objects.requireNonNull(element.read(parse));
  }
}
