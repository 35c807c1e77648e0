package dev.satisfier;

import dev.satisfier.internal.report.FaultPlace;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The way from a checked value to one of its parts. */
public final class ValuePath {
  private final FaultPlace place;

  ValuePath(FaultPlace place) {
    this.place = place;
  }

  /**
   * Returns the steps: a {@code String} for a name or a key, an {@code Integer} for an index. A key
   * of any type is a segment as its text.
   */
  public List<Object> segments() {
    return place.segments();
  }

  /** Returns whether the fault is in a map's key and not in its value. */
  public boolean isKey() {
    return place.isKey();
  }

  /** Returns the RFC 6901 pointer, such as {@code /lines/2/sku}: empty at the root. */
  public String toJsonPointer() {
    StringBuilder pointer = new StringBuilder();
    for (Object segment : segments()) {
      pointer.append('/').append(segment.toString().replace("~", "~0").replace("/", "~1"));
    }
    return pointer.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValuePath path
        && isKey() == path.isKey()
        && segments().equals(path.segments());
  }

  @Override
  public int hashCode() {
    return Objects.hash(segments(), isKey());
  }

  /** Returns text such as {@code lines[2].sku} or {@code stock["a.b"]}: empty at the root. */
  @Override
  public String toString() {
    return place.toString();
  }
}
