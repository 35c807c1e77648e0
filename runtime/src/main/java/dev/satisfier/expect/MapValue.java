package dev.satisfier.expect;

import dev.satisfier.internal.check.BuilderSlot;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.compare.DeepComparison;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.MapLookup;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.TypeModel;
import dev.satisfier.internal.value.ValueKind;
import dev.satisfier.internal.value.ValueText;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the value that a map has for one key. */
final class MapValue extends ValueCheck {
  private final @Nullable Object key;
  private final ValueCheck inner;
  private final TypeCatalog catalog;

  MapValue(@Nullable Object key, ValueCheck inner, TypeCatalog catalog) {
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
    return MapLookup.MISSING.equals(value) ? inner.allowsMissing() : inner.test(value);
  }

  @Override
  public void explain(@Nullable Object actual, FaultLog log) {
    if (!(actual instanceof Map<?, ?> map)) {
      log.fail(actual == null ? Reason.REQUIRED : Reason.type("object"), actual);
      return;
    }
    Object value = valueIn(map);
    log.open().atValue(key);
    if (MapLookup.MISSING.equals(value)) {
      inner.explainMissing(log);
    } else {
      inner.explain(value, log);
    }
    log.close();
  }

  private @Nullable Object valueIn(Map<?, ?> map) {
    Object value = MapLookup.get(map, key);
    if (MapLookup.MISSING.equals(value)
        && (key instanceof Number || ValueKind.of(key, catalog) == ValueKind.RECORD)) {
      // The map's own lookup goes by equals, but numbers compare by value, and known records by
      // component.
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        if (DeepComparison.areEqual(key, entry.getKey(), catalog)) {
          return entry.getValue();
        }
      }
    }
    return value;
  }

  @Override
  public ValueCheck within(BuilderSlot slot) {
    slot.keys().admit(key);
    return new MapValue(key, inner.within(slot.values()), catalog.with(slot.catalog()));
  }

  @Override
  public @Nullable TypeModel subject() {
    return inner.subject();
  }

  @Override
  public String describe() {
    return "entry(" + ValueText.of(key, catalog) + ", " + inner + ")";
  }
}
