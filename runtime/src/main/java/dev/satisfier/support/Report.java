package dev.satisfier.support;

import dev.satisfier.Expectation;
import dev.satisfier.UnsatisfiedException;
import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.check.UserPredicate;
import dev.satisfier.internal.check.VisitedRecords;
import dev.satisfier.internal.compare.RepeatFinder;
import dev.satisfier.internal.jakarta.JakartaWording;
import dev.satisfier.internal.message.GeneratedReasons;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.parse.ParseReport;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.report.UserWording;
import dev.satisfier.internal.value.Secrets;
import dev.satisfier.internal.value.TextRules;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.TypeModel;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What generated code reports into, once a value is known to fail or while it is being parsed. */
public final class Report {
  private final FaultLog log;
  private final Scope scope;
  private final boolean wantsPasses;
  private @Nullable VisitedRecords visits;
  private @Nullable UserWording wording;

  // While parsing, the parts of a value have been checked already, each as it was read.
  private final boolean shallow;
  private boolean thorough;
  private boolean incomplete;
  private boolean missing;
  // Null while parsing a record that the input gives as a bare value.
  private @Nullable Map<String, String> keys = Map.of();

  Report(FaultLog log, Scope scope, boolean shallow) {
    this.log = log;
    this.scope = scope;
    this.wantsPasses = log.wantsPasses();
    this.shallow = shallow;
  }

  /** Returns the options of this check. */
  public Scope scope() {
    return scope;
  }

  /** Goes inside a record or a container, or returns false if its parts are not to be checked. */
  public boolean open() {
    if (shallow || log.isFull()) {
      return false;
    }
    log.open();
    return true;
  }

  /** Ends what {@link #open} began. */
  public void close() {
    log.close();
  }

  /** Like {@link #open}, for a recursive record. */
  public boolean enter(Object record, Argument... arguments) {
    if (shallow || log.isFull()) {
      return false;
    }
    if (visits == null) {
      visits = new VisitedRecords();
    }
    if (visits.enter(record, arguments, log.mark())) {
      return open();
    }
    if (visits.wasTooDeep()) {
      log.fail(Reason.TOO_DEEP, record);
    }
    return false;
  }

  /** Ends what {@link #enter} began. */
  public void leave() {
    close();
    Objects.requireNonNull(visits).leave(log.mark());
  }

  /** Moves to a component. */
  public Report at(String name) {
    if (keys == null) {
      return atRecord();
    }
    log.at(shallow ? keys.getOrDefault(name, name) : name);
    return this;
  }

  /** Moves to a sensitive component. */
  public Report atSensitive(String name) {
    // The parser hides all of a bare value that has a secret.
    if (keys == null) {
      return atRecord();
    }
    log.atSensitive(shallow ? keys.getOrDefault(name, name) : name);
    return this;
  }

  /** Moves to a property of a class or an interface, which a subtype may have made sensitive. */
  public Report atProperty(Object owner, String name) {
    TypeModel model = log.catalog().find(owner);
    boolean isSensitive =
        model != null
            && model.properties().stream()
                .anyMatch(one -> one.isSensitive() && one.name().equals(name));
    return isSensitive ? atSensitive(name) : at(name);
  }

  /** Moves to the result of a getter, which may be made from any secret in its record. */
  public Report atGetter(Object record, String name) {
    return Secrets.areIn(record, log.catalog()) ? atSensitive(name) : at(name);
  }

  /** Moves from a component back to the open record itself. */
  public Report atRecord() {
    log.atWhole();
    return this;
  }

  /** Moves to the next element. */
  public Report next() {
    log.next();
    return this;
  }

  /** Moves to a map's key. */
  public Report atKey(@Nullable Object key) {
    log.atKey(key);
    return this;
  }

  /** Moves to a map's value. */
  public Report atValue(@Nullable Object key) {
    log.atValue(key);
    return this;
  }

  /**
   * Returns whether only a value's own rules are wanted, since a parser has checked its content.
   */
  public boolean isShallow() {
    return shallow;
  }

  /** Returns whether a nested record is to be explained without being tested first. */
  public boolean isThorough() {
    return shallow || thorough || wantsPasses;
  }

  /**
   * Returns the rules for a type argument: none while parsing, where its decoder has checked them.
   */
  public Argument rulesOfArgument(Argument otherwise) {
    return shallow ? Argument.ANY : otherwise;
  }

