package dev.satisfier.json;

import dev.satisfier.json.JsonException.Reason;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Turns any encoding of Unicode into valid text with no byte-order mark, since Jackson alone lets
 * some invalid sequences through. It fails only once the text before a fault has been read.
 */
final class DecodedInput extends Reader implements Source {
  private static final int CHUNK = 4096;
  // Text already read is kept for a while, so that a fault can be placed at its token's start.
  private static final int HISTORY = 2 * CHUNK;

  private final InputStream bytes;
  private final boolean ownsBytes;
  private final ByteBuffer raw = ByteBuffer.allocate(CHUNK);
  private @Nullable CharsetDecoder decoder;
  private Charset encoding = StandardCharsets.UTF_8;
  private boolean atStart = true;
  private boolean ended;
  private boolean invalid;

  private final CharBuffer window = CharBuffer.allocate(HISTORY + 2 * CHUNK);
  private Position windowStart = Position.START;
  private long windowOffset;
  private int next;

  private boolean byLine;
  private boolean lineMustGoOn;

  DecodedInput(InputStream bytes, boolean ownsBytes) {
    this.bytes = bytes;
    this.ownsBytes = ownsBytes;
  }

  /**
   * Takes a part of an input, as UTF-8. It is left open.
   *
   * @param encoding what the whole input is in, for a fault to name
   */
  DecodedInput(InputStream part, Position start, Charset encoding) {
    this(part, false);
    this.decoder = StandardCharsets.UTF_8.newDecoder();
    this.encoding = encoding;
    this.windowStart = start;
    this.atStart = false;
  }

  /** From now on, no read goes past a line break, so the parser has to ask for each line. */
  void readByLine() {
    byLine = true;
  }

  /** Says whether a value is open, so that asking for another line is a fault of this one. */
  void lineMustGoOn(boolean open) {
    lineMustGoOn = open;
  }

  @Override
  public Position positionOf(long offset) {
    return windowStart.of(decoded(), offset - windowOffset);
  }

  @Override
  public String text(long from, long to) {
    try {
      while (windowOffset + window.position() < to && !ended && !invalid) {
        decodeMore();
      }
    } catch (IOException e) {
      // The fault that is being described came first, and is the one to report.
      ended = true;
    }
    return Source.slice(decoded(), from - windowOffset, to - windowOffset);
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (lineMustGoOn && isLineBreak(window.get(next - 1))) {
      throw unfinishedLine();
    }
    while (next == window.position()) {
      if (invalid) {
        String problem = "the bytes are not valid " + encoding + "; save the input as UTF-8";
        throw new JsonException(Reason.ENCODING, problem, positionOf(windowOffset + next));
      }
      if (ended) {
        return -1;
      }
      decodeMore();
    }
    int available = Math.min(length, window.position() - next);
    int count = byLine ? lengthOfLine(available) : available;
    window.get(next, target, offset, count);
    next += count;
    return count;
  }

  private JsonException unfinishedLine() {
    Position end = positionOf(windowOffset + next - 1);
    String firstLine = end.line() == 1 ? decoded().subSequence(0, next).toString() : "";
    return new JsonException(Reason.SYNTAX, Faults.unfinishedLine(firstLine, "read"), end);
  }

  private int lengthOfLine(int most) {
    char[] chars = window.array();
    for (int i = 0; i < most; i++) {
      if (isLineBreak(chars[next + i])) {
        return i + 1;
      }
    }
    return most;
  }

  private static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }

  private void decodeMore() throws IOException {
    if (decoder == null) {
      byte[] signature = bytes.readNBytes(Encodings.SIGNATURE_LENGTH);
      raw.put(signature);
      encoding = Encodings.detect(signature);
      decoder = encoding.newDecoder();
    } else {
      int count = bytes.read(raw.array(), raw.position(), raw.remaining());
      ended = count < 0;
      raw.position(raw.position() + Math.max(count, 0));
    }
    forgetOldText();
    int start = window.position();
    invalid = decoder.decode(raw.flip(), window, ended).isError();
    raw.compact();
    // The JDK's decoder of UTF-32 lets surrogates through. No decoder splits a pair.
    int half = Encodings.indexOfHalfPair(decoded(), start);
    if (half >= 0) {
      invalid = true;
      window.position(half);
    }
    if (atStart && window.position() > 0) {
      atStart = false;
      if (window.get(0) == Encodings.BYTE_ORDER_MARK) {
        window.flip().position(1).compact();
      }
    }
  }

  private void forgetOldText() {
    int old = next - HISTORY;
    if (old > 0 && window.remaining() < CHUNK) {
      windowStart = windowStart.after(decoded(), old);
      windowOffset += old;
      window.flip().position(old).compact();
      next = HISTORY;
    }
  }

  private CharSequence decoded() {
    return window.duplicate().flip();
  }

  @Override
  public void close() throws IOException {
    if (ownsBytes) {
      bytes.close();
    }
  }
}
