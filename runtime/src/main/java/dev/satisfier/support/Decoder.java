package dev.satisfier.support;

import dev.satisfier.internal.parse.InputField;
import dev.satisfier.internal.parse.ParseReport;
import dev.satisfier.internal.parse.PlaceRules;
import dev.satisfier.internal.parse.RespellingReader;
import dev.satisfier.internal.parse.ValueDecoder;
import java.util.LinkedHashMap;
import java.util.Map;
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

  /** Returns this decoder of text with the white space around it stripped first. */
  public Decoder trimmed() {
    return new Decoder(inner.taking(RespellingReader.Spelling.PADDED));
  }

  /** Returns this decoder of a number or a boolean with its text taken too. */
  public Decoder orText() {
    return new Decoder(inner.taking(RespellingReader.Spelling.QUOTED));
  }

  /** Returns this decoder of a boolean with 0 and 1 taken too. */
  public Decoder orBit() {
    return new Decoder(inner.taking(RespellingReader.Spelling.BIT));
  }

  /** Returns this decoder of a list with a single element taken too. */
  public Decoder orSingle() {
    return new Decoder(inner.taking(RespellingReader.Spelling.SINGLE));
  }

  /** Returns this decoder with null, and a missing key, refused whatever the rules say. */
  public Decoder refusingNull() {
    return new Decoder(inner.handlingNull(false, null));
  }

  /** Returns this decoder with null taken for a missing key, or for no element. */
  public Decoder skippingNull() {
    return new Decoder(inner.handlingNull(true, null));
  }

  /** Returns this decoder with null, and a missing key, read as a tree. */
  public Decoder nullAs(Object tree) {
    return new Decoder(inner.handlingNull(false, tree));
  }

  /** Returns the decoder of what a user's converter makes of this one's values. */
  public Decoder convertedTo(Class<?> type, Conversion converter) {
    return new Decoder(inner.convertedTo(type, converter::convert));
  }

  /**
   * Returns this decoder of a sealed interface with other ways to name the member.
   *
   * @param names further names, each followed by the usual name of its member
   */
  public Decoder taggedBy(TypeTag tag, @Nullable String defaultMember, String... names) {
    Map<String, String> members = new LinkedHashMap<>();
    for (int i = 0; i < names.length; i += 2) {
      members.putIfAbsent(names[i], names[i + 1]);
    }
    return new Decoder(inner.taggedBy(tag.inner, members, defaultMember));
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
