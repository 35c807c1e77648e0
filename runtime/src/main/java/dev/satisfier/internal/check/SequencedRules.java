package dev.satisfier.internal.check;

import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.TypeModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type's rules under some {@code @GroupSequence}s, each of which stops at its first step that
 * fails.
 */
public final class SequencedRules extends ValueCheck {
  private final List<List<ValueCheck>> sequences;

  private SequencedRules(List<List<ValueCheck>> sequences) {
    this.sequences = sequences;
  }

  public static ValueCheck of(List<List<ValueCheck>> sequences) {
    return new SequencedRules(sequences);
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return sequences.stream().flatMap(List::stream).allMatch(step -> step.test(actual));
  }

  @Override
  public void explain(@Nullable Object actual, FaultLog log) {
    int start = log.mark();
    for (List<ValueCheck> steps : sequences) {
      int mark = log.mark();
      for (int i = 0; i < steps.size() && log.isCleanSince(mark); i++) {
        steps.get(i).explain(actual, log);
      }
    }
    log.dropRepeatsSince(start);
  }

  @Override
  public @Nullable TypeModel subject() {
    return sequences.get(0).get(0).subject();
  }

  @Override
  public String describe() {
    return sequences.get(0).get(0).describe();
  }
}
