package dev.satisfier.internal.parse;

import dev.satisfier.internal.report.FaultLog;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How one place in a record is parsed: its type, whether it may be null, and its own rules. */
public final class ValueDecoder {
  private final ValueReader reader;
  private final boolean allowsNull;
  private final Part[] parts;
  private final @Nullable ValueDecoder withoutValid;

  ValueDecoder(ValueReader reader) {
    this(reader, false, new Part[0]);
  }

  private ValueDecoder(ValueReader reader, boolean allowsNull, Part[] parts) {
    this(reader, allowsNull, parts, null);
  }

  private ValueDecoder(
      ValueReader reader, boolean allowsNull, Part[] parts, @Nullable ValueDecoder withoutValid) {
    this.reader = reader;
    this.allowsNull = allowsNull;
    this.parts = parts;
    this.withoutValid = withoutValid;
  }

  /** Returns this decoder with null, and a missing key, allowed. */
  public ValueDecoder orNull() {
    Part[] kept = partsForValues();
    return allowsNull && kept.length == parts.length ? this : new ValueDecoder(reader, true, kept);
  }

  /** Returns this decoder with each value that it reads checked by these rules. */
  public ValueDecoder checkedBy(PlaceRules rules) {
    return with(new Part(rules, false));
  }

  /** Returns this decoder with null, and a missing key, checked by these rules as null. */
  public ValueDecoder nullCheckedBy(PlaceRules rules) {
    return new ValueDecoder(reader, allowsNull, partsForValues()).with(new Part(rules, true));
  }

  /**
   * Returns this decoder of a type argument, with rules that count only where {@code @Valid} leads
   * to them.
   */
  public ValueDecoder needingValid() {
    return new ValueDecoder(
        reader, allowsNull, parts, new ValueDecoder(new UncheckedReader(this)).orNull());
  }

  /** Returns the decoder for a place without {@code @Valid}. */
  public ValueDecoder withoutValid() {
    return withoutValid != null ? withoutValid : this;
  }

  /**
   * Returns this decoder with some keys passed over, in the object that it reads or in those of a
   * container.
   */
  public ValueDecoder filteredBy(IgnoredKeys filter) {
    return readBy(reader.filteredBy(filter));
  }

  /** Returns this decoder with another spelling of its values taken too. */
  public ValueDecoder taking(RespellingReader.Spelling spelling) {
    return readBy(new RespellingReader(reader, spelling));
  }

  /** Returns this decoder with null skipped, or else read as a tree, or else refused. */
  public ValueDecoder handlingNull(boolean skips, @Nullable Object replacement) {
    return readBy(new NullHandlingReader(reader, skips, replacement));
  }

  /** Returns the decoder of what a user's code makes of this one's values. */
  public ValueDecoder convertedTo(Class<?> type, UserConversion conversion) {
    return new ValueDecoder(new ConvertedReader(type, this, conversion));
  }

  /**
   * Like {@link #convertedTo}, for a record's own factory. What that refuses is a constructor's
   * fault.
   */
  public ValueDecoder createdBy(Class<?> type, UserConversion factory) {
    return new ValueDecoder(
            new ConvertedReader(
                type,
                this,
                factory,
                (thrown, input, parser) -> {
                  FaultLog log = parser.log();
                  parser.refuseRaw(
                      RefusalReasons.reasonFor(
                          thrown, new Object[] {input}, log.isHidden(), log.catalog()),
                      input);
                }))
        .orNull();
  }

  /** Returns this decoder of a sealed interface with another way to name the member. */
  public ValueDecoder taggedBy(
      MemberTag tag, Map<String, String> names, @Nullable String defaultMember) {
    return readBy(((SealedReader) reader).taggedBy(tag, names, defaultMember));
  }

  ValueDecoder readBy(ValueReader other) {
    return new ValueDecoder(other, allowsNull, parts);
  }

  /** Returns whether the values that are not null have rules of this place to pass. */
  boolean hasRules() {
    return partsForValues().length > 0;
  }

  /** Returns what {@link #absent} gives, if it takes no rule and no reading to know that. */
  @Nullable Object absentWithoutRules(boolean missing, Object otherwise) {
    if (reader instanceof OmittableReader) {
      return missing && parts.length == 0 ? reader.empty() : otherwise;
    }
    boolean leavesItToTheRule =
        !(reader instanceof AdaptedReader || reader instanceof UncheckedReader);
    return leavesItToTheRule && allowsNull && partsForValues().length == parts.length
        ? reader.empty()
        : otherwise;
  }

