package dev.satisfier.processor.model;

import com.palantir.javapoet.CodeBlock;
import java.util.Arrays;

/**
 * Writes a user's text as a constant. JavaPoet's {@code $S} breaks the line at U+2028 and U+2029.
 */
public final class Quoted {
  private Quoted() {}

  public static CodeBlock of(String text) {
    String[] pieces = text.split("(?<=[\\u2028\\u2029])|(?=[\\u2028\\u2029])");
    return pieces.length == 1
        ? piece(text)
        : Arrays.stream(pieces).map(Quoted::piece).collect(CodeBlock.joining(" + ", "(", ")"));
  }

  private static CodeBlock piece(String text) {
    return text.matches("[\\u2028\\u2029]")
        ? CodeBlock.of("\"\\u$L\"", Integer.toHexString(text.charAt(0)))
        : CodeBlock.of("$S", text);
  }
}
