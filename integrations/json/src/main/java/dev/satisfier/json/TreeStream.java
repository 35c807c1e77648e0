package dev.satisfier.json;

import dev.satisfier.json.JsonException.Reason;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** The trees of JSON Lines, or of the elements of an array. */
final class TreeStream extends InputSpliterator<@Nullable Object> {
  private final DecodedInput input;
  private final TreeReader reader;
  private final boolean lines;
  private boolean started;
  private JsonToken first = JsonToken.NOT_AVAILABLE;
  private int line;

  private TreeStream(DecodedInput input, boolean lines) {
    this.input = input;
    this.reader = TreeReader.of(input);
    this.lines = lines;
  }

  static Stream<@Nullable Object> ofLines(DecodedInput input) {
    input.readByLine();
    return new TreeStream(input, true).stream();
  }

  static Stream<@Nullable Object> ofElements(DecodedInput input) {
    return new TreeStream(input, false).stream();
  }

  @Override
  boolean startNext() {
    JsonToken token = lines ? startLine() : startElement();
    started = true;
    if (token == null) {
      return false;
    }
    first = token;
    return true;
  }

  @Override
  @SuppressWarnings("NullAway") // It does not follow the nullable type argument.
  @Nullable Object readNext() {
    input.lineMustGoOn(lines && first.isStructStart());
    Object tree = reader.readValue(first);
    input.lineMustGoOn(false);
    return tree;
  }

  private @Nullable JsonToken startLine() {
    JsonToken token = reader.nextToken();
    if (token != null) {
      int previous = line;
      line = reader.tokenLine();
      if (line == previous) {
        throw reader.faultAtToken(
            Reason.TRAILING_CONTENT, "a second value starts; JSON Lines has one value a line");
      }
    }
    return token;
  }

  private @Nullable JsonToken startElement() {
    if (!started && reader.firstToken() != JsonToken.START_ARRAY) {
      throw reader.faultAtToken(Reason.SYNTAX, "expected an array at the top level");
    }
    JsonToken token = reader.nextToken();
    if (token != JsonToken.END_ARRAY) {
      return token;
    }
    reader.requireEnd();
    return null;
  }

  @Override
  void closeInput() {
    reader.close();
  }
}
