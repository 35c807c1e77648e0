package dev.satisfier.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.satisfier.json.JsonException.Reason;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import tools.jackson.core.util.JsonRecyclerPools;

/** Builds trees from the tokens of valid text. */
final class TreeReader implements AutoCloseable {
  private static final int SMALL = 1 << 16;

  // By default, a factory keeps the keys and the buffers of every input that it has read. Jackson's
  // parser of bytes cannot do without the table of keys, so this class gives it chars.
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
          .recyclerPool(JsonRecyclerPools.nonRecyclingPool())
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
  private final Source source;

  private TreeReader(JsonParser parser, Source source) {
    this.parser = parser;
    this.source = source;
  }

  static TreeReader of(String text) {
    return of(text, Position.START);
  }

  static TreeReader of(String text, Position start) {
    return new TreeReader(
        text.length() <= SMALL
            ? FACTORY.createParser(ObjectReadContext.empty(), text.toCharArray())
            : FACTORY.createParser(ObjectReadContext.empty(), new StringReader(text)),
        new Source.Whole(text, start));
  }

  /** Takes a part of an input as UTF-8, and what the whole input is encoded in. */
  static TreeReader ofPart(byte[] utf8, Position start, Charset encoding) {
    String text = Encodings.decodeSmall(utf8, 0);
    return text != null
        ? of(text, start)
        : of(new DecodedInput(new ByteArrayInputStream(utf8), start, encoding));
  }

  static TreeReader of(DecodedInput input) {
    return new TreeReader(FACTORY.createParser(ObjectReadContext.empty(), input), input);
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
      throw Faults.translate(e, source, offsetOf(e));
    }
  }

  /** Reads the value that starts with the current token. */
  @Nullable Object readValue(JsonToken first) {
    try {
      return build(first);
    } catch (JacksonException e) {
      throw Faults.translate(e, source, offsetOf(e));
    }
  }

  private @Nullable Object build(JsonToken first) {
    Keys keys = new Keys();
    Open open = null;
    for (JsonToken token = first; ; token = parser.nextToken()) {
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
        checkKey(parser.currentName(), object);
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
        object.entries().put(keys.share(parser.currentName()), value);
      } else if (open instanceof OpenArray array) {
        array.elements().add(value);
      } else {
        return value;
      }
    }
  }

  private void checkKey(String key, OpenObject object) {
    // Jackson counts the key's chars, each of which is at most three bytes.
    if (key.length() > Faults.MAX_KEY / 3 && key.getBytes(UTF_8).length > Faults.MAX_KEY) {
      throw faultAtToken(Reason.LIMIT, Faults.LONG_KEY);
    } else if (Encodings.indexOfHalfPair(key, 0) >= 0) {
      // Jackson 3.0 lets it through.
      throw faultAtToken(Reason.SYNTAX, Faults.HALF_PAIR_IN_KEY);
    } else if (object.entries().containsKey(key)) {
      throw faultAtToken(Reason.DUPLICATE_KEY, Faults.duplicate(key));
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
    try {
      if (parser.nextToken() != null) {
        throw faultAtToken(Reason.TRAILING_CONTENT, Faults.TRAILING);
      }
    } catch (StreamReadException e) {
      throw Faults.trailing(e, source, offsetOf(e));
    } catch (JacksonException e) {
      throw Faults.translate(e, source, offsetOf(e));
    }
  }

  /** The line on which the current token starts. It may overflow, so only compare it. */
  int tokenLine() {
    return parser.currentTokenLocation().getLineNr();
  }

  JsonException faultAtToken(Reason reason, String problem) {
    return new JsonException(
        reason, problem, source.positionOf(parser.currentTokenLocation().getCharOffset()));
  }

  private long offsetOf(JacksonException e) {
    TokenStreamLocation location = e.getLocation();
    boolean placed = location != null && location.getCharOffset() >= 0;
    return (placed ? location : parser.currentLocation()).getCharOffset();
  }

  @Override
  public void close() {
    try {
      parser.close();
    } catch (JacksonException e) {
      throw Faults.translate(e, source, offsetOf(e));
    }
  }
}
