package dev.satisfier.internal.parse;

import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.annotation.KeyStyle;
import dev.satisfier.data.ParseOptions;
import dev.satisfier.data.Parsed;
import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.Fault;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.Sequences;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The state of one call of {@code parse}: its options, its faults and the stack of values being
 * read.
 */
public final class TreeParser {
  private final FaultLog log;
  private final ParseReport report;
  private final PostponedException postponed = new PostponedException();
  private final boolean allowsUnknownKeys;
  private final boolean isForm;
  private final KeyStyle keyStyle;
  private boolean convertsText;
  private boolean checksRules = true;
  private int depth;
  private @Nullable OtherBinder other;

  private @Nullable Map<ValueReader, IdentityHashMap<Object, Object>> shared;

  /** Takes an empty log that knows the types to be read, and a report that writes to that log. */
  public TreeParser(ParseOptions options, FaultLog log, ParseReport report) {
    this.log = log;
    this.report = report;
    this.allowsUnknownKeys = options.allowsUnknownKeys();
    this.convertsText = options.convertsText();
    this.isForm = options.isForm();
    this.keyStyle = options.keys();
  }

  /** Reads a tree with the decoder of {@code T}, whose declared rules are {@code rules}. */
  @SuppressWarnings("unchecked")
  public <T> Parsed<T> parse(@Nullable Object tree, ValueDecoder decoder, ValueCheck rules) {
    Object value;
    try {
      value = complete(decoder.decode(tree, this));
    } catch (StackOverflowError e) {
      // The hashCode of a deep record, or the user's own code, recursed too far.
      value = null;
      log.setHiding(false);
      log.fail(Reason.TOO_DEEP, null, "deeper", List.of());
    }
    postponed.throwIfAny();
    if (log.faults().isEmpty()) {
      recheck(rules, Objects.requireNonNull(value));
    }
    Result result = CoreAccess.resultOf(log);
    return new ParseOutcome<>(result.ok() ? (T) value : null, result);
  }

  /**
   * Returns the faults that another library meets in a tree, with or without those of the rules.
   */
  Result faultsFor(
      OtherBinder binder, @Nullable Object tree, ValueDecoder decoder, boolean withRules) {
    other = binder;
    checksRules = withRules;
    complete(decoder.decode(tree, this));
    List<Fault> faults = new ArrayList<>(log.faults());
    // It lets the last of two spellings of a key win.
    faults.removeIf(
        fault ->
            fault.reason().key().equals("unexpected.twice")
                || (fault.place().isKey() && fault.reason().key().equals("unique")));
    // Such a library keeps an exception's text from whoever sent the input.
    faults.replaceAll(
        fault ->
            fault.reason().code().equals("constructor")
                ? Fault.of(fault.place(), Reason.of("constructor"), fault.actual())
                : fault);
    return CoreAccess.resultOf(faults, log.isFull());
  }

  boolean hasOtherBinder() {
    return other != null;
  }

  /** Returns what the other library makes of a node, or null to leave it to the reader. */
  @SuppressWarnings("ReferenceEquality")
  @Nullable Object boundByOther(ValueReader reader, @Nullable Object node, boolean isMissing) {
    Class<?> type = other == null ? null : reader.plainType();
    if (other == null || type == null) {
      return null;
    }
    Object value = other.read(type, node, isMissing);
    return value == OtherBinder.REFUSED
        ? null
        : Objects.requireNonNullElse(value, ValueReader.NULL);
  }

  /** Has the rules checked or not, for a field of a record that is itself checked. */
  void checkRulesUnlessReplaced(RecordLayout layout, RecordLayout.Slot slot) {
    if (other != null) {
      checksRules = !other.mayReplace(layout.model.type(), slot.field.name);
    }
  }

  /** Lets the other library, if there is one, object to a record's keys. */
  void showKeys(RecordLayout layout) {
    if (other != null && !layout.settings.isUnwrapped()) {
      other.requireKeys(
          layout.model.type(),
          Stream.of(layout.slots)
              .filter(slot -> !slot.isFlat && !slot.isIgnored)
              .map(slot -> slot.key)
              .toList());
    }
  }

