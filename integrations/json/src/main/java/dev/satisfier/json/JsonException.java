package dev.satisfier.json;

import java.io.IOException;

/**
 * Says why and where JSON could not be read.
 *
 * <p>The message is one line that is safe to log: it holds no value from the input.
 */
public final class JsonException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The kinds of fault. */
  public enum Reason {
    /** The input has nothing but white space. */
    EMPTY,
    /** The text is not JSON, or not laid out as the streaming method needs. */
    SYNTAX,
    /** The bytes are not valid in their encoding. */
    ENCODING,
    /** An object has the same key twice. */
    DUPLICATE_KEY,
    /** Something follows the value. */
    TRAILING_CONTENT,
    /** The input is nested too deeply, or a number, text or key is too long. */
    LIMIT,
    /** The file or stream failed; the exception's cause is the {@link IOException}. */
    UNREADABLE
  }

  /** The kind of fault. */
  private final Reason reason;

  /** The line, or 0. */
  private final long line;

  /** The column, or 0. */
  private final long column;

  JsonException(Reason reason, String problem, Position position) {
    super("line " + position.line() + ", column " + position.column() + ": " + problem);
    this.reason = reason;
    this.line = position.line();
    this.column = position.column();
  }

  JsonException(Reason reason, String problem) {
    super(problem);
    this.reason = reason;
    this.line = 0;
    this.column = 0;
  }

  /** Returns the message without the position. */
  String problem() {
    String message = String.valueOf(getMessage());
    return line == 0 ? message : message.substring(message.indexOf(": ") + 2);
  }

  /** {@return the kind of fault} */
  public Reason reason() {
    return reason;
  }

  /** {@return the line of the fault, counted from 1, or 0 if the fault has no place} */
  public long line() {
    return line;
  }

  /** {@return the column in code points, counted from 1, or 0 if the fault has no place} */
  public long column() {
    return column;
  }
}
