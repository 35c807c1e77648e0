package dev.satisfier.internal.compare;

import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Kind;
import dev.satisfier.internal.Numbers;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A hash key that deeply equal values share. Its cost is bounded, for cycles too. */
public final class Fingerprint {
  // The containers that one fingerprint may open. Each shares what it has among its parts.
  private static final int BUDGET = 4096;
  private static final int MAX_DEPTH = 32;

  private Fingerprint() {}

  /** Returns a key that is exact for a value without parts, and a hash for any other. */
  public static @Nullable Object of(@Nullable Object value, Catalog catalog) {
    Kind kind = Kind.of(value, catalog);
    if (value == null || kind.hasParts()) {
      return value == null ? null : hash(value, catalog, BUDGET, 0);
    }
    return switch (kind) {
      case TEXT -> value.toString();
      case NUMBER -> Numbers.canonical((Number) value);
      case BYTES -> ByteBuffer.wrap((byte[]) value);
      default -> value;
    };
  }

  private static long hash(@Nullable Object value, Catalog catalog, int budget, int depth) {
    Kind kind = Kind.of(value, catalog);
    if (value == null || !kind.hasParts()) {
      return mix(
          kind == Kind.TEXT
              ? textHash(String.valueOf(value))
              : Objects.hashCode(of(value, catalog)));
    }
    if (budget == 0 || depth == MAX_DEPTH) {
      return 1;
    }
    Collection<?> parts = kind.parts(value, catalog);
    int containers = 0;
    for (Object part : parts) {
      containers += Kind.of(part, catalog).hasParts() ? 1 : 0;
    }
    int share = (budget - 1) / Math.max(1, containers);
    // The parts of a set, and the key and value pairs of a map, count in any order.
    int group = kind == Kind.SET ? 1 : kind == Kind.MAP ? 2 : parts.size();
    long sum = parts.size();
    long running = 0;
    int count = 0;
    for (Object part : parts) {
      running = mix(running + hash(part, catalog, share, depth + 1));
      if (++count % group == 0) {
        sum += running;
        running = 0;
      }
    }
    return mix(sum);
  }

  /** Texts with one {@code hashCode} are easy to make, and would all land in one bucket. */
  private static long textHash(String text) {
    long hash = 0;
    for (int i = 0; i < text.length(); i++) {
      hash = mix(hash + text.charAt(i));
    }
    return hash;
  }

  private static long mix(long value) {
    long mixed = (value + 1) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }
}
