package dev.satisfier.internal.compare;

import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.Sequences;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.ValueKind;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A hash key that deeply equal values share. Its cost is bounded, for cycles too. */
public final class Fingerprint {
  // How many containers one fingerprint may look into. A container divides its budget among its
  // parts.
  private static final int BUDGET = 4096;
  private static final int MAX_DEPTH = 32;

  // Whoever sends the values must not be able to work out which of them collide.
  private static final long SEED = new SplittableRandom().nextLong();

  private Fingerprint() {}

  /**
   * Returns a key for a {@code HashMap}: the value itself where that is safe, or else a hash. The
   * order of a list does not count, since a list may equal a collection that has none.
   */
  public static @Nullable Object of(@Nullable Object value, TypeCatalog catalog) {
    return of(value, catalog, false);
  }

  /**
   * Like {@link #of}, but the order of a list counts, so that input cannot collide by permutations.
   */
  static @Nullable Object inOrder(@Nullable Object value, TypeCatalog catalog) {
    return of(value, catalog, true);
  }

  private static @Nullable Object of(@Nullable Object value, TypeCatalog catalog, boolean inOrder) {
    ValueKind kind = ValueKind.of(value, catalog);
    if (value == null || kind.hasParts()) {
      return value == null ? null : hash(value, catalog, inOrder, BUDGET, 0);
    }
    return switch (kind) {
      case TEXT -> value.toString();
      case NUMBER -> Numbers.canonical((Number) value);
      default -> leafHash(value);
    };
  }

  private static long hash(
      @Nullable Object value, TypeCatalog catalog, boolean inOrder, int budget, int depth) {
    ValueKind kind = ValueKind.of(value, catalog);
    if (value == null || !kind.hasParts()) {
      return mix(leafHash(of(value, catalog)));
    }
    if (budget == 0 || depth == MAX_DEPTH) {
      return 1;
    }
    Collection<?> parts = kind.parts(value, catalog);
    int containers = 0;
    for (Object part : parts) {
      containers += ValueKind.of(part, catalog).hasParts() ? 1 : 0;
    }
    int share = (budget - 1) / Math.max(1, containers);
    // The parts of a set, and the key and value pairs of a map, count in any order.
    boolean anyOrder =
        kind == ValueKind.SET
            || (kind == ValueKind.SEQUENCE && (!inOrder || Sequences.hasNoOrder(value)));
    int group = anyOrder ? 1 : kind == ValueKind.MAP ? 2 : parts.size();
    long sum = parts.size();
    long running = 0;
    int count = 0;
    for (Object part : parts) {
      running = mix(running + hash(part, catalog, inOrder, share, depth + 1));
      if (++count % group == 0) {
        sum += running;
        running = 0;
      }
    }
    return mix(sum);
  }

  /** For each of these types, values with one {@code hashCode} are easy to make. */
  private static long leafHash(@Nullable Object leaf) {
    if (leaf instanceof String text) {
      return textHash(text);
    } else if (leaf instanceof Long whole) {
      return whole;
    } else if (leaf instanceof byte[] bytes) {
      return textHash(new String(bytes, StandardCharsets.ISO_8859_1));
    } else if (leaf instanceof UUID id) {
      return mix(id.getMostSignificantBits()) + id.getLeastSignificantBits();
    } else if (leaf instanceof URI uri) {
      return mix(textHash(partsOf(uri).toLowerCase(Locale.ROOT))) + uri.hashCode();
    } else if (leaf != null && leaf.getClass().getName().startsWith("java.time.")) {
      return textHash(leaf.toString());
    }
    return Objects.hashCode(leaf);
  }

  /** Equal URIs may be spelt differently, as file:/a and file:///a are. */
  private static String partsOf(URI uri) {
    String authority =
        uri.getHost() == null
            ? uri.getRawAuthority()
            : uri.getRawUserInfo() + "@" + uri.getHost() + ":" + uri.getPort();
    String path = uri.isOpaque() ? uri.getRawSchemeSpecificPart() : uri.getRawPath();
    return uri.getScheme()
        + ":"
        + authority
        + path
        + "?"
        + uri.getRawQuery()
        + "#"
        + uri.getRawFragment();
  }

  private static long textHash(String text) {
    long hash = 0;
    for (int i = 0; i < text.length(); i++) {
      hash = mix(hash + text.charAt(i));
    }
    return hash;
  }

  private static long mix(long value) {
    long mixed = (value + SEED) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }
}
