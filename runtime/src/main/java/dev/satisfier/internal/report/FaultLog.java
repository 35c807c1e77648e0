package dev.satisfier.internal.report;

import dev.satisfier.internal.message.GeneratedReasons;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.Secrets;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.TypeModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The state of one pass that explains a value: the path to the part being checked, and the faults
 * found so far. Used by one thread.
 */
public final class FaultLog {
  public static final int MAX_DEPTH = Reason.MAX_DEPTH;
  public static final int MAX_FAULTS = 1000;

  /** How far below a value, and among how many of its checks, a probe looks for tags. */
  public static final int PROBED_LEVELS = 2;

  private static final int PROBED_STEPS = 256;

  /** A step of a transcript. */
  public record Step(Fault fault, boolean passed) {}

  private final CurrentPath path = new CurrentPath();
  private final List<Fault> faults = new ArrayList<>(4);
  private final @Nullable List<Step> steps;
  private int maxStepDepth = Integer.MAX_VALUE;
  private int maxSteps = Integer.MAX_VALUE;
  private boolean truncated;
  private boolean forked;
  private boolean expectsFaults;
  private boolean hiding;
  private int passCount;
  private TypeCatalog catalog = TypeCatalog.EMPTY;

  public FaultLog() {
    this(null);
  }

  private FaultLog(@Nullable List<Step> steps) {
    this.steps = steps;
  }

  /** Returns a log that also keeps the checks that passed. */
  public static FaultLog recording() {
    return new FaultLog(new ArrayList<>());
  }

  /** Returns an empty log with the same current path. */
  public FaultLog fork() {
    return standingHere(new FaultLog());
  }

  /** Returns a fork that records the first checks that pass just below this place. */
  public FaultLog probe() {
    FaultLog probe = standingHere(recording());
    probe.maxStepDepth = depth() + PROBED_LEVELS;
    probe.maxSteps = PROBED_STEPS;
    return probe;
  }

  private FaultLog standingHere(FaultLog fork) {
    fork.path.copyFrom(path);
    fork.forked = true;
    fork.expectsFaults = hasFailed();
    fork.hiding = hiding;
    fork.catalog = catalog;
    return fork;
  }

  /** Goes one level down. One of the {@code at} methods, or {@link #next}, then says where to. */
  public FaultLog open() {
    path.open();
    return this;
  }

  /** Goes one level up. */
  public void close() {
    path.close();
  }

  /**
   * Goes back up to the depth {@code level}, after an exception has skipped calls of {@link
   * #close}.
   */
  public void closeTo(int level) {
    while (path.depth() > level) {
      path.close();
    }
  }

  /** Moves to a component or a property. */
  public FaultLog at(String name) {
    path.setName(name);
    return this;
  }

  public FaultLog at(int index) {
    path.setIndex(index);
    return this;
  }

  /** Moves from a part back to the whole that is open. */
  public FaultLog atWhole() {
    return at(FaultPlace.UNSET);
  }

  /** Moves to the next index, starting at 0. */
  public FaultLog next() {
    path.nextIndex();
    return this;
  }

  /** Moves to a component whose value, and all keys below which, are hidden. */
  public FaultLog atSensitive(String name) {
    path.setSensitiveName(name);
    return this;
  }

  /**
   * Moves to a part that a user has named and taken out of {@code whole}. A secret stays hidden.
   */
  public FaultLog atPartOf(Object whole, String name, @Nullable Object part) {
    TypeModel model = catalog.find(whole);
    for (int i = 0; model != null && i < model.size(); i++) {
      if (model.property(i).name().equals(name)) {
        return model.property(i).isSensitive() ? atSensitive(name) : at(name);
      }
    }
    return Secrets.isTakenFrom(whole, part, catalog) ? atSensitive(name) : at(name);
  }

  /**
   * Hides every value from now on, if {@code hides}. Returns what to give {@link #setHiding} after.
   */
  public boolean hideIf(boolean hides) {
    boolean before = hiding;
    hiding |= hides;
    return before;
  }

