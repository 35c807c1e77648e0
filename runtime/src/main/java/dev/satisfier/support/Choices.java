package dev.satisfier.support;

import dev.satisfier.internal.value.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Long lists of choices, as sorted arrays. They arrive packed into a few texts, since a class file
 * has no room for thousands of expressions.
 */
public final class Choices {
  private Choices() {}

  /** Unpacks items that are each written as a length, a colon and the text. */
  public static String[] texts(String... chunks) {
    String packed = String.join("", chunks);
    List<String> items = new ArrayList<>();
    for (int at = 0; at < packed.length(); ) {
      int start = packed.indexOf(':', at) + 1;
      at = start + Integer.parseInt(packed, at, start - 1, 10);
      items.add(packed.substring(start, at));
    }
    return items.stream().sorted().toArray(String[]::new);
  }

  /** Unpacks integers. */
  public static long[] longs(String... chunks) {
    return Arrays.stream(texts(chunks)).mapToLong(Long::parseLong).sorted().toArray();
  }

  /** Unpacks doubles, or floats that were widened. */
  public static double[] doubles(String... chunks) {
    return Arrays.stream(texts(chunks)).mapToDouble(Double::parseDouble).sorted().toArray();
  }

  /** Unpacks numbers of any size. */
  public static BigDecimal[] decimals(String... chunks) {
    return Arrays.stream(texts(chunks)).map(BigDecimal::new).sorted().toArray(BigDecimal[]::new);
  }

  /** Returns whether the text is among the choices. */
  public static boolean has(String[] choices, CharSequence value) {
    return Arrays.binarySearch(choices, value, CharSequence::compare) >= 0;
  }

  /** Returns whether the integer is among the choices. */
  public static boolean has(long[] choices, long value) {
    return Arrays.binarySearch(choices, value) >= 0;
  }

  /** Returns whether the number is among the choices, where -0.0 is 0. */
  public static boolean has(double[] choices, double value) {
    return Arrays.binarySearch(choices, value + 0.0) >= 0;
  }

  /** Returns whether the number is among the choices, by value. */
  public static boolean has(BigDecimal[] choices, Number value) {
    return Numbers.isFinite(value) && Arrays.binarySearch(choices, Numbers.decimal(value)) >= 0;
  }
}
