package dev.satisfier.support;

import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.UnsatisfiedException;
import dev.satisfier.data.ParseOptions;
import dev.satisfier.data.Parsed;
import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Trail;
import dev.satisfier.internal.bridge.Bridge;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One call of {@code parse}. */
final class Parser {
  private final Trail trail = new Trail();
  private final Report report;
  private final Scope scope;
  private final boolean allowsUnknownKeys;
  private boolean convertsText;
  private boolean checksRules = true;
  private int depth;
  private @Nullable Map<Reader, IdentityHashMap<Object, Object>> shared;

  Parser(ParseOptions options, Catalog catalog) {
    this.scope = Scope.of(options.specOptions());
    this.report = new Report(trail, scope, true);
    this.allowsUnknownKeys = options.allowsUnknownKeys();
    this.convertsText = options.convertsText();
    trail.setCatalog(catalog);
  }

  @SuppressWarnings("unchecked")
  <T> Parsed<T> parse(@Nullable Object tree, RecordType<T> type) {
    Object value;
    try {
      value = complete(type.decoder().decode(tree, this));
    } catch (StackOverflowError e) {
      // The hashCode of a deep record, or the user's own code, recursed too far.
      value = null;
      trail.fail(Reason.TOO_DEEP, null, "deeper", List.of());
    }
    if (trail.faults().isEmpty()) {
      recheck(type, (T) Objects.requireNonNull(value));
    }
    Result result = Bridge.resultOf(trail);
    return new Outcome<>(result.ok() ? (T) value : null, result);
  }

  /** A constructor may change a component, as by trimming it, into one that breaks a rule. */
  private <T> void recheck(RecordType<T> type, T record) {
    if (type.testRules(record, scope)) {
      return;
    }
    Result result = Declared.of(type, scope, true).exec(record);
    for (Mismatch mismatch : result.mismatches()) {
      // The reading has kept the limit on depth, so this is only a small stack running out.
      if (!mismatch.code().equals("tooDeep")) {
        trail.add(Bridge.faultOf(mismatch));
      }
    }
    if (result.truncated()) {
      trail.truncate();
    }
  }

  /** Runs a reading, and those of its parts, to the end. Anything else is a value already. */
  private @Nullable Object complete(@Nullable Object decoded) {
    if (!(decoded instanceof Reading reading)) {
      return decoded;
    }
    while (true) {
      Object next = reading.resume(this);
      if (next instanceof Reading part) {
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

  Trail trail() {
    return trail;
  }

  Report report(boolean incomplete, boolean missing) {
    report.setParsed(incomplete, missing);
    return report;
  }

  boolean allowsUnknownKeys() {
    return allowsUnknownKeys;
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
  @Nullable Object decodeText(Decoder decoder, @Nullable Object input) {
    boolean before = convertsText;
    convertsText = true;
    Object value = complete(decoder.decode(input, this));
    convertsText = before;
    return value;
  }

  /** Reports the node here as unusable. */
  Object refuse(Reason reason, @Nullable Object input) {
    trail.fail(reason, input);
    return Reader.FAILED;
  }

  /** Like {@link #refuse}, for a node in whose place there may have been records with secrets. */
  Object refuseRaw(Reason reason, Object input) {
    trail.failWithRaw(reason, input, trail.catalog().hasSensitive());
    return Reader.FAILED;
  }

  /** Goes one record deeper, or returns false at the limit. */
  boolean descend() {
    if (depth == Trail.MAX_DEPTH) {
      return false;
    }
    depth++;
    return true;
  }

  void ascend() {
    depth--;
  }

  /** Returns the records that a reader has made, by the identity of the node each came from. */
  IdentityHashMap<Object, Object> madeBy(Reader reader) {
    if (shared == null) {
      shared = new HashMap<>();
    }
    return shared.computeIfAbsent(reader, unused -> new IdentityHashMap<>());
  }

  private static final class Outcome<T> implements Parsed<T> {
    private final @Nullable T value;
    private final Result result;

    Outcome(@Nullable T value, Result result) {
      this.value = value;
      this.result = result;
    }

    @Override
    public boolean ok() {
      return result.ok();
    }

    @Override
    public T value() {
      if (value == null) {
        throw new UnsatisfiedException(result);
      }
      return value;
    }

    @Override
    public Result result() {
      return result;
    }

    @Override
    public String toString() {
      return result.toString();
    }
  }
}
