package dev.satisfier.json;

import dev.satisfier.data.Parsed;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Parses each element of one array. A fault in the JSON itself is thrown, since nothing tells where
 * the next element would start. A repeated key leaves no such doubt, and is its element's mismatch.
 */
final class ParsedElements<T> extends InputSpliterator<Parsed<T>> {
  private final ByteWindow input;
  private final DocumentParser<T> parser;
  private boolean started;

  ParsedElements(ByteWindow input, DocumentParser<T> parser) {
    this.input = input;
    this.parser = parser;
  }

  @Override
  boolean startNext() {
    boolean isFirst = !started;
    started = true;
    if (isFirst && !takes('[')) {
      throw faultAfter("");
    }
    if (takes(']')) {
      if (input.peek() != ByteWindow.END) {
        throw faultAfter("[]");
      }
      return false;
    }
    if (!isFirst && !takes(',')) {
      throw faultAfter("[[]");
    }
    if (input.peek() == ByteWindow.END || ValueEnd.follows(input.peek())) {
      throw faultAfter(isFirst ? "[" : "[[],");
    }
    return true;
  }

  private boolean takes(char expected) {
    boolean isThere = input.peek() == expected;
    input.skip(isThere ? 1 : 0);
    return isThere;
  }

  /**
   * Has Jackson word the fault that comes next, given a short text that stands for all before it.
   */
  private IllegalStateException faultAfter(String before) {
    Position start = input.position().before(before);
    TreeStream.ofElements(new DecodedInput(input.rest(before), start, input.encoding()))
        .forEach(unused -> {});
    return new IllegalStateException("Jackson has read what is not an array of JSON");
  }

  @Override
  Parsed<T> readNext() {
    int length = input.hold(new ValueEnd(), false);
    Parsed<T> parsed = length == PartEnd.NOT_YET ? null : input.parseDirectly(length, parser);
    if (parsed != null) {
      input.skip(length);
      return parsed;
    }
    // It is read in an array of its own, so that the limit on nesting counts that level too.
    Position start = input.position();
    if (length != PartEnd.NOT_YET) {
      byte[] array = input.take("[", length, "]");
      try {
        return onlyElement(
            TreeReader.ofPart(array, start.before("["), input.encoding()), () -> array, start);
      } catch (JsonException e) {
        if (e.reason() != JsonException.Reason.DUPLICATE_KEY) {
          throw e;
        }
        return parser.refusal(e, e.problem());
      }
    }
    RecordedInput array = new RecordedInput(input.stream("[", new ValueEnd(), "]"));
    return onlyElement(
        TreeReader.of(new DecodedInput(array, start.before("["), input.encoding())),
        array::bytes,
        start);
  }

  private Parsed<T> onlyElement(
      TreeReader reader, Supplier<byte @Nullable []> array, Position start) {
    List<?> elements = (List<?>) Objects.requireNonNull(reader.readDocument());
    return parser.parseTree(elements.get(0), array, 1, start);
  }

  @Override
  void closeInput() {
    input.close();
  }
}
