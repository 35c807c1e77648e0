package dev.satisfier.internal.parse;

import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.Property;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Calls a record's constructor or creator, and then checks what could not be checked before. */
final class RecordMaker {
  private RecordMaker() {}

  /**
   * Returns the record, {@link ValueReader#FAILED} or {@link ValueReader#NULL}. The log stands
   * inside the record.
   *
   * @param keys the input's key for each property, or null if the input is a bare value
   */
  static Object make(
      RecordLayout layout,
      @Nullable Object[] values,
      Object input,
      @Nullable Map<String, String> keys,
      TreeParser parser) {
    RecordReader reader = layout.reader;
    Object record;
    try {
      record = reader.type.construct(values);
    } catch (Exception e) {
      RefusalReasons.throwUnlessAboutAnArgument(e);
      if (e instanceof NullPointerException && reportAbsent(layout, values, input, parser)) {
        return ValueReader.FAILED;
      }
      FaultLog log = parser.log().atWhole();
      return reader.refuse(
          RefusalReasons.reasonFor(
              e, values, log.isHidden() || reader.mayHoldSecrets(), log.catalog()),
          input,
          parser);
    }
    if (record == null) {
      return ValueReader.NULL;
    }
    check(reader.type, record, layout.inputs.hasCreator, keys, parser);
    return record;
  }

  /** A creator is given null for what is missing, in case it has a default. This one had none. */
  private static boolean reportAbsent(
      RecordLayout layout, @Nullable Object[] values, Object input, TreeParser parser) {
    int mark = parser.log().mark();
    for (int i = 0; i < values.length; i++) {
      RecordLayout.Slot slot = layout.slots[i];
      if (values[i] == null && slot.field.isExpected && input instanceof Map<?, ?> map) {
        parser.log().at(slot.key);
        parser.refuseAbsent(layout.keysFor(slot, map).isEmpty());
      }
    }
    return !parser.log().isCleanSince(mark);
  }

  /** Runs the rules across properties, and before them those of each property if {@code whole}. */
  static void check(
      ParseTarget type,
      Object record,
      boolean whole,
      @Nullable Map<String, String> keys,
      TreeParser parser) {
    if (!parser.checksRules()) {
      return;
    }
    FaultLog log = parser.log();
    int mark = log.mark();
    int depth = log.depth();
    try {
      if (whole) {
        for (Property property : type.model().properties()) {
          checkProperty(type, property, record, keys, parser);
        }
      }
      if (log.isCleanSince(mark)) {
        ParseReport report = parser.aboutToCheck(false, false);
        report.useKeys(keys);
        type.explainChecks(record, report);
      }
    } catch (Exception | AssertionError e) {
      // A check may rely on the components' rules, which the constructor may have left broken.
      // The parser's final test of the whole record reports those rules, or else throws this again.
      log.closeTo(depth);
      if (log.depth() < depth) {
        log.open();
      }
    }
  }

  private static void checkProperty(
      ParseTarget type,
      Property property,
      Object record,
      @Nullable Map<String, String> keys,
      TreeParser parser) {
    FaultLog log = parser.log();
    if (keys == null) {
      log.close();
    } else if (property.isSensitive()) {
      log.atSensitive(keys.getOrDefault(property.name(), property.name()));
    } else {
      log.at(keys.getOrDefault(property.name(), property.name()));
    }
    type.explainProperty(
        property.name(), property.read(record), parser.aboutToCheck(false, false).withParts());
    if (keys == null) {
      log.open();
    }
  }
}
