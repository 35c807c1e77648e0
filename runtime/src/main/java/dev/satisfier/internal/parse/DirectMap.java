package dev.satisfier.internal.parse;

import dev.satisfier.internal.json.GiveUp;
import dev.satisfier.internal.json.JsonText;
import dev.satisfier.internal.json.NameTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads an object into a map. */
final class DirectMap extends DirectReader {
  private final MapReader reader;
  private final DirectReader key;
  private final DirectReader value;
  private final boolean hasTextKeys;

  DirectMap(
      ValueDecoder decoder,
      boolean isTested,
      MapReader reader,
      DirectReader key,
      DirectReader value) {
    super(decoder, isTested);
    this.reader = reader;
    this.key = key;
    this.value = value;
    this.hasTextKeys = key instanceof DirectScalar scalar && scalar.kind == DirectScalar.Kind.TEXT;
  }

  @Override
  Object readUsual(DirectParse parse, int first) {
    if (first != '{') {
      return UNUSUAL;
    }
    Map<@Nullable Object, @Nullable Object> map = reader.newMap();
    if (hasTextKeys) {
      readWithTextKeys(map, parse);
    } else {
      readWithOtherKeys(map, parse);
    }
    return reader.asDeclared(map);
  }

  private void readWithTextKeys(Map<@Nullable Object, @Nullable Object> map, DirectParse parse) {
    for (boolean more = parse.opens('}'); more; more = parse.goesOn('}')) {
      String text = JsonText.readKey(parse);
      parse.require(':');
      putNew(map, key.hasRules ? key.checked(text, parse) : text, value.read(parse));
    }
  }

  /** Equal texts need not give equal keys, and the keys' hash codes may be easy to steer. */
  private void readWithOtherKeys(Map<@Nullable Object, @Nullable Object> map, DirectParse parse) {
    int mark = parse.scratch().keyMark();
    List<@Nullable Object> keysAndValues = new ArrayList<>();
    for (boolean more = parse.opens('}'); more; more = parse.goesOn('}')) {
      String text = JsonText.readKey(parse);
      parse.require(':');
      parse.scratch().addKey(NameTable.hashOf(text));
      keysAndValues.add(parse.completed(parse.treeParser().decodeText(reader.keys, text)));
      keysAndValues.add(value.read(parse));
    }
    parse.scratch().requireDistinctKeys(mark);
    HashCollisionGuard guard = reader.guardFor(keysAndValues.size() / 2);
    for (int i = 0; i < keysAndValues.size(); i += 2) {
      GiveUp.unless(keysAndValues.get(i) != null && guard.admits(keysAndValues.get(i)));
      putNew(map, keysAndValues.get(i), keysAndValues.get(i + 1));
    }
  }

  private static void putNew(
      Map<@Nullable Object, @Nullable Object> map, @Nullable Object key, @Nullable Object value) {
    int size = map.size();
    map.put(key, value);
    GiveUp.unless(map.size() > size);
  }
}