  /** A constructor may change a component, as by trimming it, into one that breaks a rule. */
  private void recheck(ValueCheck rules, Object record) {
    if (rules.test(record)) {
      return;
    }
    Result result = CoreAccess.failure(rules, record);
    for (Mismatch mismatch : result.mismatches()) {
      // Reading has already enforced the limit on depth, so this one only means a small stack.
      if (!mismatch.code().equals("tooDeep")) {
        log.add(CoreAccess.faultOf(mismatch));
      }
    }
    if (result.truncated()) {
      log.truncate();
    }
  }

  /**
   * Finishes an open reading and those of its parts, and returns the value. A finished value is
   * returned as it is.
   */
  @Nullable Object complete(@Nullable Object decoded) {
    if (!(decoded instanceof ParseFrame reading)) {
      return decoded;
    }
    while (true) {
      Object next = reading.resume(this);
      if (next instanceof ParseFrame part) {
        part.parent = reading;
        reading = part;
      } else if (reading.parent == null) {
        return reading.finish(next, this);
      } else {
        reading.parent.accept(reading.finish(next, this));
        reading = reading.parent;
      }
    }
  }

  /** Returns whether no fault has been found, and no rule has thrown. */
  boolean isFaultless() {
    return log.isCleanSince(0) && postponed.isEmpty();
  }

  FaultLog log() {
    return log;
  }

  /** Returns the report for the next rules, as {@link ParseReport#describeValue} prepares it. */
  ParseReport aboutToCheck(boolean incomplete, boolean missing) {
    report.describeValue(incomplete, missing);
    return report;
  }

  PostponedException postponed() {
    return postponed;
  }

  boolean allowsUnknownKeys() {
    return allowsUnknownKeys;
  }

  boolean isForm() {
    return isForm;
  }

  KeyStyle keyStyle() {
    return keyStyle;
  }

  boolean convertsText() {
    return convertsText;
  }

  /** Returns false inside a value that {@link UncheckedReader} reads. */
  boolean checksRules() {
    return checksRules;
  }

  void setChecksRules(boolean checksRules) {
    this.checksRules = checksRules;
  }

  /** Decodes what can only be written as text: a map's key, or a default. */
  @Nullable Object decodeText(ValueDecoder decoder, @Nullable Object input) {
    boolean before = convertsText;
    convertsText = true;
    Object value = complete(decoder.decode(input, this));
    convertsText = before;
    return value;
  }

  /** Reports the node here as unusable. */
  Object refuse(Reason reason, @Nullable Object input) {
    if (input instanceof Map || input instanceof Collection || input instanceof Object[]) {
      return refuseRaw(reason, Objects.requireNonNull(input));
    }
    log.fail(reason, input);
    return ValueReader.FAILED;
  }

  /** Reports null, or a missing key, where a value is required. */
  Object refuseAbsent(boolean missing) {
    if (missing) {
      log.failMissing(Reason.REQUIRED);
    } else {
      log.fail(Reason.REQUIRED, null);
    }
    return ValueReader.FAILED;
  }

  /** Returns the elements of a list, or null for any other node. In a form, one value will do. */
  @Nullable Collection<?> elementsOf(Object input) {
    Collection<?> elements = Sequences.elementsOf(input);
    return elements == null && isForm ? List.of(input) : elements;
  }

  /** Like {@link #refuse}, for a node in whose place there may have been records with secrets. */
  Object refuseRaw(Reason reason, Object input) {
    log.failWithRaw(reason, input, log.catalog().hasSensitive());
    return ValueReader.FAILED;
  }

  /** Goes one record deeper, or returns false at the limit. */
  boolean descend() {
    if (depth == FaultLog.MAX_DEPTH) {
      return false;
    }
    depth++;
    return true;
  }

  /** Starts as if so many records were open. */
  void assumeDepth(int records) {
    depth = records;
  }

  void ascend() {
    depth--;
  }

  /** Returns the records that a reader has made, by the identity of the node each came from. */
  IdentityHashMap<Object, Object> madeBy(ValueReader reader) {
    if (shared == null) {
      shared = new HashMap<>();
    }
    return shared.computeIfAbsent(reader, unused -> new IdentityHashMap<>());
  }
}
