package dev.satisfier.blackbox.shapes.random;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** The types without parts, and their values. */
final class Scalars {
  static final Type.Scalar TEXT =
      scalar(
          String.class,
          "",
          " ",
          "\u00a0",
          "a",
          "az",
          "amz",
          "amz",
          "ammz",
          "ammmmmz",
          "b",
          "a\"m\nz",
          "😀😀😀",
          "a😀mz");
  static final Type.Scalar INTEGER =
      scalar(Integer.class, -3, -2, -1, 0, 1, 2, 3, 4, 5, Integer.MAX_VALUE);
  static final Type.Scalar DAY = new Type.Scalar(DayOfWeek.class, List.of(DayOfWeek.values()));
  static final Type.Scalar DOUBLE =
      scalar(
          Double.class,
          -2.0,
          -0.0,
          0.0,
          0.3,
          1.0,
          3.0,
          4.000000000000001,
          Double.NaN,
          Double.NEGATIVE_INFINITY);
  static final Type.Scalar LONG =
      scalar(Long.class, -1L, 0L, 1L, 2L, 3L, 5L, (1L << 32) + 2, Long.MIN_VALUE);
  static final Type.Scalar DECIMAL =
      new Type.Scalar(
          BigDecimal.class,
          Stream.of("-1", "1", "1.00", "2.5", "3.0", "5.0000000000000000000001")
              .map(BigDecimal::new)
              .toList());
  static final Type.Scalar INT = new Type.Scalar(int.class, INTEGER.values());

  /** Stands for a type that nobody has written. It has no values, and only a wildcard names it. */
  static final Type.Scalar UNWRITTEN = scalar(Void.class);

  static final List<Type.Scalar> KEYS = List.of(TEXT, TEXT, INTEGER, DAY);
  static final List<Type.Scalar> OBJECTS =
      List.of(
          TEXT,
          TEXT,
          TEXT,
          INTEGER,
          DAY,
          DOUBLE,
          LONG,
          scalar(Character.class, 'a', '"'),
          scalar(
              BigInteger.class,
              BigInteger.ONE,
              BigInteger.TWO,
              BigInteger.valueOf(3),
              BigInteger.TEN.pow(30)),
          DECIMAL,
          new Type.Scalar(
              LocalDate.class,
              Stream.of("2019-12-31", "2020-01-01", "2020-01-02").map(LocalDate::parse).toList()));
  static final List<Type.Scalar> PRIMITIVES =
      List.of(
          INT,
          new Type.Scalar(long.class, LONG.values()),
          new Type.Scalar(double.class, DOUBLE.values()),
          scalar(float.class, -1f, 0.3f, 1f, 3f, 5f, Float.NaN),
          scalar(byte.class, (byte) -128, (byte) 1, (byte) 2, (byte) 3),
          scalar(short.class, (short) -2, (short) 1, (short) 2, (short) 3, Short.MAX_VALUE),
          scalar(boolean.class, true, false));

  private Scalars() {}

  /** Returns the values to draw for a secret, where the type has any that can be recognized. */
  static List<?> secretsOf(Type.Scalar type) {
    if (type.equals(TEXT)) {
      return List.of("qx", "aqx", "aqxz", "aqxmz", "amqxz", "a qx, at length");
    }
    return type.type() == int.class || type.equals(INTEGER) ? List.of(73914, -73914) : List.of();
  }

  /** Each secret value has one of two marks, which are in no other value, name or message. */
  static boolean showsSecret(String text) {
    return text.contains("qx") || text.contains("73914");
  }

  private static Type.Scalar scalar(Class<?> type, Object... values) {
    return new Type.Scalar(type, List.of(values));
  }
}
