package dev.satisfier.support;

import dev.satisfier.internal.Trail;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The recursive records that one walk has entered. One that is being checked or has passed is not
 * entered again, which ends cycles and keeps shared values cheap. One that failed is forgotten, so
 * that it is reported at each place it stands; the limit on mismatches bounds that.
 */
final class Visits {
  private final Set<Visit> seen = new HashSet<>();
  private final List<Visit> open = new ArrayList<>();
  private final @Nullable RecordType<?> root;
  private boolean tooDeep;

  Visits(@Nullable RecordType<?> root) {
    this.root = root;
  }

  /** Returns the type of the record at which the walk began, if that was noted. */
  @Nullable RecordType<?> root() {
    return root;
  }

  boolean enter(Object record, Argument[] arguments, int faults) {
    Visit visit = new Visit(record, arguments, faults);
    tooDeep = open.size() == Trail.MAX_DEPTH && !seen.contains(visit);
    return !tooDeep && seen.add(visit) && open.add(visit);
  }

  boolean wasTooDeep() {
    return tooDeep;
  }

  void leave(int faults) {
    Visit visit = open.remove(open.size() - 1);
    if (faults != visit.faultsBefore) {
      seen.remove(visit);
    }
  }

  /** One generic record may be met under several rules for its type arguments. */
  private static final class Visit {
    private final Object record;
    private final Argument[] arguments;
    private final int faultsBefore;

    Visit(Object record, Argument[] arguments, int faultsBefore) {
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
