package dev.satisfier.internal.parse;

import dev.satisfier.internal.json.NameTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads an enum's constant from its exact name or alias. */
final class DirectEnum extends DirectReader {
  private final List<Enum<?>> constants = new ArrayList<>();
  private final NameTable names;

  DirectEnum(ValueDecoder decoder, boolean isTested, Map<String, Enum<?>> byName) {
    super(decoder, isTested);
    names = NameTable.numbering(byName, constants);
  }

  @Override
  Object readUsual(DirectParse parse, int first) {
    int number = first == '"' ? names.read(parse) : NameTable.UNKNOWN;
    return number == NameTable.UNKNOWN ? UNUSUAL : constants.get(number);
  }
}
