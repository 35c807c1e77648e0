package dev.satisfier.internal.parse;

import dev.satisfier.internal.json.GiveUp;
import dev.satisfier.internal.json.JsonCursor;
import dev.satisfier.internal.json.JsonNumbers;
import dev.satisfier.internal.json.JsonText;
import dev.satisfier.internal.json.JsonValues;
import dev.satisfier.internal.json.Lexeme;
import dev.satisfier.internal.json.NameTable;
import dev.satisfier.internal.json.Scratch;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The state of one direct reading, from the bytes of JSON to a value. It can only succeed or give
 * up. What it has no quick way for, it reads as a tree and hands to the usual parser.
 *
 * <p>It also steps through the members of the innermost open object, for that record's generated
 * code.
 */
public final class DirectParse extends JsonCursor {
  /** In place of the index of the expected key, once the object has ended. */
  private static final int ENDED = -1;

  /** In its place for a wrapper, whose one value has no key. */
  private static final int NO_KEY = -2;

  private static final int NO_UNKNOWN_KEY = -1;

  /** What generated code sees this object as. It is kept here so that it is made only once. */
  public @Nullable Object view;

  private final TreeSpecParser<?> owner;
  private @Nullable TreeParser treeParser;

  /** The size of the last list. Those of one document are often alike. */
  int lastListSize = 8;

  // The open object.
  @SuppressWarnings("NullAway.Init")
  private DirectFields fields;

  private long unread;
  private int expected;
  private int field;
  private int keyMark;

  DirectParse(byte[] bytes, int start, TreeSpecParser<?> owner) {
    super(bytes, start);

    this.owner = owner;
  }

  /** Reads the object at whose opening brace the cursor stands. */
  Object readObject(DirectFields inner) {
    return readRecord(inner, 0);
  }

  Object readWrapper(DirectFields inner) {
    return readRecord(inner, NO_KEY);
  }

  private Object readRecord(DirectFields inner, int firstKey) {
    DirectFields outer = fields;
    long outerUnread = unread;
    int outerExpected = expected;
    int outerKeyMark = keyMark;
    fields = inner;
    unread = inner.all;
    expected = firstKey;
    keyMark = NO_UNKNOWN_KEY;
    descend();
    Object record = make(inner.layout);
    ascend();
    fields = outer;
    unread = outerUnread;
    expected = outerExpected;
    keyMark = outerKeyMark;
    return record;
  }

  /** Has generated code make a record, and runs the rules that need all of it. */
  private Object make(RecordLayout layout) {
    ParseTarget type = layout.reader.type;
    Object record;
    try {
      record = type.read(this);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw GiveUp.signal();
    } catch (Exception e) {
      throw GiveUp.signal();
    }
    if (record == null) {
      throw GiveUp.signal();
    }
    if (layout.inputs.hasCreator || type.mayHaveChecks()) {
      RecordMaker.check(type, record, layout.inputs.hasCreator, layout.keysByName, treeParser());
      requireNoFault();
    }
    return record;
  }

  public boolean next() {
    if (expected < 0) {
      return nextWithoutKey();
    }
    // Most writers give the keys in the order of the components, with no space.
    Lexeme usual = fields.usualKeys[expected];
    if (usual != null && takes(usual)) {
      enter(expected);
      return true;
    }
    if (unread == 0 && expected > 0 && keyMark == NO_UNKNOWN_KEY && takes('}')) {
      return false;
    }
    return nextInAnyOrder();
  }

  private void enter(int index) {
    GiveUp.unless((unread & (1L << index)) != 0);
    unread ^= 1L << index;
    field = index;
    expected = index + 1;
  }

  private boolean nextInAnyOrder() {
    while (hasMember()) {
      int keyStart = position();
      int index = fields.keys.read(this);
      if (index >= 0) {
        require(':');
        enter(index);
        return true;
      }
      skipMember(index == DirectFields.PASSED_OVER, keyStart);
    }
    if (keyMark != NO_UNKNOWN_KEY) {
      scratch().requireDistinctKeys(keyMark);
    }
    expected = ENDED;
    return nextWithoutKey();
  }

  /** Takes what stands before a key, or else the closing brace. */
  private boolean hasMember() {
    if (expected == 0) {
      require('{');
      expected = fields.usualKeys.length - 1;
      return !takes('}');
    } else if (takes(',')) {
      return true;
    }
    require('}');
    return false;
  }

  private void skipMember(boolean isKnown, int keyStart) {
    Scratch scratch = scratch();
    keyMark = keyMark == NO_UNKNOWN_KEY ? scratch.keyMark() : keyMark;
    scratch.addKey(NameTable.lastHash(this));
    if (!isKnown && !fields.ignoresUnknown && !owner.options.allowsUnknownKeys()) {
      moveTo(keyStart);
      GiveUp.unless(fields.layout.excuses(JsonText.readKey(this)));
    }
    require(':');
    JsonValues.skip(this);
  }

  private boolean nextWithoutKey() {
    if (unread == 0) {
      return false;
    }
    field = Long.numberOfTrailingZeros(unread);
    unread &= unread - 1;
    return true;
  }

  public int field() {
    return field;
  }

  public @Nullable Object value() {
    DirectField current = fields.slots[field];
    return expected == ENDED ? current.missing(this) : current.read(this);
  }

  public @Nullable String text() {
    return isBare() && peek() == '"' ? JsonText.read(this) : (String) value();
  }

  public int intValue() {
    if (isBare()) {
      int from = startOfValue();
      long value = JsonNumbers.integer(this);
      if (value == (int) value) {
        return (int) value;
      }
      moveTo(from);
    }
    return number().intValue();
  }

  public long longValue() {
    if (isBare()) {
      int from = startOfValue();
      long value = JsonNumbers.integer(this);
      if (value != JsonNumbers.NO_INTEGER) {
        return value;
      }
      moveTo(from);
    }
    return number().longValue();
  }

  public double doubleValue() {
    if (isBare()) {
      int from = startOfValue();
      double value = JsonNumbers.nearestDouble(this);
      if (!Double.isNaN(value)) {
        return value;
      }
      moveTo(from);
    }
    return number().doubleValue();
  }

  public float floatValue() {
    if (isBare()) {
      int from = startOfValue();
      float value = JsonNumbers.nearestFloat(this);
      if (!Float.isNaN(value)) {
        return value;
      }
      moveTo(from);
    }
    return number().floatValue();
  }

  private Number number() {
    return (Number) Objects.requireNonNull(value());
  }

  /** Returns whether the current field's value follows, and needs nothing but to be read. */
  private boolean isBare() {
    return expected != ENDED && (fields.bare & (1L << field)) != 0;
  }

  public @Nullable Object[] all() {
    @Nullable Object[] values = new Object[fields.slots.length];
    while (next()) {
      int index = field;
      values[index] = value();
    }
    return values;
  }

  public Object scope() {
    return owner.scope;
  }

  /** Returns the usual parser. Call {@link #requireNoFault} after using it. */
  TreeParser treeParser() {
    if (treeParser == null) {
      treeParser = owner.start();
      treeParser.assumeDepth(JsonCursor.MAX_DEPTH);
    }
    return treeParser;
  }

  /** Finishes what a decoder has given, and returns the value unless it has a fault. */
  @Nullable Object completed(@Nullable Object decoded) {
    Object value = treeParser().complete(decoded);
    requireNoFault();
    return value;
  }

  void requireNoFault() {
    GiveUp.unless(treeParser().isFaultless());
  }
}
