package dev.satisfier.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.satisfier.data.Parsed;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The next bytes of a large input, as UTF-8, and their position in it. */
final class ByteWindow {
  static final int END = -1;

  /** A longer part is not held whole until Jackson has found it to be JSON. */
  private static final int MAX_PART = 1 << 22;

  private final InputStream source;
  private final boolean ownsSource;
  private @Nullable InputStream utf8;
  private Charset encoding = UTF_8;
  private boolean ended;

  // The array always has room for a zero after the last byte.
  private byte[] bytes = new byte[1 << 14];
  private int start;
  private int end;

  /** The position of the byte at {@link #counted}. Lines are counted only when that is needed. */
  private Position position = Position.START;

  private int counted;

  ByteWindow(InputStream source, boolean ownsSource) {
    this.source = source;
    this.ownsSource = ownsSource;
  }

  Charset encoding() {
    return encoding;
  }

  Position position() {
    position = position.after(bytes, counted, start);
    counted = start;
    return position;
  }

  /** Passes white space, and returns the byte after it, or {@link #END}. */
  int peek() {
    while (start < end || fill()) {
      if (!ValueEnd.isSpace(bytes[start])) {
        return bytes[start] & 0xFF;
      }
      start++;
    }
    return END;
  }

  void skip(int length) {
    start += length;
  }

  /** Like {@link #skip}, for all the rest of a line, whose columns need not be counted. */
  void skipLine(int length) {
    position = new Position(position().line(), 1, false);
    start += length;
    counted = start;
  }

  /**
   * Reads until the window holds the part that starts here, and returns its length. Returns {@link
   * PartEnd#NOT_YET} if it is too long, or if the input ends first and that does not end the part.
   */
  int hold(PartEnd partEnd, boolean endsWithInput) {
    int searched = 0;
    do {
      int found = partEnd.find(bytes, start + searched, end);
      if (found != PartEnd.NOT_YET) {
        return found - start;
      }
      searched = end - start;
    } while (searched < MAX_PART && fill());
    return ended && endsWithInput ? searched : PartEnd.NOT_YET;
  }

  /** Tries the direct reading on a part that is held, and stays before it. */
  <T> @Nullable Parsed<T> parseDirectly(int length, DocumentParser<T> parser) {
    byte next = bytes[start + length];
    bytes[start + length] = 0;
    try {
      return parser.directly(bytes, start, start + length);
    } finally {
      bytes[start + length] = next;
    }
  }

  /** Takes a part that is held, and returns it between two texts. */
  byte[] take(String before, int length, String after) {
    byte[] part = Arrays.copyOf(before.getBytes(UTF_8), before.length() + length + after.length());
    System.arraycopy(bytes, start, part, before.length(), length);
    System.arraycopy(after.getBytes(UTF_8), 0, part, before.length() + length, after.length());
    start += length;
    return part;
  }

  /**
   * Returns a stream that takes the part that starts here, of any length. It gives a text before
   * it, and another after it unless the input ends first.
   */
  InputStream stream(String before, PartEnd partEnd, String after) {
    return new SequenceInputStream(streamOf(before), new Part(partEnd, after));
  }

  /** Returns a text, and then all the rest of the input. */
  InputStream rest(String before) {
    return stream(before, (unused, from, to) -> PartEnd.NOT_YET, "");
  }

  void close() {
    try {
      if (ownsSource) {
        source.close();
      }
    } catch (IOException e) {
      throw Faults.unreadable(e);
    }
  }

  /** Reads at least one more byte, or returns false at the end. */
  private boolean fill() {
    if (ended) {
      return false;
    }
    try {
      if (utf8 == null) {
        return open();
      }
      makeRoom();
      int count = 0;
      while (count == 0) {
        count = utf8.read(bytes, end, bytes.length - 1 - end);
      }
      ended = count < 0;
      end += Math.max(count, 0);
      return !ended;
    } catch (IOException e) {
      throw Faults.unreadable(e);
    }
  }

  private boolean open() throws IOException {
    byte[] signature = source.readNBytes(Encodings.SIGNATURE_LENGTH);
    encoding = Encodings.detect(signature);
    if (encoding.equals(UTF_8)) {
      utf8 = source;
    } else {
      PushbackInputStream whole = new PushbackInputStream(source, signature.length);
      whole.unread(signature);
      utf8 = new TranscodedInput(whole, encoding);
      signature = utf8.readNBytes(Encodings.SIGNATURE_LENGTH);
    }
    int mark = Encodings.lengthOfMark(signature);
    end = signature.length - mark;
    System.arraycopy(signature, mark, bytes, 0, end);
    return end > 0 || fill();
  }

  private void makeRoom() {
    if (end < bytes.length - 1) {
      return;
    }
    position();
    byte[] old = bytes;
    if (end - start > old.length / 2) {
      bytes = new byte[2 * old.length];
    }
    System.arraycopy(old, start, bytes, 0, end - start);
    end -= start;
    start = 0;
    counted = 0;
  }

  private static InputStream streamOf(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  private final class Part extends InputStream {
    private final PartEnd partEnd;
    private final InputStream after;
    private boolean isOver;

    Part(PartEnd partEnd, String after) {
      this.partEnd = partEnd;
      this.after = streamOf(after);
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (isOver) {
        return after.read(target, offset, length);
      } else if (start == end && !fill()) {
        return -1;
      }
      int most = Math.min(end - start, length);
      int found = partEnd.find(bytes, start, start + most);
      isOver = found != PartEnd.NOT_YET;
      int count = isOver ? found - start : most;
      System.arraycopy(bytes, start, target, offset, count);
      start += count;
      return count == 0 && isOver ? read(target, offset, length) : count;
    }
  }
}
