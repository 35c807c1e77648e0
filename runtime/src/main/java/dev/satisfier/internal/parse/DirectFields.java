package dev.satisfier.internal.parse;

import dev.satisfier.internal.json.Lexeme;
import dev.satisfier.internal.json.NameTable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A record's keys and fields, prepared for a direct reading of its object. Immutable. */
final class DirectFields {
  /** The number of a key that is no fault, and whose value is not wanted. */
  static final int PASSED_OVER = -2;

  final RecordLayout layout;

  final DirectField[] slots;
  final NameTable keys;

  /**
   * Each field's key, as it stands after the field before. The two entries after those are null.
   */
  final @Nullable Lexeme[] usualKeys;

  /** A bit for each field. */
  final long all;

  /**
   * A bit for each field that is a text or a number, and whose rules are left to generated code.
   */
  final long bare;

  final boolean ignoresUnknown;
  final boolean isWrapper;

  private DirectFields(RecordLayout layout, Map<String, Integer> numbers) {
    this.layout = layout;

    this.keys = new NameTable(numbers);
    this.slots = new DirectField[layout.slots.length];
    this.usualKeys = new Lexeme[slots.length + 2];
    this.all = slots.length == 0 ? 0 : -1L >>> (Long.SIZE - slots.length);
    this.ignoresUnknown = layout.filter.ignoresUnknown();
    this.isWrapper = layout.inputs.isWrapper;
    long bareSlots = 0;
    for (int i = 0; i < slots.length; i++) {
      RecordLayout.Slot slot = layout.slots[i];
      slots[i] = new DirectField(slot, layout.style);
      usualKeys[i] = slot.isIgnored ? null : Lexeme.ofKey(i == 0 ? '{' : ',', slot.key);
      bareSlots |= slots[i].isBare() ? 1L << i : 0;
    }
    this.bare = bareSlots;
  }

  /** Returns null if the record is not read by looking up a key or an alias for each field. */
  static @Nullable DirectFields of(RecordLayout layout, @Nullable String discriminator) {
    TypeInputs inputs = layout.inputs;
    if (inputs.delegate != null || inputs.ignoresCase || layout.slots.length > Long.SIZE) {
      return null;
    }
    Map<String, Integer> numbers = new HashMap<>();
    for (int i = 0; i < layout.slots.length; i++) {
      RecordLayout.Slot slot = layout.slots[i];
      if (slot.isFlat || slot.field.tagKey != null) {
        return null;
      }
      for (String key : slot.spellings) {
        if (numbers.put(key, slot.isIgnored ? PASSED_OVER : i) != null) {
          return null;
        }
      }
    }
    if (discriminator != null) {
      numbers.putIfAbsent(discriminator, PASSED_OVER);
    }
    return new DirectFields(layout, numbers);
  }
}
