package dev.satisfier.support;

import dev.satisfier.Expectation;
import dev.satisfier.UnsatisfiedException;
import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Custom;
import dev.satisfier.internal.JakartaWording;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Secrets;
import dev.satisfier.internal.Texts;
import dev.satisfier.internal.Trail;
import dev.satisfier.internal.Wording;
import dev.satisfier.internal.bridge.Bridge;
import dev.satisfier.internal.compare.Repeats;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What generated code reports into, once a value is known to fail or while it is being parsed. */
public final class Report {
  private final Trail trail;
  private final Scope scope;
  private @Nullable Visits visits;
  private @Nullable Wording wording;

  // While parsing, the parts of a value have been checked already, each as it was read.
  private final boolean shallow;
  private boolean thorough;
  private boolean incomplete;
  private boolean missing;
  private Map<String, String> keys = Map.of();

  Report(Trail trail, Scope scope, boolean shallow) {
    this.trail = trail;
    this.scope = scope;
    this.shallow = shallow;
  }

  /** Returns the options of this check. */
  public Scope scope() {
    return scope;
  }

  /** Goes inside a record or a container, or returns false if its parts are not to be checked. */
  public boolean open() {
    if (shallow || trail.isFull()) {
      return false;
    }
    trail.open();
    return true;
  }

  /** Ends what {@link #open} began. */
  public void close() {
    trail.close();
  }

  /** Like {@link #open}, for a recursive record. */
  public boolean enter(Object record, Argument... arguments) {
    if (shallow || trail.isFull()) {
      return false;
    }
    if (visits == null) {
      visits = new Visits(null);
    }
    if (visits.enter(record, arguments, trail.mark())) {
      return open();
    }
    if (visits.wasTooDeep()) {
      trail.fail(Reason.TOO_DEEP, record);
    }
    return false;
  }

  /** Ends what {@link #enter} began. */
  public void leave() {
    close();
    Objects.requireNonNull(visits).leave(trail.mark());
  }

  /** Moves to a component. */
  public Report at(String name) {
    trail.at(shallow ? keys.getOrDefault(name, name) : name);
    return this;
  }

  /** Moves to a sensitive component. */
  public Report atSensitive(String name) {
    trail.atSensitive(shallow ? keys.getOrDefault(name, name) : name);
    return this;
  }

  /** Moves to the result of a getter, which may be made from any secret in its record. */
  public Report atGetter(Object record, String name) {
    return Secrets.areIn(record, trail.catalog()) ? atSensitive(name) : at(name);
  }

  /** Moves from a component back to the open record itself. */
  public Report atRecord() {
    trail.atWhole();
    return this;
  }

  /** Moves to the next element. */
  public Report next() {
    trail.next();
    return this;
  }

  /** Moves to a map's key. */
  public Report atKey(@Nullable Object key) {
    trail.atKey(key);
    return this;
  }

  /** Moves to a map's value. */
  public Report atValue(@Nullable Object key) {
    trail.atValue(key);
    return this;
  }

  /** Returns whether a nested record is to be explained without being tested first. */
  public boolean isThorough() {
    return shallow || thorough || trail.wantsPasses();
  }

  /**
   * Returns the rules for a type argument: none while parsing, where its decoder has checked them.
   */
  public Argument rulesOfArgument(Argument otherwise) {
    return shallow ? Argument.ANY : otherwise;
  }

  /** Returns whether checking should stop. */
  public boolean isFull() {
    return trail.isFull();
  }

  /** Returns a mark for {@link #isCleanSince}. */
  public int mark() {
    return trail.mark();
  }

  /** Returns whether nothing has failed since the mark. */
  public boolean isCleanSince(int mark) {
    return trail.isCleanSince(mark);
  }

  /** Gives the next rule a text or a {@code {bundle.key}} as its message. */
  public Report saying(String message) {
    wording = Wording.of(message);
    return this;
  }

  /** Gives the next rule a Jakarta message, with its attributes as names and values in turn. */
  public Report filling(String template, String... attributes) {
    wording = new JakartaWording(template, attributes);
    return this;
  }

  /** Reports null as {@code required}, and returns whether there is a value. */
  public boolean present(@Nullable Object value) {
    int mark = trail.mark();
    if (value == null) {
      fail(Reason.REQUIRED, null);
    }
    reword(mark);
    return value != null;
  }

  /** Like {@link #present}, for a value that has no other rule: a transcript shows this one. */
  public void require(@Nullable Object value) {
    check(value != null, value, "required");
  }

  /** Reports a rule, by its message key, unless it holds. */
  public void check(boolean holds, @Nullable Object actual, String key) {
    if (isNews(holds)) {
      note(holds, actual, Reason.of(key));
    }
  }