  public void setHiding(boolean hides) {
    hiding = hides;
  }

  /** Runs a step with every value hidden, as if it were inside a sensitive component. */
  public void hiding(Runnable step) {
    boolean before = hideIf(true);
    try {
      step.run();
    } finally {
      hiding = before;
    }
  }

  /** Moves to a map's value. Unlike a name, its key is data and can be hidden. */
  public FaultLog atValue(@Nullable Object key) {
    path.setEntry(key, FaultPlace.ENTRY_VALUE);
    return this;
  }

  /** Moves to a map's key itself. */
  public FaultLog atKey(@Nullable Object key) {
    path.setEntry(key, FaultPlace.ENTRY_KEY);
    return this;
  }

  /** Returns whether the path ends in an open value, at none of its parts. */
  public boolean isAtWhole() {
    return path.isAtWhole();
  }

  public int depth() {
    return path.depth();
  }

  public TypeCatalog catalog() {
    return catalog;
  }

  /** Adds a model, if any, to the catalog. Returns the catalog to go back to afterwards. */
  public TypeCatalog learn(@Nullable TypeModel model) {
    TypeCatalog outer = catalog;
    if (model != null) {
      catalog = outer.with(model);
    }
    return outer;
  }

  public void setCatalog(TypeCatalog catalog) {
    this.catalog = catalog;
  }

  public void fail(Reason reason, @Nullable Object actual) {
    fail(reason, actual, null, List.of());
  }

  /**
   * Reports a fault here.
   *
   * @param text shown in place of the value's usual text, if not null
   * @param closest the faults of what came closest
   */
  public void fail(
      Reason reason, @Nullable Object actual, @Nullable Object text, List<Fault> closest) {
    if (!truncated) {
      add(new GeneralFault(place(), reason, actual(actual, text), null, closest));
    }
  }

  /** Reports a generated rule here, by its message key and up to two constant arguments. */
  public void failRule(
      String key, @Nullable String first, @Nullable String second, @Nullable Object actual) {
    if (path.hasNothingToHide() && !hiding && !truncated) {
      add(path.toFault(key, first, second, actual, catalog));
    } else {
      fail(GeneratedReasons.of(key, first, second), actual);
    }
  }

  /**
   * Reports input that was meant to become a record. Nothing marks the secrets in raw input, so all
   * of it is hidden if it may hold any.
   */
  public void failWithRaw(Reason reason, @Nullable Object input, boolean mayHoldSecrets) {
    if (!truncated) {
      add(Fault.of(place(), reason, mayHoldSecrets ? ActualValue.HIDDEN : actual(input, null)));
    }
  }

  /** Reports a key or an element that is not there. */
  public void failMissing(Reason reason) {
    if (!truncated) {
      add(Fault.of(place(), reason, ActualValue.MISSING));
    }
  }

  /** Notes a check that passed. */
  public void pass(Reason reason, @Nullable Object actual) {
    passCount++;
    if (steps != null && isRecording()) {
      steps.add(new Step(Fault.of(place(), reason, actual(actual, null)), true));
    }
  }

  /** Notes a check that passed, when the log is not recording and so needs no reason. */
  public void pass() {
    passCount++;
  }

  public void passMissing(Reason reason) {
    passCount++;
    if (steps != null && isRecording()) {
      steps.add(new Step(Fault.of(place(), reason, ActualValue.MISSING), true));
    }
  }

  public void add(Fault fault) {
    if (faults.size() == MAX_FAULTS) {
      truncated = true;
      return;
    }
    faults.add(fault);
    if (steps != null) {
      steps.add(new Step(fault, false));
    }
  }

  /** Takes over what a fork found. */
  public void addAll(FaultLog fork) {
    fork.faults.forEach(this::add);
    passCount += fork.passCount;
    truncated |= fork.truncated;
  }

