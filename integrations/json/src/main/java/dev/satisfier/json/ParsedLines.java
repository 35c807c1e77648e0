package dev.satisfier.json;

import dev.satisfier.data.Parsed;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses each line of JSON Lines by itself, so that a bad one does not affect the next. */
final class ParsedLines<T> extends InputSpliterator<Parsed<T>> {
  private final ByteWindow input;
  private final DocumentParser<T> parser;

  /** The first byte of the line that is being read. */
  private int first;

  ParsedLines(ByteWindow input, DocumentParser<T> parser) {
    this.input = input;
    this.parser = parser;
  }

  @Override
  boolean startNext() {
    first = input.peek();
    return first != ByteWindow.END;
  }

  @Override
  Parsed<T> readNext() {
    int length = input.hold(PartEnd.OF_LINE, true);
    if (length == PartEnd.NOT_YET) {
      return readLongLine();
    }
    Parsed<T> parsed = input.parseDirectly(length, parser);
    if (parsed != null) {
      input.skipLine(length);
      return parsed;
    }
    Position start = input.position();
    byte[] line = input.take("", length, "");
    return byTree(TreeReader.ofPart(line, start, input.encoding()), () -> line, start);
  }

  private Parsed<T> readLongLine() {
    Position start = input.position();
    InputStream line = input.stream("", PartEnd.OF_LINE, "");
    RecordedInput recorded = new RecordedInput(line);
    Parsed<T> parsed =
        byTree(
            TreeReader.of(new DecodedInput(recorded, start, input.encoding())),
            recorded::bytes,
            start);
    try {
      line.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw Faults.unreadable(e);
    }
    return parsed;
  }

  private Parsed<T> byTree(TreeReader reader, Supplier<byte @Nullable []> line, Position start) {
    Object tree;
    try {
      tree = reader.readDocument();
    } catch (JsonException e) {
      return parser.refusal(e, problemOfALine(e, start));
    }
    return parser.parseTree(tree, line, 0, start);
  }

  private String problemOfALine(JsonException fault, Position start) {
    boolean isLoneBracket = start.line() == 1 && fault.column() == start.column() + 1;
    return switch (fault.problem()) {
      case Faults.TRAILING -> "something follows the value; JSON Lines has one value a line";
      case Faults.UNFINISHED ->
          Faults.unfinishedLine(isLoneBracket ? Character.toString(first) : "", "parse");
      default -> fault.problem();
    };
  }

  @Override
  void closeInput() {
    input.close();
  }
}
