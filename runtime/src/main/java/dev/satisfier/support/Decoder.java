package dev.satisfier.support;

import dev.satisfier.internal.Trail;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How one place in a record is parsed: its type, whether it may be null, and its own rules. */
public final class Decoder {
  private final Reader reader;
  private final boolean allowsNull;
  private final Part[] parts;
  private final @Nullable Decoder withoutValid;

  Decoder(Reader reader) {
    this(reader, false, new Part[0]);
  }

  private Decoder(Reader reader, boolean allowsNull, Part[] parts) {
    this(reader, allowsNull, parts, null);
  }

  private Decoder(Reader reader, boolean allowsNull, Part[] parts, @Nullable Decoder withoutValid) {
    this.reader = reader;
    this.allowsNull = allowsNull;
    this.parts = parts;
    this.withoutValid = withoutValid;
  }

  /** Returns this decoder with null, and a missing key, allowed. */
  public Decoder orNull() {
    Part[] kept = partsForValues();
    return allowsNull && kept.length == parts.length ? this : new Decoder(reader, true, kept);
  }

  /** Returns this decoder with each value passed to the owner's {@code explainPart}. */
  public Decoder checkedBy(RecordType<?> owner, int part) {
    return with(new Part(owner, part, null, false));
  }

  /** Returns this decoder with each value passed to the owner's {@code explainPlace}. */
  public Decoder checkedBy(RecordType<?> owner, String place) {
    return with(new Part(owner, 0, place, false));
  }

  /** Returns this decoder with null, and a missing key, passed to {@code explainPart} as null. */
  public Decoder nullCheckedBy(RecordType<?> owner, int part) {
    return new Decoder(reader, allowsNull, partsForValues())
        .with(new Part(owner, part, null, true));
  }

  /** Returns this decoder with null, and a missing key, passed to {@code explainPlace} as null. */
  public Decoder nullCheckedBy(RecordType<?> owner, String place) {
    return new Decoder(reader, allowsNull, partsForValues()).with(new Part(owner, 0, place, true));
  }

  /**
   * Returns this decoder of a type argument, with rules that count only where {@code @Valid} leads
   * to them.
   */
  public Decoder needingValid() {
    return new Decoder(reader, allowsNull, parts, new Decoder(new UncheckedReader(this)).orNull());
  }

  /**
   * Returns the decoder for a place without {@code @Valid}, as {@link Argument#withoutValid} does.
   */
  public Decoder withoutValid() {
    return withoutValid != null ? withoutValid : this;
  }

  /**
   * Returns this decoder with some keys passed over, in the object that it reads or in those of a
   * container.
   */
  public Decoder filteredBy(KeyFilter filter) {
    return new Decoder(reader.filteredBy(filter), allowsNull, parts);
  }

  /** Returns the field that is read from {@code key} by this decoder. */
  public Field at(String key) {
    return new Field(key, this);
  }

  Reader reader() {
    return reader;
  }

  /** Returns the value, which may have broken its rules, {@link Reader#FAILED}, or a reading. */
  @Nullable Object decode(@Nullable Object input, Parser parser) {
    if (input == null) {
      return absent(parser, false);
    }
    int mark = parser.trail().mark();
    Object value = reader.read(input, parser);
    return value instanceof Reading reading
        ? reading.startedBy(this, mark)
        : finish(value, mark, parser);
  }

  /** Checks a value that has been read, and whose parts' faults begin at {@code mark}. */
  Object finish(Object value, int mark, Parser parser) {
    if (parts.length > 0 && parser.checksRules() && !Reader.FAILED.equals(value)) {
      checkOwnRules(value, mark, parser);
    }
    return value instanceof Reader.Incomplete ? Reader.FAILED : value;
  }

  /** Decodes null, or a key that is missing. */
  @Nullable Object absent(Parser parser, boolean missing) {
    if (!parser.checksRules() && reader.zero() == null) {
      return reader.empty();
    }
    Trail trail = parser.trail();
    int mark = trail.mark();
    for (Part part : parts) {
      if (part.forNull) {
        part.explain(null, parser.report(false, missing));
      }
    }
    if (!allowsNull && trail.isCleanSince(mark)) {
      parser.report(false, missing).present(null);
    }
    return trail.isCleanSince(mark) ? reader.empty() : Reader.FAILED;
  }

  /**
   * Returns the value of a component that input cannot set: zero, false, an empty optional or null.
   */
  @Nullable Object unset() {
    Object zero = reader.zero();
    return zero != null ? zero : reader.empty();
  }

  private void checkOwnRules(Object value, int mark, Parser parser) {
    int own = parser.trail().mark();
    Object checked = value instanceof Reader.Incomplete incomplete ? incomplete.container : value;
    for (Part part : parts) {
      if (!part.forNull) {
        part.explain(checked, parser.report(value instanceof Reader.Incomplete, false));
      }
    }
    // A container's own faults come before those of its parts, as they do in exec.
    if (own > mark) {
      parser.trail().hoist(mark, own);
    }
  }

  /** What a type variable's own place says of null overrules what its argument says. */
  private Part[] partsForValues() {
    return Arrays.stream(parts).filter(part -> !part.forNull).toArray(Part[]::new);
  }

  private Decoder with(Part part) {
    Part[] more = Arrays.copyOf(parts, parts.length + 1);
    more[parts.length] = part;
    return new Decoder(reader, allowsNull, more);
  }

  /**
   * The rules of one place. Satisfiers from the first release number their places, and later ones
   * name them.
   */
  private record Part(RecordType<?> owner, int number, @Nullable String name, boolean forNull) {
    void explain(@Nullable Object value, Report report) {
      if (name == null) {
        owner.explainPart(number, value, report);
      } else {
        owner.explainPlace(name, value, report);
      }
    }
  }
}
