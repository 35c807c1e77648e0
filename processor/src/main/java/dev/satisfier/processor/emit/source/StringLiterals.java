package dev.satisfier.processor.emit.source;

import com.palantir.javapoet.CodeBlock;
import java.util.Arrays;

/**
 * Writes a user's text as one constant expression. JavaPoet's {@code $S} breaks the line at U+2028
 * and U+2029, and writes a text with a line feed as a sum without brackets.
 */
public final class StringLiterals {
  private static final String LINE_BREAK = "[\\n\\u2028\\u2029]";

  private StringLiterals() {}

  public static CodeBlock of(String text) {
    String[] pieces = text.split("(?<=" + LINE_BREAK + ")|(?=" + LINE_BREAK + ")");
    return pieces.length == 1
        ? piece(text)
        : Arrays.stream(pieces)
            .map(StringLiterals::piece)
            .collect(CodeBlock.joining(" + ", "(", ")"));
  }

  private static CodeBlock piece(String text) {
    return text.matches("[\\u2028\\u2029]")
        ? CodeBlock.of("\"\\u$L\"", Integer.toHexString(text.charAt(0)))
        : CodeBlock.of("$S", text);
  }
}
