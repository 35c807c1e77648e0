package dev.satisfier.json;

import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON as a tree of {@code Map}, {@code List}, {@code String}, {@code Number}, {@code
 * Boolean} and null.
 *
 * <p>Keys keep their order. A number written with a fraction or an exponent is a {@code
 * BigDecimal}; any other is the smallest of {@code Integer}, {@code Long} and {@code BigInteger}
 * that holds it. Bytes may be UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
 *
 * <p>Input is limited to 1,000 levels of nesting, 1,000 digits in a number, 20,000,000 characters
 * in a text and 50,000 bytes in a key. Every method is thread-safe, and keeps nothing of what it
 * has read.
 */
public final class Json {
  private Json() {}

  /**
   * Reads a text that holds one value.
   *
   * @param text the JSON itself
   * @return the tree, which is null for {@code null}
   * @throws JsonException if the text is not one value within the limits
   */
  public static @Nullable Object read(String text) {
    return TreeReader.of(Encodings.checked(text)).readDocument();
  }

  /**
   * Reads bytes that hold one value.
   *
   * @param bytes the encoded JSON
   * @return the tree, which is null for {@code null}
   * @throws JsonException if the bytes are not one value within the limits
   */
  public static @Nullable Object read(byte[] bytes) {
    String text = Encodings.decodeSmall(bytes);
    return text != null
        ? TreeReader.of(text).readDocument()
        : read(new ByteArrayInputStream(bytes));
  }

  /**
   * Reads a file that holds one value.
   *
   * @param file the file to read
   * @return the tree, which is null for {@code null}
   * @throws JsonException if the file cannot be read or is not one value within the limits
   */
  public static @Nullable Object read(Path file) {
    return TreeReader.of(open(file)).readDocument();
  }

  /**
   * Reads a stream that holds one value, to its end.
   *
   * @param input the stream, which is left open
   * @return the tree, which is null for {@code null}
   * @throws JsonException if the stream cannot be read or is not one value within the limits
   */
  public static @Nullable Object read(InputStream input) {
    return TreeReader.of(borrow(input)).readDocument();
  }

  /**
   * Reads a JSON Lines file one value at a time, skipping blank lines. A fault is thrown as a
   * {@link JsonException} when the stream reaches it.
   *
   * @param file the file to read
   * @return the tree of each line; close the stream to close the file
   * @throws JsonException if the file cannot be opened
   */
  public static Stream<@Nullable Object> lines(Path file) {
    return TreeStream.ofLines(open(file));
  }

  /**
   * Reads JSON Lines one value at a time, like {@link #lines(Path)}.
   *
   * @param input the stream, which is left open
   * @return the tree of each line
   */
  public static Stream<@Nullable Object> lines(InputStream input) {
    return TreeStream.ofLines(borrow(input));
  }

  /**
   * Reads a file that holds one array, an element at a time. A fault is thrown as a {@link
   * JsonException} when the stream reaches it.
   *
   * @param file the file to read
   * @return the tree of each element; close the stream to close the file
   * @throws JsonException if the file cannot be opened
   */
  public static Stream<@Nullable Object> elements(Path file) {
    return TreeStream.ofElements(open(file));
  }

  /**
   * Reads one array an element at a time, like {@link #elements(Path)}.
   *
   * @param input the stream, which is left open
   * @return the tree of each element
   */
  public static Stream<@Nullable Object> elements(InputStream input) {
    return TreeStream.ofElements(borrow(input));
  }

  /**
   * Writes a result as one line of JSON with English messages and no actual values: {@code
   * {"ok":false,"truncated":false,"mismatches":[{"pointer":"/a","code":"...","message":"..."}]}}. A
   * mismatch in a map's key rather than its value also has {@code "key":true}.
   *
   * @param result the result to write
   * @return the JSON text
   */
  public static String write(Result result) {
    return ResultWriter.write(result, Mismatch::message);
  }

  /**
   * Writes a result like {@link #write(Result)}, with messages for a locale.
   *
   * @param result the result to write
   * @param locale the language of the messages
   * @return the JSON text
   */
  public static String write(Result result, Locale locale) {
    Objects.requireNonNull(locale, "locale");
    return ResultWriter.write(result, mismatch -> mismatch.message(locale));
  }

  private static DecodedInput open(Path file) {
    try {
      return new DecodedInput(Files.newInputStream(file), true);
    } catch (IOException e) {
      throw Faults.unreadable(e);
    }
  }

  private static DecodedInput borrow(InputStream input) {
    return new DecodedInput(Objects.requireNonNull(input, "input"), false);
  }
}
