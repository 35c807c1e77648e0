package dev.satisfier.json;

import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.data.Parsed;
import dev.satisfier.data.SpecParser;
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
 * Reads JSON into records, or as a tree of {@code Map}, {@code List}, {@code String}, {@code
 * Number}, {@code Boolean} and null.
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
   * Reads one value into a record, or finds every fault in it, each with its {@linkplain
   * Mismatch#position position}. It gives what {@code parser.parse(Json.read(bytes))} gives,
   * several times as fast, except that input which is not JSON is one mismatch at the root, with
   * the code {@code syntax}.
   *
   * @param <T> the type that the parser gives
   * @param bytes the encoded JSON
   * @param parser a satisfier's {@code parser()}
   * @return the record or the faults
   */
  public static <T> Parsed<T> parse(byte[] bytes, SpecParser<T> parser) {
    return new DocumentParser<>(parser).parse(bytes);
  }

  /**
   * Like {@link #parse(byte[], SpecParser)}, for a text.
   *
   * @param <T> the type that the parser gives
   * @param text the JSON itself
   * @param parser a satisfier's {@code parser()}
   * @return the record or the faults
   */
  public static <T> Parsed<T> parse(String text, SpecParser<T> parser) {
    return new DocumentParser<>(parser).parse(text);
  }

  /**
   * Like {@link #parse(byte[], SpecParser)}, for a file.
   *
   * @param <T> the type that the parser gives
   * @param file the file to read
   * @param parser a satisfier's {@code parser()}
   * @return the record or the faults
   * @throws JsonException if the file cannot be read
   */
  public static <T> Parsed<T> parse(Path file, SpecParser<T> parser) {
    return new DocumentParser<>(parser).parse(file);
  }

  /**
   * Like {@link #parse(byte[], SpecParser)}, for a stream, which is read to its end.
   *
   * @param <T> the type that the parser gives
   * @param input the stream, which is left open
   * @param parser a satisfier's {@code parser()}
   * @return the record or the faults
   * @throws JsonException if the stream cannot be read
   */
  public static <T> Parsed<T> parse(InputStream input, SpecParser<T> parser) {
    return new DocumentParser<>(parser).parse(Objects.requireNonNull(input, "input"));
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
   * Parses each line of a JSON Lines file, and holds one at a time in memory. Blank lines are
   * skipped. A line that is not JSON is a {@code syntax} mismatch, and the stream goes on.
   *
   * @param <T> the type that the parser gives
   * @param file the file to read
   * @param parser a satisfier's {@code parser()}
   * @return the record or the faults of each line; close the stream to close the file
   * @throws JsonException if the file cannot be opened
   */
  public static <T> Stream<Parsed<T>> lines(Path file, SpecParser<T> parser) {
    DocumentParser<T> each = new DocumentParser<>(parser);
    return new ParsedLines<>(new ByteWindow(bytesOf(file), true), each).stream();
  }

  /**
   * Like {@link #lines(Path, SpecParser)}, for a stream.
   *
   * @param <T> the type that the parser gives
   * @param input the stream, which is left open
   * @param parser a satisfier's {@code parser()}
   * @return the record or the faults of each line
   */
  public static <T> Stream<Parsed<T>> lines(InputStream input, SpecParser<T> parser) {
    return new ParsedLines<>(
            new ByteWindow(Objects.requireNonNull(input, "input"), false),
            new DocumentParser<>(parser))
        .stream();
  }

  /**
   * Like {@link #lines(Path, SpecParser)}, for bytes.
   *
   * @param <T> the type that the parser gives
   * @param bytes the encoded JSON
   * @param parser a satisfier's {@code parser()}
   * @return the record or the faults of each line
   */
  public static <T> Stream<Parsed<T>> lines(byte[] bytes, SpecParser<T> parser) {
    return lines(new ByteArrayInputStream(bytes), parser);
  }

  /**
   * Like {@link #lines(Path, SpecParser)}, for a text.
   *
   * @param <T> the type that the parser gives
   * @param text the JSON itself
   * @param parser a satisfier's {@code parser()}
   * @return the record or the faults of each line
   */
  public static <T> Stream<Parsed<T>> lines(String text, SpecParser<T> parser) {
    return lines(Encodings.markedUtf8Of(text), parser);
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
   * Parses each element of a file that holds one array, and holds one at a time in memory. If the
   * file is not JSON, a {@link JsonException} is thrown when the stream reaches the fault, since
   * the rest cannot be read.
   *
   * @param <T> the type that the parser gives
   * @param file the file to read
   * @param parser a satisfier's {@code parser()}
   * @return the record or the faults of each element; close the stream to close the file
   * @throws JsonException if the file cannot be opened
   */
  public static <T> Stream<Parsed<T>> elements(Path file, SpecParser<T> parser) {
    DocumentParser<T> each = new DocumentParser<>(parser);
    return new ParsedElements<>(new ByteWindow(bytesOf(file), true), each).stream();
  }

  /**
   * Like {@link #elements(Path, SpecParser)}, for a stream.
   *
   * @param <T> the type that the parser gives
   * @param input the stream, which is left open
   * @param parser a satisfier's {@code parser()}
   * @return the record or the faults of each element
   */
  public static <T> Stream<Parsed<T>> elements(InputStream input, SpecParser<T> parser) {
    return new ParsedElements<>(
            new ByteWindow(Objects.requireNonNull(input, "input"), false),
            new DocumentParser<>(parser))
        .stream();
  }

  /**
   * Like {@link #elements(Path, SpecParser)}, for bytes.
   *
   * @param <T> the type that the parser gives
   * @param bytes the encoded JSON
   * @param parser a satisfier's {@code parser()}
   * @return the record or the faults of each element
   */
  public static <T> Stream<Parsed<T>> elements(byte[] bytes, SpecParser<T> parser) {
    return elements(new ByteArrayInputStream(bytes), parser);
  }

  /**
   * Like {@link #elements(Path, SpecParser)}, for a text.
   *
   * @param <T> the type that the parser gives
   * @param text the JSON itself
   * @param parser a satisfier's {@code parser()}
   * @return the record or the faults of each element
   */
  public static <T> Stream<Parsed<T>> elements(String text, SpecParser<T> parser) {
    return elements(Encodings.markedUtf8Of(text), parser);
  }

  /**
   * Writes a tree as compact JSON. Beside what {@link #read(String)} gives, it takes any collection
   * or array, and writes enum constants, times, {@code UUID}s and {@code URI}s as text.
   *
   * @param tree the maps, lists and values to write
   * @return the JSON text
   * @throws IllegalArgumentException naming the place, for a value of another type, a number that
   *     is not finite, or nesting past 1,000 levels
   */
  public static String text(@Nullable Object tree) {
    return TreeWriter.write(tree);
  }

  /**
   * Writes a result as one line of JSON with English messages and no actual values: {@code
   * {"ok":false,"truncated":false,"mismatches":[{"pointer":"/a","code":"...","message":"..."}]}}. A
   * mismatch in a map's key rather than its value also has {@code "key":true}, and one with a
   * position has {@code "line"} and {@code "column"}.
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
    return new DecodedInput(bytesOf(file), true);
  }

  private static InputStream bytesOf(Path file) {
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw Faults.unreadable(e);
    }
  }

  private static DecodedInput borrow(InputStream input) {
    return new DecodedInput(Objects.requireNonNull(input, "input"), false);
  }
}
