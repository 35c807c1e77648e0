package dev.satisfier.processor.emit.pattern;

import com.palantir.javapoet.CodeBlock;
import dev.satisfier.processor.regex.CharSet;
import dev.satisfier.processor.regex.Dfa;
import java.util.List;
import java.util.Map;

/**
 * Writes a small automaton as a switch.
 *
 * <pre>
 * switch (state) {
 *   case 0 -&gt; {
 *     if (c == '-') state = 1;
 *     else return false;
 *   }
 * </pre>
 */
record SwitchEmitter(Dfa dfa) implements PlanEmitter {

  @Override
  public CodeBlock body(String name) {
    boolean chars = dfa.readsChars();
    CodeBlock.Builder code =
        CodeBlock.builder()
            .addStatement("int length = text.length()")
            .addStatement("int state = 0")
            .beginControlFlow("for (int i = 0; i < length; )")
            .addStatement("int c = $L", CharConditions.read(chars))
            .addStatement(CharConditions.advance(chars))
            .beginControlFlow("switch (state)");
    for (int state = 0; state < dfa.rows().size(); state++) {
      Map<Integer, CharSet> edges = dfa.edges(state);
      if (!edges.isEmpty()) {
        code.beginControlFlow("case $L ->", state).add(move(edges)).endControlFlow();
      }
    }
    code.beginControlFlow("default ->").addStatement("return false").endControlFlow();
    List<CodeBlock> accepted =
        dfa.accepting().stream().mapToObj(state -> CodeBlock.of("state == $L", state)).toList();
    return code.endControlFlow()
        .endControlFlow()
        .addStatement("return $L", CodeBlock.join(accepted, "$W|| "))
        .build();
  }

  private static CodeBlock move(Map<Integer, CharSet> edges) {
    CodeBlock.Builder code = CodeBlock.builder();
    CharSet covered = CharSet.NONE;
    String otherwise = "";
    for (Map.Entry<Integer, CharSet> edge : edges.entrySet()) {
      covered = covered.union(edge.getValue());
      if (covered.equals(CharSet.ALL)) {
        return code.addStatement("$Lstate = $L", otherwise, edge.getKey()).build();
      }
      code.addStatement(
          "$Lif ($L) state = $L", otherwise, CharConditions.inside(edge.getValue()), edge.getKey());
      otherwise = "else ";
    }
    return code.addStatement("else return false").build();
  }
}
