package dev.satisfier.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Bytes that are expected in the input, prepared for comparing a word at a time. */
public final class Lexeme {
  public static final Lexeme TRUE = new Lexeme("true");
  public static final Lexeme FALSE = new Lexeme("false");
  public static final Lexeme NULL = new Lexeme("null");

  final int length;
  private final byte[] bytes;
  private final long first;
  private final long firstMask;
  private final long second;
  private final long secondMask;

  Lexeme(String text) {
    bytes = text.getBytes(UTF_8);
    length = bytes.length;
    first = JsonCursor.wordOf(bytes, 0);
    firstMask = maskOf(length);
    second = JsonCursor.wordOf(bytes, Long.BYTES);
    secondMask = maskOf(Math.max(0, length - Long.BYTES));
  }

  /** Returns a key with no space around it, as in {@code ,"id":}, or null if it is not plain. */
  public static @Nullable Lexeme ofKey(char before, String key) {
    return NameTable.isPlain(key) ? new Lexeme(before + "\"" + key + "\":") : null;
  }

  private static long maskOf(int length) {
    return length < Long.BYTES ? JsonCursor.firstBytes(length) : -1;
  }

  boolean isAt(JsonCursor json, int index) {
    return (json.wordAt(index) & firstMask) == first
        && (length <= Long.BYTES || restIsAt(json, index));
  }

  private boolean restIsAt(JsonCursor json, int index) {
    return (json.wordAt(index + Long.BYTES) & secondMask) == second
        && (length <= 2 * Long.BYTES
            || (length <= json.bytes.length - index
                && Arrays.equals(bytes, 0, length, json.bytes, index, index + length)));
  }
}
