package dev.satisfier.internal.parse;

import dev.satisfier.internal.json.JsonCursor;
import dev.satisfier.internal.json.JsonNumbers;
import dev.satisfier.internal.json.JsonText;
import dev.satisfier.internal.json.JsonTimes;
import dev.satisfier.internal.json.JsonUuids;
import dev.satisfier.internal.json.Lexeme;
import java.util.Arrays;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads the commonest values without parts. None of them can be changed. */
final class DirectScalar extends DirectReader {
  enum Kind {
    TEXT,
    BOOLEAN,
    INT,
    LONG,
    FLOAT,
    DOUBLE,
    BIG_DECIMAL,
    UUID,
    INSTANT,
    LOCAL_DATE,
    LOCAL_TIME,
    LOCAL_DATE_TIME,
    OFFSET_DATE_TIME;

    /** Returns the kind that has the name of another table's entry, or null. */
    static @Nullable Kind like(Enum<?> type) {
      return Arrays.stream(values())
          .filter(kind -> kind.name().equals(type.name()))
          .findAny()
          .orElse(null);
    }
  }

  final Kind kind;

  DirectScalar(ValueDecoder decoder, boolean isTested, Kind kind) {
    super(decoder, isTested);
    this.kind = kind;
  }

  @Override
  Object readUsual(DirectParse parse, int first) {
    Object value = first == '"' ? quoted(parse) : unquoted(parse);
    return value != null ? value : UNUSUAL;
  }

  private @Nullable Object quoted(JsonCursor json) {
    return switch (kind) {
      case TEXT -> JsonText.read(json);
      case UUID -> JsonUuids.read(json);
      case INSTANT -> JsonTimes.instant(json);
      case LOCAL_DATE -> JsonTimes.localDate(json);
      case LOCAL_TIME -> JsonTimes.localTime(json);
      case LOCAL_DATE_TIME -> JsonTimes.localDateTime(json);
      case OFFSET_DATE_TIME -> JsonTimes.offsetDateTime(json);
      default -> null;
    };
  }

  private @Nullable Object unquoted(JsonCursor json) {
    return switch (kind) {
      case BOOLEAN ->
          json.takes(Lexeme.TRUE) ? Boolean.TRUE : json.takes(Lexeme.FALSE) ? Boolean.FALSE : null;
      case INT -> {
        long value = JsonNumbers.integer(json);
        yield value == (int) value ? Integer.valueOf((int) value) : null;
      }
      case LONG -> {
        long value = JsonNumbers.integer(json);
        yield value != JsonNumbers.NO_INTEGER ? Long.valueOf(value) : null;
      }
      case FLOAT -> {
        float value = JsonNumbers.nearestFloat(json);
        yield Float.isNaN(value) ? null : Float.valueOf(value);
      }
      case DOUBLE -> {
        double value = JsonNumbers.nearestDouble(json);
        yield Double.isNaN(value) ? null : Double.valueOf(value);
      }
      case BIG_DECIMAL -> JsonNumbers.decimal(json);
      default -> null;
    };
  }
}
