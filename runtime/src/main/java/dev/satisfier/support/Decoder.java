package dev.satisfier.support;

import dev.satisfier.internal.parse.InputField;
import dev.satisfier.internal.parse.ParseReport;
import dev.satisfier.internal.parse.PlaceRules;
import dev.satisfier.internal.parse.ValueDecoder;
import org.jspecify.annotations.Nullable;

/** How one place in a record is parsed: its type, whether it may be null, and its own rules. */
public final class Decoder {
  final ValueDecoder inner;

  Decoder(ValueDecoder inner) {
    this.inner = inner;
  }

  /** Returns this decoder with null, and a missing key, allowed. */
  public Decoder orNull() {
    return new Decoder(inner.orNull());
  }

  /** Returns this decoder with each value passed to the owner's {@code explainPart}. */
  public Decoder checkedBy(RecordType<?> owner, int part) {
    return new Decoder(inner.checkedBy(new Place(owner, part, null)));
  }

  /** Returns this decoder with each value passed to the owner's {@code explainPlace}. */
  public Decoder checkedBy(RecordType<?> owner, String place) {
    return new Decoder(inner.checkedBy(new Place(owner, 0, place)));
  }

  /** Returns this decoder with null, and a missing key, passed to {@code explainPart} as null. */
  public Decoder nullCheckedBy(RecordType<?> owner, int part) {
    return new Decoder(inner.nullCheckedBy(new Place(owner, part, null)));
  }

  /** Returns this decoder with null, and a missing key, passed to {@code explainPlace} as null. */
  public Decoder nullCheckedBy(RecordType<?> owner, String place) {
    return new Decoder(inner.nullCheckedBy(new Place(owner, 0, place)));
  }

  /**
   * Returns this decoder of a type argument, with rules that count only where {@code @Valid} leads
   * to them.
   */
  public Decoder needingValid() {
    return new Decoder(inner.needingValid());
  }

  /**
   * Returns the decoder for a place without {@code @Valid}, as {@link Argument#withoutValid} does.
   */
  public Decoder withoutValid() {
    return new Decoder(inner.withoutValid());
  }

  /**
   * Returns this decoder with some keys passed over, in the object that it reads or in those of a
   * container.
   */
  public Decoder filteredBy(KeyFilter filter) {
    return new Decoder(inner.filteredBy(filter.inner));
  }

  /** Returns the field that is read from {@code key} by this decoder. */
  public Field at(String key) {
    return new Field(new InputField(key, inner));
  }

  /** Satisfiers from the first release number their places, and later ones name them. */
  private record Place(RecordType<?> owner, int number, @Nullable String name)
      implements PlaceRules {
    @Override
    public void explain(@Nullable Object value, ParseReport handle) {
      Report report = Report.WhileParsing.behind(handle);
      if (name == null) {
        owner.explainPart(number, value, report);
      } else {
        owner.explainPlace(name, value, report);
      }
    }
  }
}
