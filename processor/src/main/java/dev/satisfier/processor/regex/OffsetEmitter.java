package dev.satisfier.processor.regex;

import com.palantir.javapoet.CodeBlock;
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
record OffsetEmitter(List<Run> runs) implements Emitter {
  static boolean fits(List<Run> runs) {
    return runs.stream().filter(run -> !run.isFixed()).count() <= 1
        && runs.stream().allMatch(run -> run.readsChars() && !run.possessive());
  }

  @Override
  public CodeBlock body(String name) {
    int min = runs.stream().mapToInt(Run::min).reduce(0, Run::sum);
    int max = runs.stream().mapToInt(Run::max).reduce(0, Run::sum);
    CodeBlock.Builder code = CodeBlock.builder().addStatement("int length = text.length()");
    if (min == max) {
      code.addStatement("if (length != $L) return false", min);
    } else {
      if (min > 0) {
        code.addStatement("if (length < $L) return false", min);
      }
      if (max < Node.UNBOUNDED) {
        code.addStatement("if (length > $L) return false", max);
      }
    }
    Locals locals = new Locals();
    int taken = 0;
    boolean fromEnd = false;
    for (Run run : runs) {
      String start = offset(taken, min, fromEnd);
      taken += run.min();
      fromEnd |= !run.isFixed();
      if (run.set().equals(CharSet.ALL)) {
        continue;
      }
      if (run.isFixed() && run.min() == 1) {
        code.add(Conditions.require(run.set(), CodeBlock.of("text.charAt($L)", start), locals));
      } else {
        code.beginControlFlow("for (int i = $L; i < $L; i++)", start, offset(taken, min, fromEnd))
            .add(Conditions.require(run.set(), CodeBlock.of("text.charAt(i)"), locals.inner()))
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
