package dev.satisfier.processor.emit.pattern;

import com.palantir.javapoet.CodeBlock;
import dev.satisfier.processor.regex.CharRun;
import dev.satisfier.processor.regex.CharSet;
import java.util.List;

/**
 * Writes runs whose places follow from the length of the text, because at most one of them varies.
 *
 * <pre>
 * int length = text.length();
 * if (length != 6) return false;
 * for (int i = 0; i &lt; 2; i++) { ... }
 * if (text.charAt(2) != '-') return false;
 * </pre>
 */
record OffsetEmitter(List<CharRun> runs) implements PlanEmitter {

  @Override
  public CodeBlock body(String name) {
    int min = runs.stream().mapToInt(CharRun::min).reduce(0, CharRun::sum);
    int max = runs.stream().mapToInt(CharRun::max).reduce(0, CharRun::sum);
    CodeBlock.Builder code = CodeBlock.builder().addStatement("int length = text.length()");
    if (min == max) {
      code.addStatement("if (length != $L) return false", min);
    } else {
      if (min > 0) {
        code.addStatement("if (length < $L) return false", min);
      }
      if (max < CharRun.UNBOUNDED) {
        code.addStatement("if (length > $L) return false", max);
      }
    }
    LocalVariables locals = new LocalVariables();
    int taken = 0;
    boolean fromEnd = false;
    for (CharRun run : runs) {
      String start = offset(taken, min, fromEnd);
      taken += run.min();
      fromEnd |= !run.isFixed();
      if (run.set().equals(CharSet.ALL)) {
        continue;
      }
      if (run.isFixed() && run.min() == 1) {
        code.add(CharConditions.require(run.set(), CodeBlock.of("text.charAt($L)", start), locals));
      } else {
        code.beginControlFlow("for (int i = $L; i < $L; i++)", start, offset(taken, min, fromEnd))
            .add(CharConditions.require(run.set(), CodeBlock.of("text.charAt(i)"), locals.inner()))
            .endControlFlow();
      }
    }
    return code.addStatement("return true").build();
  }

  private static String offset(int taken, int total, boolean fromEnd) {
    if (!fromEnd) {
      return Integer.toString(taken);
    }
    return taken == total ? "length" : "length - " + (total - taken);
  }
}