  boolean allowsNull() {
    return allowsNull;
  }

  ValueReader reader() {
    return reader;
  }

  /**
   * Returns the value, which may have broken its rules, {@link ValueReader#FAILED}, or a reading.
   */
  @Nullable Object decode(@Nullable Object input, TreeParser parser) {
    if (input == null) {
      return absent(parser, false);
    }
    int mark = parser.log().mark();
    Object bound = parser.boundByOther(reader, input, false);
    return finishOrOpen(bound != null ? bound : reader.read(input, parser), mark, parser);
  }

  private @Nullable Object finishOrOpen(Object value, int mark, TreeParser parser) {
    return value instanceof ParseFrame frame
        ? frame.startedBy(this, mark)
        : finish(value, mark, parser);
  }

  /** Checks a value that has been read, and whose parts' faults begin at {@code mark}. */
  @SuppressWarnings("ReferenceEquality")
  @Nullable Object finish(Object value, int mark, TreeParser parser) {
    if (value == ValueReader.NULL) {
      return checkNull(parser, false);
    }
    FaultLog log = parser.log();
    int own = log.mark();
    if (parts.length > 0 && parser.checksRules() && !ValueReader.FAILED.equals(value)) {
      checkOwnRules(value, parser);
    }
    parser.postponed().finishPlace(log.depth(), log.mark() > own);
    // A container's own faults come before those of its parts, as they do in exec.
    if (own > mark) {
      log.hoist(mark, own);
    }
    return value instanceof ValueReader.Incomplete ? ValueReader.FAILED : value;
  }

  /** Decodes null, or a key that is missing. */
  @Nullable Object absent(TreeParser parser, boolean missing) {
    int mark = parser.log().mark();
    Object value = reader.readAbsent(parser, missing);
    if (ValueReader.NULL.equals(value) && parser.hasOtherBinder() && reader.zero() != null) {
      value = Objects.requireNonNullElse(parser.boundByOther(reader, null, missing), value);
    }
    return ValueReader.NULL.equals(value)
        ? checkNull(parser, missing)
        : finishOrOpen(value, mark, parser);
  }

  private @Nullable Object checkNull(TreeParser parser, boolean missing) {
    if (!parser.checksRules() && reader.zero() == null) {
      return reader.empty();
    }
    FaultLog log = parser.log();
    int mark = log.mark();
    for (Part part : parts) {
      if (part.forNull) {
        part.rules.explain(null, parser.aboutToCheck(false, missing));
      }
    }
    if (!allowsNull && log.isCleanSince(mark)) {
      parser.refuseAbsent(missing);
    }
    return log.isCleanSince(mark) ? reader.empty() : ValueReader.FAILED;
  }

  /**
   * Returns the value of a component that input cannot set: zero, false, an empty optional or null.
   */
  @Nullable Object unset() {
    Object zero = reader.zero();
    return zero != null ? zero : reader.empty();
  }

  private void checkOwnRules(Object value, TreeParser parser) {
    int depth = parser.log().depth();
    Object checked =
        value instanceof ValueReader.Incomplete incomplete ? incomplete.container : value;
    try {
      for (Part part : parts) {
        if (!part.forNull) {
          ParseReport report = parser.aboutToCheck(value instanceof ValueReader.Incomplete, false);
          part.rules.explain(checked, reader.makesUncheckedParts() ? report.withParts() : report);
        }
      }
    } catch (RuntimeException | AssertionError e) {
      parser.log().closeTo(depth);
      parser.postponed().keep(e, depth);
    }
  }

  /**
   * Drops the rules for null: those at the place where a type variable is used replace those of its
   * type argument.
   */
  private Part[] partsForValues() {
    return Arrays.stream(parts).filter(part -> !part.forNull).toArray(Part[]::new);
  }

  private ValueDecoder with(Part part) {
    Part[] more = Arrays.copyOf(parts, parts.length + 1);
    more[parts.length] = part;
    return new ValueDecoder(reader, allowsNull, more);
  }

  /** Rules of this place, which are either for its values or for null. */
  private record Part(PlaceRules rules, boolean forNull) {}
}
