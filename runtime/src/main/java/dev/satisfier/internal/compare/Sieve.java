package dev.satisfier.internal.compare;

import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Check;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rules out by hash most pairs of an equality check and a value, which are slow to compare. */
public final class Sieve {
  private static final int WORTH_HASHING = 8;
  private static final int UNKNOWN = 0;

  private final int[] wanted;
  private final int[] found;

  public Sieve(List<Check> checks, List<?> values) {
    boolean worthIt = checks.stream().filter(Sieve::isPlainEquality).count() > WORTH_HASHING;
    wanted = new int[worthIt ? checks.size() : 0];
    found = new int[worthIt ? values.size() : 0];
    Arrays.setAll(
        wanted,
        i -> isPlainEquality(checks.get(i)) ? hash(((Equal) checks.get(i)).expected()) : UNKNOWN);
    Arrays.setAll(found, i -> hash(values.get(i)));
  }

  /** Returns false only if the check at one index is sure to refuse the value at the other. */
  public boolean mayAccept(int check, int value) {
    return wanted.length == 0
        || wanted[check] == found[value]
        || wanted[check] == UNKNOWN
        || found[value] == UNKNOWN;
  }

  private static boolean isPlainEquality(Check check) {
    return check instanceof Equal equal && equal.catalog().equals(Catalog.EMPTY);
  }

  private static int hash(@Nullable Object value) {
    try {
      return Objects.hashCode(Fingerprint.of(value, Catalog.EMPTY));
    } catch (StackOverflowError e) {
      // The value's own hashCode recursed too far.
      return UNKNOWN;
    }
  }
}