  /**
   * Merges a fork's faults, in the order of their paths, into those found since {@code mark}. A
   * fault that both have is kept once.
   */
  public void merge(int mark, FaultLog fork) {
    List<Fault> known = new ArrayList<>(faults.subList(mark, faults.size()));
    List<Fault> fresh =
        fork.faults.stream().filter(fault -> known.stream().noneMatch(fault::isSameAs)).toList();
    truncated |= fork.truncated;
    if (steps != null) {
      fresh.forEach(this::add);
      return;
    }
    dropSince(mark);
    int next = 0;
    for (Fault fault : fresh) {
      while (next < known.size() && !fault.place().precedes(known.get(next).place())) {
        add(known.get(next++));
      }
      add(fault);
    }
    known.subList(next, known.size()).forEach(this::add);
  }

  /** Keeps the first of the faults since a mark that say the same. */
  public void dropRepeatsSince(int mark) {
    if (faults.size() - mark > 1) {
      Set<List<Object>> seen = new HashSet<>();
      faults
          .subList(mark, faults.size())
          .removeIf(
              fault ->
                  !seen.add(
                      List.of(
                          fault.place().segments(),
                          fault.place().isKey(),
                          fault.reason().code(),
                          fault.message(Locale.ENGLISH))));
    }
  }

  /** Forgets the faults since a mark, on a log that is not recording. */
  public void dropSince(int mark) {
    faults.subList(mark, faults.size()).clear();
  }

  /** Says that there were more faults than this log was given. */
  public void truncate() {
    truncated = true;
  }

  /** Says whether the value has failed its test, although no fault has been found yet. */
  public void expectFaults(boolean expected) {
    expectsFaults = expected;
  }

  /**
   * Passes over what a user's rule threw, since a test would have stopped at an earlier fault and
   * never run that rule. If nothing has failed, the exception is thrown on.
   */
  public void skip(RuntimeException thrown) {
    if (!hasFailed()) {
      throw thrown;
    }
  }

  /** Returns whether a fault has been found, or is certain to be. */
  public boolean hasFailed() {
    return expectsFaults || !faults.isEmpty();
  }

  /** Returns whether checks that pass matter: to a transcript, or to the choice of a branch. */
  public boolean wantsPasses() {
    return forked || steps != null;
  }

  public boolean isRecording() {
    return steps != null && depth() <= maxStepDepth && steps.size() < maxSteps;
  }

  /** Returns whether there were more faults than are kept, so that checking should stop. */
  public boolean isFull() {
    return truncated;
  }

  public int mark() {
    return faults.size();
  }

  public boolean isCleanSince(int mark) {
    return faults.size() == mark && !truncated;
  }

  /** Returns whether the value here was found null, missing or of the wrong type. */
  public boolean refusedValueSince(int mark) {
    if (faults.size() != mark + 1 || faults.get(mark).depth() != depth()) {
      return false;
    }
    String code = faults.get(mark).reason().code();
    return code.equals("required") || code.equals("type");
  }

  public void rewordSince(int mark, UserWording wording) {
    int step = steps == null ? 0 : steps.size();
    for (int i = faults.size() - 1; i >= mark; i--) {
      faults.set(i, faults.get(i).reworded(wording));
      if (steps != null) {
        do {
          step--;
        } while (steps.get(step).passed());
        steps.set(step, new Step(faults.get(i), false));
      }
    }
  }

  /** Moves the faults found since {@code later} in front of those found since {@code earlier}. */
  public void hoist(int earlier, int later) {
    Collections.rotate(faults.subList(earlier, faults.size()), faults.size() - later);
  }

  public List<Fault> faults() {
    return faults;
  }

  public List<Step> steps() {
    return steps == null ? List.of() : steps;
  }

  public int passCount() {
    return passCount;
  }

  /** Returns whether the walk is inside a sensitive component. */
  public boolean isHidden() {
    return hiding || path.isSensitive();
  }

  private ActualValue actual(@Nullable Object value, @Nullable Object text) {
    return value != null && isHidden() ? ActualValue.HIDDEN : new ActualValue(value, text, catalog);
  }

  private FaultPlace place() {
    return path.toPlace(hiding, catalog);
  }
}
