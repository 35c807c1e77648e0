package dev.satisfier.expect;

import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Check;
import dev.satisfier.internal.Keys;
import dev.satisfier.internal.Model;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Trail;
import dev.satisfier.internal.ValueText;
import dev.satisfier.internal.compare.Equal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the value that a map has for one key. */
final class MapValue extends Check {
  private final @Nullable Object key;
  private final Check inner;

  MapValue(@Nullable Object key, Check inner) {
    this.key = key;
    this.inner = inner;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    if (!(actual instanceof Map<?, ?> map)) {
      return false;
    }
    Object value = valueIn(map);
    return Keys.MISSING.equals(value) ? inner.allowsMissing() : inner.test(value);
  }

  @Override
  public void explain(@Nullable Object actual, Trail trail) {
    if (!(actual instanceof Map<?, ?> map)) {
      trail.fail(actual == null ? Reason.REQUIRED : Reason.type("object"), actual);
      return;
    }
    Object value = valueIn(map);
    trail.open().atValue(key);
    if (Keys.MISSING.equals(value)) {
      inner.explainMissing(trail);
    } else {
      inner.explain(value, trail);
    }
    trail.close();
  }

  private @Nullable Object valueIn(Map<?, ?> map) {
    Object value = Keys.get(map, key);
    if (Keys.MISSING.equals(value) && key instanceof Number) {
      // The map's own lookup tells 1 from 1L, but numbers compare by value everywhere.
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        if (Equal.holds(key, entry.getKey(), Catalog.EMPTY)) {
          return entry.getValue();
        }
      }
    }
    return value;
  }

  @Override
  public @Nullable Model subject() {
    return inner.subject();
  }

  @Override
  public String describe() {
    return "entry(" + ValueText.of(key) + ", " + inner + ")";
  }
}
