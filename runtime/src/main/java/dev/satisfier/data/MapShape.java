package dev.satisfier.data;

import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.MapLookup;
import dev.satisfier.internal.value.Spelling;
import dev.satisfier.internal.value.ValueText;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks a map: its named keys, then its rules, then that it has no other keys. */
final class MapShape extends NestedShape {
  private final Map<String, ValueCheck> keys;
  private final List<KeyRule> rules;
  private final Set<String> known;
  private final boolean strict;
  private final boolean whenPresent;

  /**
   * Keeps {@code keys} without copying, because for a cyclic literal it is filled after this call.
   */
  MapShape(Map<String, ValueCheck> keys, List<KeyRule> rules, boolean strict, boolean whenPresent) {
    this.keys = keys;
    this.rules = rules;
    this.strict = strict;
    this.whenPresent = whenPresent;
    if (rules.isEmpty()) {
      known = keys.keySet();
    } else {
      known = new LinkedHashSet<>(keys.keySet());
      for (KeyRule rule : rules) {
        rule.addNamesTo(known);
      }
    }
  }

  @Override
  boolean visit(@Nullable Object actual, ShapeWalk walk) {
    if (!(actual instanceof Map<?, ?> map)) {
      return walk.refuse(TreeType.OBJECT, actual);
    }
    if (known.isEmpty()) {
      walk.pass(TreeType.OBJECT.reason(), actual);
    }
    boolean holds = true;
    walk.open();
    for (Map.Entry<String, ValueCheck> key : keys.entrySet()) {
      if (!walk.goesOn(holds)) {
        break;
      }
      walk.atKey(key.getKey());
      Object value = MapLookup.get(map, key.getKey());
      holds &=
          MapLookup.MISSING.equals(value)
              ? walk.missing(key.getValue(), whenPresent)
              : walk.check(key.getValue(), value);
    }
    walk.close();
    for (int i = 0; i < rules.size() && walk.goesOn(holds); i++) {
      holds &= rules.get(i).check(map, walk);
    }
    if (strict && walk.goesOn(holds)) {
      holds &= hasNoOtherKeys(map, walk);
    }
    return holds;
  }

  private boolean hasNoOtherKeys(Map<?, ?> map, ShapeWalk walk) {
    FaultLog log = walk.log();
    if (log == null) {
      return known.containsAll(map.keySet());
    }
    List<String> missing = null;
    log.open();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      if (log.isFull()) {
        break;
      }
      if (!known.contains(entry.getKey())) {
        if (missing == null) {
          // A suggestion would tell roughly what a hidden key is.
          missing =
              log.isHidden()
                  ? List.of()
                  : known.stream().filter(key -> isWanted(key, map)).toList();
        }
        String near = entry.getKey() instanceof String key ? Spelling.suggest(key, missing) : null;
        Reason reason =
            near == null ? Reason.UNEXPECTED : Reason.of("unexpected.near", ValueText.of(near));
        log.atValue(entry.getKey()).fail(reason, entry.getValue());
      }
    }
    log.close();
    return missing == null;
  }

  private boolean isWanted(String key, Map<?, ?> map) {
    return MapLookup.MISSING.equals(MapLookup.get(map, key))
        && !PresenceChecks.ABSENT.equals(keys.get(key));
  }

  @Override
  int affinity(@Nullable Object actual) {
    if (!(actual instanceof Map<?, ?> map)) {
      return -1;
    }
    long shared =
        known.stream().filter(key -> !MapLookup.MISSING.equals(MapLookup.get(map, key))).count();
    // The share, in thousandths, of the keys of either that both have.
    return (int) (1000 * shared / Math.max(1, known.size() + map.size() - shared));
  }

  @Override
  void describeTo(ShapeDescription outline) {
    if (keys.isEmpty()) {
      outline.text("object()");
    } else {
      outline.items(
          "{",
          keys.entrySet(),
          "}",
          key -> outline.name(key.getKey()).text(": ").check(key.getValue()));
    }
    if (!rules.isEmpty()) {
      outline.items(".keys(", rules, ")", rule -> rule.describeTo(outline, false));
    }
    outline.text(strict ? ".strict()" : "").text(whenPresent ? ".whenPresent()" : "");
  }
}
