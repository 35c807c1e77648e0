package dev.satisfier.internal.value;

import java.time.OffsetDateTime;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads times as people write them, where that has one meaning. */
public final class TimeSpellings {
  private static final int MAX_LENGTH = 200;
  private static final Pattern SPACE_AFTER_DATE = Pattern.compile("(?<=-\\d\\d-\\d\\d) (?=\\d)");
  private static final Pattern OFFSET =
      Pattern.compile("(?<=:\\d\\d|[.]\\d{1,9}) ?(?:([Zz])|([+-]\\d\\d):?(\\d\\d)?)(?=$|\\[)");

  private TimeSpellings() {}

  /** Returns the value that a text spells, or null. */
  public static @Nullable Object parse(TimeType type, String text) {
    Object value = type.parse(text);
    if (value != null || !type.isPoint()) {
      return value;
    }
    String iso = toIso(text);
    // Instant itself insists on the seconds.
    return type == TimeType.INSTANT
            && TimeType.OFFSET_DATE_TIME.parse(iso) instanceof OffsetDateTime time
        ? time.toInstant()
        : type.parse(iso);
  }

  /**
   * Returns why {@link #parse} refused a text, as the end of a {@code type.*} message's key, or
   * null.
   */
  public static @Nullable String causeOfRefusal(TimeType type, String text) {
    String iso = toIso(text);
    return switch (type) {
      case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME ->
          TimeType.LOCAL_DATE_TIME.parse(iso) != null ? "offset" : type.impossiblePart(iso);
      case OFFSET_TIME ->
          TimeType.LOCAL_TIME.parse(iso) != null ? "offset" : type.impossiblePart(iso);
      case LOCAL_DATE_TIME ->
          TimeType.ZONED_DATE_TIME.parse(iso) != null ? "local" : type.impossiblePart(iso);
      case LOCAL_TIME ->
          TimeType.OFFSET_TIME.parse(iso) != null ? "local" : type.impossiblePart(iso);
      default -> type.impossiblePart(iso);
    };
  }

  private static String toIso(String text) {
    if (text.length() > MAX_LENGTH) {
      return text;
    }
    return OFFSET
        .matcher(SPACE_AFTER_DATE.matcher(text).replaceFirst("T"))
        .replaceFirst(
            offset ->
                offset.group(1) != null
                    ? "Z"
                    : offset.group(2) + ":" + Objects.requireNonNullElse(offset.group(3), "00"));
  }
}
