package dev.satisfier.internal.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a value of any kind, as a tree or only to get past it. Both ways check it in full. */
public final class JsonValues {
  private JsonValues() {}

  /** Returns the tree that {@code Json.read} gives for the value. */
  public static @Nullable Object tree(JsonCursor json) {
    return switch (json.peek()) {
      case '"' -> JsonText.read(json);
      case '{' -> object(json);
      case '[' -> array(json);
      case 't' -> literal(json, Lexeme.TRUE, true);
      case 'f' -> literal(json, Lexeme.FALSE, false);
      case 'n' -> literal(json, Lexeme.NULL, null);
      default -> JsonNumbers.node(json);
    };
  }

  private static @Nullable Object literal(JsonCursor json, Lexeme word, @Nullable Object value) {
    GiveUp.unless(json.takes(word));
    return value;
  }

  private static Object object(JsonCursor json) {
    Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    for (boolean more = json.opens('}'); more; more = json.goesOn('}')) {
      String key = JsonText.readKey(json);
      json.require(':');
      int size = entries.size();
      entries.put(key, tree(json));
      GiveUp.unless(entries.size() > size);
    }
    return entries;
  }

  private static Object array(JsonCursor json) {
    List<@Nullable Object> elements = new ArrayList<>();
    for (boolean more = json.opens(']'); more; more = json.goesOn(']')) {
      elements.add(tree(json));
    }
    return elements;
  }

  public static void skip(JsonCursor json) {
    switch (json.peek()) {
      case '"' -> JsonText.skip(json);
      case '{' -> skipObject(json);
      case '[' -> skipArray(json);
      case 't' -> GiveUp.unless(json.takes(Lexeme.TRUE));
      case 'f' -> GiveUp.unless(json.takes(Lexeme.FALSE));
      case 'n' -> GiveUp.unless(json.takes(Lexeme.NULL));
      default -> JsonNumbers.skip(json);
    }
  }

  private static void skipObject(JsonCursor json) {
    Scratch scratch = json.scratch();
    int mark = scratch.keyMark();
    for (boolean more = json.opens('}'); more; more = json.goesOn('}')) {
      NameTable.EMPTY.read(json);
      scratch.addKey(NameTable.lastHash(json));
      json.require(':');
      skip(json);
    }
    scratch.requireDistinctKeys(mark);
  }

  private static void skipArray(JsonCursor json) {
    for (boolean more = json.opens(']'); more; more = json.goesOn(']')) {
      skip(json);
    }
  }
}