  /** Reports a rule with one argument unless it holds. */
  public void check(boolean holds, @Nullable Object actual, String key, String argument) {
    if (isNews(holds)) {
      note(holds, actual, Reason.of(key, argument));
    }
  }

  /** Reports a rule with two arguments unless it holds. */
  public void check(
      boolean holds, @Nullable Object actual, String key, String first, String second) {
    if (isNews(holds)) {
      note(holds, actual, Reason.of(key, first, second));
    }
  }

  /** Checks a pattern that was left to {@code java.util.regex}. */
  public void matches(CharSequence text, Pattern pattern) {
    matches(text, pattern, "matches");
  }

  /** Checks such a pattern for a rule with another code. */
  public void matches(CharSequence text, Pattern pattern, String code) {
    Boolean verdict = Texts.match(pattern, text, true);
    boolean holds = Boolean.TRUE.equals(verdict);
    if (isNews(holds)) {
      note(
          holds,
          text,
          Reason.regex(verdict == null ? code + ".overflow" : code, pattern.pattern()));
    }
  }

  /** Reports each repeat in a collection or an array, as {@link Rules#isUnique} finds them. */
  public void unique(Object values, @Nullable RecordType<?> owner) {
    explainRepeats(values, Rules.catalogOf(owner));
  }

  /** Reports each repeat, as {@link Rules#isUniqueAmongArguments} finds them. */
  public void uniqueAmongArguments(Object values) {
    explainRepeats(values, trail.catalog());
  }

  private void explainRepeats(Object values, Catalog known) {
    int mark = trail.mark();
    // An array has no way to mark the elements that could not be parsed.
    if (!incomplete || values instanceof Collection) {
      Repeats.byEquals(Rules.elementsOf(values), known).explain(trail);
    }
    reword(mark);
  }

  /** Checks a user's predicate, which goes by {@code name} unless it is an expectation. */
  public <T> void satisfies(T value, Predicate<? super T> predicate, String name) {
    int mark = trail.mark();
    if (!incomplete) {
      (predicate instanceof Expectation ? Bridge.checkOf(predicate) : new Custom(name, predicate))
          .explainOrSkip(value, trail);
    }
    reword(mark);
  }

  /** Passes over what a {@code @Check} or a getter threw after a fault, and else throws it on. */
  public void skip(RuntimeException thrown) {
    forgetMessage();
    trail.skip(thrown);
  }

  /**
   * Reports the rules of a type argument on a value whose faults by the type variable's bound begin
   * at {@code mark}. What both find is listed once.
   */
  public void merge(int mark, Argument rules, Object value) {
    if (trail.isCleanSince(mark)) {
      rules.explain(value, this);
      return;
    }
    Trail fork = trail.fork();
    Report aside = new Report(fork, scope, shallow);
    aside.visits = visits;
    rules.explain(value, aside);
    trail.merge(mark, fork);
  }

  /** Reports that the stack ran out inside the component being checked. */
  public void overflowed() {
    trail.closeTo(1);
    trail.fail(Reason.TOO_DEEP, null, "deeper", List.of());
  }

  /** Returns the exception for the components that were found to fail. */
  public UnsatisfiedException toException() {
    if (trail.faults().isEmpty()) {
      // The clock or a user's predicate changed in between. The first verdict stands.
      trail.atWhole().fail(Reason.of("satisfies", "the rules of its components"), null);
    }
    return new UnsatisfiedException(Bridge.resultOf(trail));
  }

  /** Drops the message that was meant for a rule which was never reported. */
  void forgetMessage() {
    wording = null;
  }

  /** Has nested records explained without being tested first. */
  Report thorough() {
    thorough = true;
    return this;
  }

  /** Says whether the value being parsed has parts that could not be read, or was not there. */
  void setParsed(boolean incomplete, boolean missing) {
    this.incomplete = incomplete;
    this.missing = missing;
  }

  /** Sets the input's keys for component names. */
  void setKeys(Map<String, String> keys) {
    this.keys = keys;
  }

  private boolean isNews(boolean holds) {
    if (holds && !trail.isRecording()) {
      trail.pass();
      wording = null;
      return false;
    }
    return true;
  }

  private void note(boolean holds, @Nullable Object actual, Reason reason) {
    int mark = trail.mark();
    if (holds) {
      trail.pass(reason, actual);
    } else {
      fail(reason, actual);
    }
    reword(mark);
  }

  private void fail(Reason reason, @Nullable Object actual) {
    if (missing) {
      trail.failMissing(reason);
    } else {
      trail.fail(reason, actual);
    }
  }

  private void reword(int mark) {
    if (wording != null) {
      trail.rewordSince(mark, wording);
      wording = null;
    }
  }
}
