package dev.satisfier.json;

import dev.satisfier.data.Parsed;
import dev.satisfier.data.SpecParser;
import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.parse.ParseOutcome;
import dev.satisfier.internal.parse.TreeSpecParser;
import dev.satisfier.internal.report.ActualValue;
import dev.satisfier.internal.report.Fault;
import dev.satisfier.internal.report.FaultPlace;
import dev.satisfier.internal.report.PositionedFault;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Parses one JSON value in two passes. The first reads the bytes straight into the record, and can
 * only say yes. If it does not, Jackson reads a tree, and the parser says what is wrong with that.
 */
final class DocumentParser<T> {
  /** A longer stream goes to Jackson at once, which refuses endless nonsense without holding it. */
  private static final int MAX_BUFFERED = Math.min(1 << 24, RecordedInput.MAX_HELD);

  private final SpecParser<T> parser;

  DocumentParser(SpecParser<T> parser) {
    this.parser = Objects.requireNonNull(parser, "parser");
  }

  Parsed<T> parse(byte[] bytes) {
    Parsed<T> parsed = directly(bytes, Encodings.lengthOfMark(bytes), bytes.length);
    return parsed != null ? parsed : byTree(() -> Json.read(bytes), () -> bytes);
  }

  Parsed<T> parse(String text) {
    // One array may not hold its bytes.
    if (text.length() > Integer.MAX_VALUE / 4) {
      return byTree(() -> Json.read(text), () -> null);
    }
    byte[] bytes = Encodings.utf8Of(text);
    Parsed<T> parsed = directly(bytes, Encodings.lengthOfMark(bytes), bytes.length);
    return parsed != null ? parsed : byTree(() -> Json.read(text), () -> bytes);
  }

  Parsed<T> parse(Path file) {
    try (InputStream input = Files.newInputStream(file)) {
      return parse(
          input,
          Math.max(MAX_BUFFERED, (int) Math.min(Files.size(file) + 1, RecordedInput.MAX_HELD)));
    } catch (IOException e) {
      throw Faults.unreadable(e);
    }
  }

  Parsed<T> parse(InputStream input) {
    try {
      return parse(input, MAX_BUFFERED);
    } catch (IOException e) {
      throw Faults.unreadable(e);
    }
  }

  private Parsed<T> parse(InputStream input, int most) throws IOException {
    byte[] start = input.readNBytes(most);
    if (start.length < most) {
      return parse(start);
    }
    PushbackInputStream whole = new PushbackInputStream(input, most);
    whole.unread(start);
    RecordedInput recorded = new RecordedInput(whole);
    return byTree(() -> Json.read(recorded), recorded::bytes);
  }

  /** Returns null unless the first pass says yes. {@code to} is the end, or the index of a zero. */
  @Nullable Parsed<T> directly(byte[] bytes, int from, int to) {
    return parser instanceof TreeSpecParser<T> own ? own.parseDirectly(bytes, from, to) : null;
  }

  private Parsed<T> byTree(Supplier<@Nullable Object> reading, Supplier<byte @Nullable []> input) {
    Object tree;
    try {
      tree = reading.get();
    } catch (JsonException e) {
      return refusal(e, e.problem());
    }
    Parsed<T> parsed = parser.parse(tree);
    byte[] bytes = parsed.ok() ? null : input.get();
    if (bytes == null) {
      return parsed;
    }
    byte[] utf8 = Encodings.asUtf8(bytes);
    return located(parsed, utf8, Encodings.lengthOfMark(utf8), Position.START);
  }

  /** Parses the tree of a part of an input, whose UTF-8 has that part's start at {@code from}. */
  Parsed<T> parseTree(
      @Nullable Object tree, Supplier<byte @Nullable []> utf8, int from, Position start) {
    Parsed<T> parsed = parser.parse(tree);
    byte[] bytes = parsed.ok() ? null : utf8.get();
    return bytes == null ? parsed : located(parsed, bytes, from, start);
  }

  private Parsed<T> located(Parsed<T> parsed, byte[] utf8, int from, Position start) {
    return new ParseOutcome<>(null, FaultLocator.locate(parsed.result(), utf8, from, start));
  }

  /**
   * Returns the one mismatch for input that is not JSON, or throws if it could not be read at all.
   */
  Parsed<T> refusal(JsonException fault, String problem) {
    if (fault.reason() == JsonException.Reason.UNREADABLE) {
      throw fault;
    }
    // A map's key may be a secret.
    boolean hidesKey =
        fault.reason() == JsonException.Reason.DUPLICATE_KEY
            && parser instanceof TreeSpecParser<T> own
            && own.mayHoldSecrets();
    Reason reason =
        Reason.of("syntax.because", hidesKey ? "duplicate key" : problem).expecting("JSON");
    Fault atRoot = Fault.of(FaultPlace.ROOT, reason, ActualValue.UNREADABLE);
    Fault placed =
        fault.line() == 0 ? atRoot : new PositionedFault(atRoot, fault.line(), fault.column());
    return new ParseOutcome<>(null, CoreAccess.resultOf(List.of(placed), false));
  }
}
