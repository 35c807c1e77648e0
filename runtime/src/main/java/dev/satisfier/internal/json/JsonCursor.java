package dev.satisfier.internal.json;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * A place in UTF-8 bytes, and the punctuation of JSON. Reading a byte past the end throws, which
 * gives up too. No JSON has a zero, so a part of an array can be read if one follows it.
 *
 * <p>A word is eight bytes in a {@code long}, with the first in its lowest bits, and zeros past the
 * end.
 */
public class JsonCursor {
  /** Far below the limits of the other reader and of the parser, so that neither can be passed. */
  public static final int MAX_DEPTH = 200;

  /** Leaves room to look ahead without an index overflowing. */
  public static final int MAX_LENGTH = Integer.MAX_VALUE - 64;

  static final long EACH_BYTE = 0x0101010101010101L;
  static final long HIGH_BITS = EACH_BYTE << 7;

  final byte[] bytes;

  /** Reads eight bytes in one instruction, with the usual check of the bounds. */
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  int position;
  private int depth;
  private @Nullable Scratch scratch;

  /** The digits of the number that is being read, or the hash of the name that was read last. */
  long bits;

  public JsonCursor(byte[] bytes, int position) {
    this.bytes = bytes;
    this.position = position;
  }

  public int position() {
    return position;
  }

  /** Passes white space, and returns the position after it. */
  public int startOfValue() {
    peek();
    return position;
  }

  public void moveTo(int position) {
    this.position = position;
  }

  /** Passes white space, and returns the byte after it without taking that. */
  public int peek() {
    int next = byteAt(position);
    return next > ' ' ? next : peekPastSpace();
  }

  private int peekPastSpace() {
    int at = position;
    int next = byteAt(at);
    while (isSpace(next)) {
      next = byteAt(++at);
      if (next == ' ') {
        at += firstMarked(wordAt(at) ^ (' ' * EACH_BYTE));
        next = byteAt(at);
      }
    }
    position = at;
    return next;
  }

  /** Returns whether only white space is left before an index. */
  public boolean isAtEnd(int end) {
    int at = position;
    while (at < end && isSpace(bytes[at])) {
      at++;
    }
    return at == end;
  }

  private static boolean isSpace(int b) {
    return b <= ' ' && (b == ' ' || b == '\n' || b == '\r' || b == '\t');
  }

  /** Takes the next byte if it is this one. */
  public boolean takes(char expected) {
    if (peek() != expected) {
      return false;
    }
    position++;
    return true;
  }

  public void require(char expected) {
    GiveUp.unless(takes(expected));
  }

  /** Takes these bytes if they stand right here. */
  public boolean takes(Lexeme expected) {
    if (!expected.isAt(this, position)) {
      return false;
    }
    position += expected.length;
    return true;
  }

  /** Takes the bracket that has been seen, and returns whether anything stands before its mate. */
  public boolean opens(char closing) {
    position++;
    if (takes(closing)) {
      return false;
    }
    descend();
    return true;
  }

  /** After an element or a member, takes a comma and returns true, or takes the closing bracket. */
  public boolean goesOn(char closing) {
    int next = peek();
    position++;
    if (next == ',') {
      return true;
    }
    GiveUp.unless(next == closing);
    ascend();
    return false;
  }

  public void descend() {
    GiveUp.unless(++depth <= MAX_DEPTH);
  }

  public void ascend() {
    depth--;
  }

  /** Returns the working memory, which most documents never need. */
  public Scratch scratch() {
    if (scratch == null) {
      scratch = new Scratch();
    }
    return scratch;
  }

  int byteAt(int index) {
    return bytes[index];
  }

  long wordAt(int index) {
    return index >= 0 && index < bytes.length - 7
        ? (long) WORDS.get(bytes, index)
        : lastWord(index);
  }

  private long lastWord(int index) {
    int last = bytes.length - Long.BYTES;
    return last >= 0 && index < bytes.length
        ? (long) WORDS.get(bytes, last) >>> (Byte.SIZE * (index - last))
        : wordOf(bytes, index);
  }

  /** Makes a word slowly, with zeros for what lies past the end. */
  static long wordOf(byte[] bytes, int index) {
    long word = 0;
    for (int i = Math.min(bytes.length - index, Long.BYTES) - 1; i >= 0; i--) {
      word = (word << Byte.SIZE) | (bytes[index + i] & 0xFF);
    }
    return word;
  }

  /** Returns the index of a word's first byte that is not zero, or 8. */
  static int firstMarked(long word) {
    return Long.numberOfTrailingZeros(word) >>> 3;
  }

  /** Returns the mask that keeps up to seven bytes at the start of a word. */
  static long firstBytes(int count) {
    return (1L << (Byte.SIZE * count)) - 1;
  }
}
