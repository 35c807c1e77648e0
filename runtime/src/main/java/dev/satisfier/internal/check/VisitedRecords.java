package dev.satisfier.internal.check;

import dev.satisfier.internal.report.FaultLog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The recursive records that one pass has entered. A record that is being checked, or has passed,
 * is not entered again: that ends cycles and keeps shared values cheap. A record that failed is
 * forgotten, so that it is reported at every path that leads to it, up to the limit on mismatches.
 */
public final class VisitedRecords {
  private final Set<Visit> seen = new HashSet<>();
  private final List<Visit> open = new ArrayList<>();

  private boolean tooDeep;

  /**
   * The passes over the same values under other groups, by those groups. All of them share this
   * map.
   */
  private @Nullable Map<Object, VisitedRecords> byGroups;

  /** Returns the records that have been entered under other groups than those of this pass. */
  public VisitedRecords under(Object own, Object other) {
    if (byGroups == null) {
      byGroups = new HashMap<>(Map.of(own, this));
    }
    VisitedRecords pass = byGroups.computeIfAbsent(other, unused -> new VisitedRecords());
    pass.byGroups = byGroups;
    return pass;
  }

  /** Returns whether the record is to be checked, under these rules for its type arguments. */
  public boolean enter(Object record, Object[] arguments, int faults) {
    Visit visit = new Visit(record, arguments, faults);
    tooDeep = open.size() == FaultLog.MAX_DEPTH && !seen.contains(visit);
    return !tooDeep && seen.add(visit) && open.add(visit);
  }

  public boolean wasTooDeep() {
    return tooDeep;
  }

  public void leave(int faults) {
    Visit visit = open.remove(open.size() - 1);
    if (faults != visit.faultsBefore) {
      seen.remove(visit);
    }
  }

  /** One generic record may be met under several rules for its type arguments. */
  private static final class Visit {
    private final Object record;
    private final Object[] arguments;
    private final int faultsBefore;

    Visit(Object record, Object[] arguments, int faultsBefore) {
      this.record = record;
      this.arguments = arguments;
      this.faultsBefore = faultsBefore;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
      return other instanceof Visit visit
          && record == visit.record
          && Arrays.equals(arguments, visit.arguments);
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(record);
    }
  }
}
