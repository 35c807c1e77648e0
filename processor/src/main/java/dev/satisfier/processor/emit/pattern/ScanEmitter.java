package dev.satisfier.processor.emit.pattern;

import com.palantir.javapoet.CodeBlock;
import dev.satisfier.processor.regex.CharRun;
import dev.satisfier.processor.regex.CharSet;
import java.util.List;

/**
 * Writes runs that each take all they can, because nothing after them could use what they take.
 *
 * <pre>
 * int start = i;
 * while (i &lt; length) {
 *   int c = text.charAt(i);
 *   if (c &lt; 'a' || c &gt; 'z') break;
 *   i++;
 * }
 * if (i - start &lt; 1) return false;
 * </pre>
 */
record ScanEmitter(List<CharRun> runs) implements PlanEmitter {

  @Override
  public CodeBlock body(String name) {
    CodeBlock.Builder code =
        CodeBlock.builder().addStatement("int length = text.length()").addStatement("int i = 0");
    LocalVariables locals = new LocalVariables();
    for (CharRun run : runs) {
      if (run.isFixed() && run.min() == 1 && run.readsChars()) {
        code.addStatement("if (i == length) return false")
            .add(CharConditions.require(run.set(), CodeBlock.of("text.charAt(i++)"), locals));
      } else {
        code.add(loop(run, locals));
      }
    }
    return code.addStatement("return i == length").build();
  }

  private static CodeBlock loop(CharRun run, LocalVariables locals) {
    CodeBlock.Builder code = CodeBlock.builder();
    boolean chars = run.readsChars();
    boolean bounded = run.max() < CharRun.UNBOUNDED;
    boolean counted = bounded || run.min() > 0;
    String count = chars ? "i - start" : "count";
    if (counted) {
      code.addStatement(chars ? "$L = i" : "$L = 0", locals.assign(chars ? "start" : "count"));
    }
    code.beginControlFlow("while (i < length$L)", bounded ? " && " + count + " < " + run.max() : "")
        .addStatement("$L = $L", locals.inner().assign("c"), CharConditions.read(chars));
    if (!run.set().equals(CharSet.ALL)) {
      code.addStatement("if ($L) break", CharConditions.outside(run.set()));
    }
    code.addStatement(CharConditions.advance(chars));
    if (counted && !chars) {
      code.addStatement("count++");
    }
    code.endControlFlow();
    if (run.min() > 0) {
      code.addStatement("if ($L < $L) return false", count, run.min());
    }
    return code.build();
  }
}
