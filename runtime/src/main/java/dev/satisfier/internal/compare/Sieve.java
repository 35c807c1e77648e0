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
    // A fingerprint depends on which records are known, so only the checks that agree on those are
    // sieved.
    Catalog catalog =
        checks.stream()
            .filter(Equal.class::isInstance)
            .map(check -> ((Equal) check).catalog())
            .findFirst()
            .orElse(Catalog.EMPTY);
    boolean worthIt =
        checks.stream().filter(check -> isEquality(check, catalog)).count() > WORTH_HASHING;
    wanted = new int[worthIt ? checks.size() : 0];
    found = new int[worthIt ? values.size() : 0];
    Arrays.setAll(
        wanted,
        i ->
            isEquality(checks.get(i), catalog)
                ? hash(((Equal) checks.get(i)).expected(), catalog)
                : UNKNOWN);
    Arrays.setAll(found, i -> hash(values.get(i), catalog));
  }

  /** Returns false only if the check at one index is sure to refuse the value at the other. */
  public boolean mayAccept(int check, int value) {
    return wanted.length == 0
        || wanted[check] == found[value]
        || wanted[check] == UNKNOWN
        || found[value] == UNKNOWN;
  }

  private static boolean isEquality(Check check, Catalog catalog) {
    return check instanceof Equal equal && equal.catalog().equals(catalog);
  }

  private static int hash(@Nullable Object value, Catalog catalog) {
    try {
      return Objects.hashCode(Fingerprint.of(value, catalog));
    } catch (StackOverflowError e) {
      // The value's own hashCode recursed too far.
      return UNKNOWN;
    }
  }
}
