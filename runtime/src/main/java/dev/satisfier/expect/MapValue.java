package dev.satisfier.expect;

import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Check;
import dev.satisfier.internal.Keys;
import dev.satisfier.internal.Kind;
import dev.satisfier.internal.Model;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.Trail;
import dev.satisfier.internal.ValueText;
import dev.satisfier.internal.compare.Equal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the value that a map has for one key. */
final class MapValue extends Check {
  private final @Nullable Object key;
  private final Check inner;
  private final Catalog catalog;

  MapValue(@Nullable Object key, Check inner, Catalog catalog) {
    this.key = key;
    this.inner = inner;
    this.catalog = catalog;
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
    if (Keys.MISSING.equals(value)
        && (key instanceof Number || Kind.of(key, catalog) == Kind.RECORD)) {
      // The map's own lookup goes by equals, but numbers compare by value, and known records by
      // component.
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        if (Equal.holds(key, entry.getKey(), catalog)) {
          return entry.getValue();
        }
      }
    }
    return value;
  }

  @Override
  public Check within(Slot slot) {
    slot.keys().admit(key);
    return new MapValue(key, inner.within(slot.values()), catalog.with(slot.catalog()));
  }

  @Override
  public @Nullable Model subject() {
    return inner.subject();
  }

  @Override
  public String describe() {
    return "entry(" + ValueText.of(key, catalog) + ", " + inner + ")";
  }
}
