package dev.satisfier.json;

import dev.satisfier.json.JsonException.Reason;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.json.JsonFactory;

/** Builds trees from the tokens of valid UTF-8. */
final class TreeReader implements AutoCloseable {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(TokenStreamFactory.Feature.CHARSET_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Faults.MAX_DEPTH)
                  .maxNumberLength(Faults.MAX_DIGITS)
                  .maxStringLength(Faults.MAX_TEXT)
                  .maxNameLength(Faults.MAX_KEY)
                  .build())
          .build();

  /** An object or array whose end has not come yet. They are chained in place of recursion. */
  private sealed interface Open {}

  private record OpenObject(@Nullable Open parent, Map<String, @Nullable Object> entries)
      implements Open {}

  private record OpenArray(@Nullable Open parent, List<@Nullable Object> elements)
      implements Open {}

  private final JsonParser parser;
  private final LongFunction<Position> positions;

  private TreeReader(JsonParser parser, LongFunction<Position> positions) {
    this.parser = parser;
    this.positions = positions;
  }

  static TreeReader of(byte[] utf8) {
    return new TreeReader(
        FACTORY.createParser(ObjectReadContext.empty(), utf8),
        offset -> Position.START.of(utf8, utf8.length, offset));
  }

  static TreeReader of(Utf8Input input) {
    return new TreeReader(
        FACTORY.createParser(ObjectReadContext.empty(), input), input::positionOf);
  }

  /** Reads the only value of the input, and closes it. */
  @Nullable Object readDocument() {
    try (this) {
      Object tree = readValue(firstToken());
      requireEnd();
      return tree;
    }
  }

  JsonToken firstToken() {
    JsonToken token = nextToken();
    if (token == null) {
      throw new JsonException(Reason.EMPTY, "the input is empty; expected a JSON value");
    }
    return token;
  }

  @Nullable JsonToken nextToken() {
    try {
      return parser.nextToken();
    } catch (JacksonException e) {
      throw Faults.translate(e, positionOf(e));
    }
  }

  /** Reads the value that starts with the current token. */
  @Nullable Object readValue(JsonToken first) {
    return read(first, false);
  }

  /** Reads a value that must end on its first line, and stops as soon as it does not. */
  @Nullable Object readLine(JsonToken first) {
    return read(first, true);
  }

  private @Nullable Object read(JsonToken first, boolean oneLine) {
    try {
      return build(first, oneLine);
    } catch (JacksonException e) {
      throw Faults.translate(e, positionOf(e));
    }
  }

  private @Nullable Object build(JsonToken first, boolean oneLine) {
    int line = oneLine ? tokenLine() : 0;
    Open open = null;
    for (JsonToken token = first; ; token = parser.nextToken()) {
      if (oneLine && tokenLine() != line) {
        throw faultAtToken(
            Reason.SYNTAX, "a value goes on from an earlier line; JSON Lines has one value a line");
      }
      if (token == JsonToken.START_OBJECT) {
        open = new OpenObject(open, new LinkedHashMap<>());
        continue;
      }
      if (token == JsonToken.START_ARRAY) {
        open = new OpenArray(open, new ArrayList<>());
        continue;
      }
      Object value;
      if (token == JsonToken.PROPERTY_NAME && open instanceof OpenObject object) {
        if (object.entries().containsKey(parser.currentName())) {
          throw faultAtToken(Reason.DUPLICATE_KEY, Faults.duplicate(parser.currentName()));
        }
        continue;
      } else if (token == JsonToken.END_OBJECT && open instanceof OpenObject object) {
        value = object.entries();
        open = object.parent();
      } else if (token == JsonToken.END_ARRAY && open instanceof OpenArray array) {
        value = array.elements();
        open = array.parent();
      } else {
        value = scalar(token);
      }
      if (open instanceof OpenObject object) {
        object.entries().put(parser.currentName(), value);
      } else if (open instanceof OpenArray array) {
        array.elements().add(value);
      } else {
        return value;
      }
    }
  }

  private @Nullable Object scalar(JsonToken token) {
    return switch (token) {
      case VALUE_STRING -> parser.getString();
      case VALUE_NUMBER_INT -> parser.getNumberValue();
      case VALUE_NUMBER_FLOAT -> decimal();
      case VALUE_TRUE -> true;
      case VALUE_FALSE -> false;
      case VALUE_NULL -> null;
      default -> throw new IllegalStateException("Jackson gave " + token + " for a value");
    };
  }

  private Number decimal() {
    try {
      return parser.getDecimalValue();
    } catch (NumberFormatException | StreamReadException e) {
      throw faultAtToken(Reason.LIMIT, "a number's exponent is too large to keep exactly");
    }
  }

  void requireEnd() {
    String problem = "something follows the JSON value; for one value a line, use Json.lines";
    try {
      if (parser.nextToken() != null) {
        throw faultAtToken(Reason.TRAILING_CONTENT, problem);
      }
    } catch (StreamReadException e) {
      throw new JsonException(Reason.TRAILING_CONTENT, problem, positionOf(e));
    } catch (JacksonException e) {
      throw Faults.translate(e, positionOf(e));
    }
  }

  /** The line on which the current token starts. It may overflow, so only compare it. */
  int tokenLine() {
    return parser.currentTokenLocation().getLineNr();
  }

  JsonException faultAtToken(Reason reason, String problem) {
    return new JsonException(
        reason, problem, positions.apply(parser.currentTokenLocation().getByteOffset()));
  }

  private Position positionOf(JacksonException e) {
    TokenStreamLocation location = e.getLocation();
    boolean placed = location != null && location.getByteOffset() >= 0;
    return positions.apply((placed ? location : parser.currentLocation()).getByteOffset());
  }

  @Override
  public void close() {
    try {
      parser.close();
    } catch (JacksonException e) {
      throw Faults.translate(e, positionOf(e));
    }
  }
}
