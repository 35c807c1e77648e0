package dev.satisfier.internal.check;

import dev.satisfier.internal.compare.Fingerprint;
import dev.satisfier.internal.value.TypeCatalog;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Speeds up the pairing of many equality checks with many values: a pair whose hashes differ need
 * not be compared.
 */
public final class EqualityPrefilter {
  private static final int WORTH_HASHING = 8;
  private static final int UNKNOWN = 0;

  private final int[] wanted;
  private final int[] found;

  public EqualityPrefilter(List<ValueCheck> checks, List<?> values) {
    // A fingerprint depends on which records are known, so only the checks that agree on those are
    // sieved.
    TypeCatalog catalog =
        checks.stream()
            .filter(EqualTo.class::isInstance)
            .map(check -> ((EqualTo) check).catalog())
            .findFirst()
            .orElse(TypeCatalog.EMPTY);
    boolean worthIt =
        checks.stream().filter(check -> isEquality(check, catalog)).count() > WORTH_HASHING;
    wanted = new int[worthIt ? checks.size() : 0];
    found = new int[worthIt ? values.size() : 0];
    Arrays.setAll(
        wanted,
        i ->
            isEquality(checks.get(i), catalog)
                ? hash(((EqualTo) checks.get(i)).expected(), catalog)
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

  private static boolean isEquality(ValueCheck check, TypeCatalog catalog) {
    return check instanceof EqualTo equal && equal.catalog().equals(catalog);
  }

  private static int hash(@Nullable Object value, TypeCatalog catalog) {
    try {
      return Objects.hashCode(Fingerprint.of(value, catalog));
    } catch (StackOverflowError e) {
      // The value's own hashCode recursed too far.
      return UNKNOWN;
    }
  }
}
