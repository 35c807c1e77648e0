package dev.satisfier.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells which of some names stands in the input, without making a string of it. Immutable. */
public final class NameTable {
  /** The number of a name that is not in the table. */
  public static final int UNKNOWN = -1;

  static final NameTable EMPTY = new NameTable(Map.of());

  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private record Entry(long hash, int length, Lexeme name, int number, @Nullable Entry next) {}

  private final @Nullable Entry[] buckets;
  private final int shift;
  private final Map<String, Integer> numbers;

  /** Takes the number of each name. */
  public NameTable(Map<String, Integer> numbers) {
    this.numbers = new HashMap<>(numbers);
    this.shift = Long.numberOfLeadingZeros(4L * numbers.size() + 1);
    this.buckets = new Entry[1 << (Long.SIZE - shift)];
    numbers.forEach(
        (name, number) -> {
          if (isPlain(name)) {
            long hash = hashOf(name);
            int bucket = (int) (hash >>> shift);
            buckets[bucket] =
                new Entry(hash, name.length(), new Lexeme(name), number, buckets[bucket]);
          }
        });
  }

  /** Adds each name's value to a list, and returns the table of their indexes in it. */
  public static <T> NameTable numbering(Map<String, T> byName, List<T> values) {
    Map<String, Integer> numbers = new HashMap<>();
    byName.forEach(
        (name, value) -> {
          numbers.put(name, values.size());
          values.add(value);
        });
    return new NameTable(numbers);
  }

  /** Returns whether each character of a name is one byte that needs no escape. */
  static boolean isPlain(String name) {
    return name.length() < JsonText.MAX_KEY
        && name.chars().allMatch(c -> c >= ' ' && c < 0x80 && c != '"' && c != '\\');
  }

  /** Reads a text that is no longer than a key may be, and returns its number. */
  public int read(JsonCursor json) {
    GiveUp.unless(json.peek() == '"');
    int from = json.position + 1;
    int at = from;
    long hash = 0;
    long word = json.wordAt(at);
    long stops = JsonText.stopsIn(word);
    while (stops == 0) {
      hash = mix(hash, word);
      at += Long.BYTES;
      word = json.wordAt(at);
      stops = JsonText.stopsIn(word);
    }
    int rest = JsonCursor.firstMarked(stops);
    int length = at + rest - from;
    if ((byte) (word >>> (Byte.SIZE * rest)) != '"' || length >= JsonText.MAX_KEY) {
      return readAnyText(json);
    }
    hash = mix(hash, word & JsonCursor.firstBytes(rest));
    json.position = at + rest + 1;
    json.bits = hash;
    for (Entry entry = buckets[(int) (hash >>> shift)]; entry != null; entry = entry.next) {
      // No two names of less than a word have the same hash.
      if (entry.hash == hash
          && entry.length == length
          && (length < Long.BYTES || entry.name.isAt(json, from))) {
        return entry.number;
      }
    }
    return UNKNOWN;
  }

  private int readAnyText(JsonCursor json) {
    String name = JsonText.readKey(json);
    json.bits = hashOf(name);
    return numbers.getOrDefault(name, UNKNOWN);
  }

  /** Returns the hash of the name that has just been read. It is the same for every spelling. */
  public static long lastHash(JsonCursor json) {
    return json.bits;
  }

  public static long hashOf(String name) {
    byte[] bytes = name.getBytes(UTF_8);
    long hash = 0;
    for (int at = 0; at <= bytes.length; at += Long.BYTES) {
      hash = mix(hash, JsonCursor.wordOf(bytes, at));
    }
    return hash;
  }

  private static long mix(long hash, long word) {
    return (Long.rotateLeft(hash, 29) ^ word) * MIXER;
  }
}