  /** Returns the report for nested values, as {@link Scope#forParts} does. */
  public Report forParts() {
    return under(scope.forParts());
  }

  /** Like {@link Scope#convertingParts}. */
  public Report convertingParts(Class<?>... pairs) {
    return under(scope.convertingParts(pairs));
  }

  /** Returns a report that checks the rules of another scope, at the same place. */
  @SuppressWarnings("ReferenceEquality")
  public Report under(Scope other) {
    if (other == scope) {
      return this;
    }
    if (visits == null) {
      visits = new VisitedRecords();
    }
    Report report = new Report(log, other, shallow);
    report.thorough = thorough;
    report.visits = visits.under(scope.forParts().groups(), other.forParts().groups());
    return report;
  }

  /**
   * Keeps one of each fault since a mark, where several types or steps have stated the same rule.
   */
  public void dropRepeats(int mark) {
    log.dropRepeatsSince(mark);
  }

  /** Returns whether checking should stop. */
  public boolean isFull() {
    return log.isFull();
  }

  /** Returns a mark for {@link #isCleanSince}. */
  public int mark() {
    return log.mark();
  }

  /** Returns whether nothing has failed since the mark. */
  public boolean isCleanSince(int mark) {
    return log.isCleanSince(mark);
  }

  /** Gives the next rule a text or a {@code {bundle.key}} as its message. */
  public Report saying(String message) {
    wording = UserWording.of(message);
    return this;
  }

  /** Gives the next rule a Jakarta message, with its attributes as names and values in turn. */
  public Report filling(String template, String... attributes) {
    wording = new JakartaWording(template, attributes);
    return this;
  }

  /** Gives the next rule a message that is shown as it is. */
  public Report quoting(String text) {
    wording = (fault, audience) -> text;
    return this;
  }

  /** Returns whether text that is made from the value here could show a secret. */
  public boolean isSecret(@Nullable Object value) {
    return log.isHidden() || Secrets.areIn(value, log.catalog());
  }

  /**
   * Reports a user's constraint, with its message, at a path of names and indexes below this place.
   */
  public void refuse(List<Object> below, @Nullable Object actual, String code) {
    int depth = log.depth();
    boolean isAtWhole = log.isAtWhole();
    for (int i = 0; i < below.size(); i++) {
      if (i > 0 || !isAtWhole) {
        log.open();
      }
      if (below.get(i) instanceof Integer index) {
        log.at(index);
      } else if (i == 0 && isAtWhole) {
        at(below.get(i).toString());
      } else {
        log.atValue(below.get(i));
      }
    }
    note(false, actual, Reason.foreign(code, code + "()"));
    log.closeTo(depth);
    if (isAtWhole) {
      log.atWhole();
    }
  }

  /** Reports null as {@code required}, and returns whether there is a value. */
  public boolean present(@Nullable Object value) {
    if (value == null) {
      note(false, null, Reason.REQUIRED);
    }
    wording = null;
    return value != null;
  }

  /** Like {@link #present}, for a value that has no other rule: a transcript shows this one. */
  public void require(@Nullable Object value) {
    check(value != null, value, "required");
  }

  /** Reports a rule, by its message key, unless it holds. */
  public void check(boolean holds, @Nullable Object actual, String key) {
    checkRule(holds, actual, key, null, null);
  }

  /** Reports a rule with one argument unless it holds. */
  public void check(boolean holds, @Nullable Object actual, String key, String argument) {
    checkRule(holds, actual, key, argument, null);
  }

  /** Reports a rule with two arguments unless it holds. */
  public void check(
      boolean holds, @Nullable Object actual, String key, String first, String second) {
    checkRule(holds, actual, key, first, second);
  }

  /** Checks a pattern that was left to {@code java.util.regex}. */
  public void matches(CharSequence text, Pattern pattern) {
    matches(text, pattern, "matches");
  }

