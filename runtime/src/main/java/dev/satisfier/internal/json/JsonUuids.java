package dev.satisfier.internal.json;

import java.util.HexFormat;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads a UUID in its usual form. The cursor stands at the opening quote. */
public final class JsonUuids {
  private static final int LENGTH = 36;
  private static final int MIDDLE = 18;

  private JsonUuids() {}

  /** Returns null for any other text. */
  public static @Nullable UUID read(JsonCursor json) {
    int from = json.position + 1;
    long high = 0;
    long low = 0;
    for (int i = 0; i < LENGTH; i++) {
      int next = json.byteAt(from + i);
      boolean betweenGroups = i == 8 || i == 13 || i == MIDDLE || i == 23;
      if (betweenGroups ? next != '-' : !HexFormat.isHexDigit(next)) {
        return null;
      } else if (i == MIDDLE) {
        high = low;
      } else if (!betweenGroups) {
        low = (low << 4) | HexFormat.fromHexDigit(next);
      }
    }
    json.position = from + LENGTH + 1;
    return json.byteAt(from + LENGTH) == '"' ? new UUID(high, low) : null;
  }
}
