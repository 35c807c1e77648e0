package dev.satisfier.json;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;

/** Gives UTF-16 or UTF-32 as UTF-8. What is not valid becomes a byte that is not valid either. */
final class TranscodedInput extends InputStream {

  private final Reader text;
  private final char[] chars = new char[4096];
  private InputStream ready = InputStream.nullInputStream();

  TranscodedInput(InputStream bytes, Charset encoding) {
    // The replacement is half of a pair, which valid text never has.
    this.text =
        new InputStreamReader(
            bytes,
            encoding
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .replaceWith("\uDC00"));
  }

  @Override
  public int read() throws IOException {
    return ready.available() > 0 || refill() ? ready.read() : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    return ready.available() > 0 || refill() ? ready.read(target, offset, length) : -1;
  }

  private boolean refill() throws IOException {
    int count = text.read(chars);
    if (count < 0) {
      return false;
    }
    // No decoder splits a pair.
    ready = new ByteArrayInputStream(Encodings.utf8Of(new String(chars, 0, count)));
    return true;
  }
}
