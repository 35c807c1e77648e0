package dev.satisfier.processor.emit.pattern;

import com.palantir.javapoet.CodeBlock;
import dev.satisfier.processor.regex.CharSet;
import java.util.ArrayList;
import java.util.List;

/** Writes the expressions that read a code point into {@code c} and test it against a set. */
final class CharConditions {
  private CharConditions() {}

  static CodeBlock read(boolean chars) {
    return chars
        ? CodeBlock.of("text.charAt(i)")
        : CodeBlock.of("$T.codePointAt(text, i)", Character.class);
  }

  static CodeBlock advance(boolean chars) {
    return chars ? CodeBlock.of("i++") : CodeBlock.of("i += $T.charCount(c)", Character.class);
  }

  /** Returns statements that return false unless {@code value} is in the set. */
  static CodeBlock require(CharSet set, CodeBlock value, LocalVariables locals) {
    CodeBlock.Builder code = CodeBlock.builder();
    int[] pieces = set.heldPieces();
    if (pieces.length == 1 && isSingle(set, pieces[0])) {
      code.addStatement("if ($L != $L) return false", value, CharLiterals.of(set.start(pieces[0])));
    } else {
      code.addStatement("$L = $L", locals.assign("c"), value)
          .addStatement("if ($L) return false", outside(set));
    }
    return code.build();
  }

  static CodeBlock outside(CharSet set) {
    return inside(set.complement());
  }

  static CodeBlock inside(CharSet set) {
    CharSet others = set.complement();
    if (set.isEmpty() || others.isEmpty()) {
      return CodeBlock.of("$L", others.isEmpty());
    }
    int[] pieces = set.heldPieces();
    int[] gaps = others.heldPieces();
    if (gaps.length >= pieces.length) {
      return anyOf(set, pieces);
    }
    if (gaps.length == 1 && isSingle(others, gaps[0])) {
      return CodeBlock.of("c != $L", CharLiterals.of(others.start(gaps[0])));
    }
    // "c < '0' || c > '9'" reads better than a negation.
    return gaps.length == 1 ? anyOf(set, pieces) : CodeBlock.of("!($L)", anyOf(others, gaps));
  }

  private static boolean isSingle(CharSet set, int piece) {
    return set.end(piece) == set.start(piece) + 1 && set.mask(piece) == CharSet.FULL;
  }

  private static CodeBlock anyOf(CharSet set, int[] pieces) {
    List<CodeBlock> terms = new ArrayList<>();
    for (int piece : pieces) {
      List<CodeBlock> tests = tests(set, piece);
      CodeBlock term = CodeBlock.join(tests, " && ");
      terms.add(tests.size() > 1 && pieces.length > 1 ? CodeBlock.of("($L)", term) : term);
    }
    return CodeBlock.join(terms, "$W|| ");
  }

  private static List<CodeBlock> tests(CharSet set, int piece) {
    int start = set.start(piece);
    int end = set.end(piece);
    List<CodeBlock> tests = new ArrayList<>();
    if (end == start + 1) {
      tests.add(CodeBlock.of("c == $L", CharLiterals.of(start)));
    } else if (start == 0) {
      tests.add(CodeBlock.of("c < $L", CharLiterals.of(end)));
    } else if (end == CharSet.END) {
      tests.add(CodeBlock.of("c > $L", CharLiterals.of(start - 1)));
    } else {
      tests.add(CodeBlock.of("c >= $L", CharLiterals.of(start)));
      tests.add(CodeBlock.of("c <= $L", CharLiterals.of(end - 1)));
    }
    if (set.mask(piece) != CharSet.FULL) {
      tests.add(category(set.mask(piece)));
    }
    return tests;
  }

  private static CodeBlock category(int mask) {
    if (mask == CharSet.LETTERS) {
      return CodeBlock.of("$T.isLetter(c)", Character.class);
    }
    if (mask == (CharSet.FULL & ~CharSet.LETTERS)) {
      return CodeBlock.of("!$T.isLetter(c)", Character.class);
    }
    return CodeBlock.of(
        "((1 << $T.getType(c)) & 0x$L) != 0", Character.class, Integer.toHexString(mask));
  }
}