  /** Checks such a pattern for a rule with another code. */
  public void matches(CharSequence text, Pattern pattern, String code) {
    Boolean verdict = TextRules.match(pattern, text, true);
    boolean holds = Boolean.TRUE.equals(verdict);
    if (mustRecord(holds)) {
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
    explainRepeats(values, log.catalog());
  }

  private void explainRepeats(Object values, TypeCatalog known) {
    int mark = log.mark();
    // An array has no way to mark the elements that could not be parsed.
    if (!incomplete || values instanceof Collection) {
      RepeatFinder.byEquals(Rules.elementsOf(values), known).explain(log);
    }
    reword(mark);
  }

  /** Checks a user's predicate, which goes by {@code name} unless it is an expectation. */
  public <T> void satisfies(T value, Predicate<? super T> predicate, String name) {
    int mark = log.mark();
    if (!incomplete) {
      (predicate instanceof Expectation
              ? CoreAccess.checkOf(predicate)
              : new UserPredicate(name, predicate))
          .explainOrSkip(value, log);
    }
    reword(mark);
  }

  /**
   * Returns whether to pass over a {@code @Check} or a getter that threw: something has failed
   * already.
   */
  public boolean skipsRule() {
    wording = null;
    return log.hasFailed();
  }

  /** Passes over what a {@code @Check} or a getter threw after a fault, and else throws it on. */
  public void skip(RuntimeException thrown) {
    wording = null;
    log.skip(thrown);
  }

  /**
   * Reports the rules of a type argument on a value whose faults by the type variable's bound begin
   * at {@code mark}. What both find is listed once.
   */
  public void merge(int mark, Argument rules, Object value) {
    if (log.isCleanSince(mark)) {
      rules.explain(value, this);
      return;
    }
    FaultLog fork = log.fork();
    Report aside = new Report(fork, scope, shallow);
    aside.visits = visits;
    rules.explain(value, aside);
    log.merge(mark, fork);
  }

  /** Reports that the stack ran out inside the component being checked. */
  public void overflowed() {
    log.closeTo(1);
    log.fail(Reason.TOO_DEEP, null, "deeper", List.of());
  }

  /** Returns the exception for the components that were found to fail. */
  public UnsatisfiedException toException() {
    if (log.faults().isEmpty()) {
      // The clock or a user's predicate changed in between. The first verdict stands.
      log.atWhole().fail(Reason.of("satisfies", "the rules of its components"), null);
    }
    return new UnsatisfiedException(CoreAccess.resultOf(log));
  }

  /** Drops the message that was meant for a rule which threw before it was reported. */
  void forgetMessage() {
    wording = null;
  }

  /** Has nested records explained without being tested first. */
  Report thorough() {
    thorough = true;
    return this;
  }

  private void checkRule(
      boolean holds,
      @Nullable Object actual,
      String key,
      @Nullable String first,
      @Nullable String second) {
    if (wantsPasses || missing || wording != null) {
      if (mustRecord(holds)) {
        note(holds, actual, GeneratedReasons.of(key, first, second));
      }
    } else if (!holds) {
      log.failRule(key, first, second, actual);
    }
  }

  /** Returns whether the outcome of a rule needs an entry in the log. Most that hold need none. */
  private boolean mustRecord(boolean holds) {
    if (!holds || (wantsPasses && log.isRecording())) {
      return true;
    }
    if (wantsPasses) {
      log.pass();
    }
    wording = null;
    return false;
  }

  private void note(boolean holds, @Nullable Object actual, Reason reason) {
    int mark = log.mark();
    if (holds) {
      log.pass(reason, actual);
    } else {
      fail(reason, actual);
    }
    reword(mark);
  }

  private void fail(Reason reason, @Nullable Object actual) {
    if (missing) {
      log.failMissing(reason);
    } else {
      log.fail(reason, actual);
    }
  }

  private void reword(int mark) {
    if (wording != null) {
      log.rewordSince(mark, wording);
      wording = null;
    }
  }

  /** The parser's handle on the report that generated rules write to during a parse. */
  static final class WhileParsing implements ParseReport {
    private final Report report;

    private WhileParsing(Report report) {
      this.report = report;
    }

    static ParseReport create(FaultLog log, Scope scope) {
      return new WhileParsing(new Report(log, scope, true));
    }

    /** Returns the report behind a handle that {@link #create} made. */
    static Report behind(ParseReport handle) {
      return ((WhileParsing) handle).report;
    }

    @Override
    public void describeValue(boolean incomplete, boolean missing) {
      report.incomplete = incomplete;
      report.missing = missing;
    }

    @Override
    public void useKeys(@Nullable Map<String, String> keysByName) {
      report.keys = keysByName;
    }

    @Override
    public ParseReport withParts() {
      return new WhileParsing(new Report(report.log, report.scope, false).thorough());
    }
  }
}
