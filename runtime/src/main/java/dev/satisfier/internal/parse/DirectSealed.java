package dev.satisfier.internal.parse;

import dev.satisfier.annotation.KeyStyle;
import dev.satisfier.internal.json.JsonCursor;
import dev.satisfier.internal.json.JsonValues;
import dev.satisfier.internal.json.NameTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a member of a sealed interface from an object that names it under a key, at any place. */
final class DirectSealed extends DirectReader {

  private final SealedReader reader;
  private final KeyStyle style;

  // Made on first use, since a recursive type's members lead back here. Threads may race for it.
  private @Nullable Members members;

  DirectSealed(ValueDecoder decoder, boolean isTested, SealedReader reader, KeyStyle style) {
    super(decoder, isTested);
    this.reader = reader;
    this.style = style;
  }

  @Override
  Object readUsual(DirectParse parse, int first) {
    Members known = members;
    if (known == null) {
      known = new Members(reader.tag(), reader.membersByName(), style);
      members = known;
    }
    if (first != '{' || !known.areNamedByKey) {
      return UNUSUAL;
    }
    int start = parse.position();
    int number = findName(parse, known);
    parse.scratch().countRereading(start, parse.position());
    parse.moveTo(start);
    DirectFields fields = number == NameTable.UNKNOWN ? null : known.fields[number];
    return fields == null ? UNUSUAL : parse.readObject(fields);
  }

  private static int findName(JsonCursor parse, Members known) {
    for (boolean more = parse.opens('}'); more; more = parse.goesOn('}')) {
      boolean isDiscriminator = known.discriminator.read(parse) != NameTable.UNKNOWN;
      parse.require(':');
      if (isDiscriminator) {
        parse.ascend();
        return parse.peek() == '"' ? known.names.read(parse) : NameTable.UNKNOWN;
      }
      JsonValues.skip(parse);
    }
    return NameTable.UNKNOWN;
  }

  private static final class Members {
    final boolean areNamedByKey;
    final NameTable discriminator;
    final NameTable names;
    final @Nullable DirectFields[] fields;

    Members(MemberTag tag, Map<String, RecordReader> byName, KeyStyle style) {
      List<RecordReader> records = new ArrayList<>();
      areNamedByKey = tag.style() == MemberTag.Style.PROPERTY;
      discriminator = new NameTable(Map.of(tag.key(), 0));
      names = NameTable.numbering(byName, records);
      fields = new DirectFields[records.size()];
      for (int i = 0; areNamedByKey && i < fields.length; i++) {
        fields[i] = DirectFields.of(records.get(i).layout(style), tag.key());
      }
    }
  }
}
