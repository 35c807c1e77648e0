package dev.satisfier.processor.emit.pattern;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import java.util.List;

/** Writes one way of matching. */
interface PlanEmitter {
  /** Returns the body of the method {@code name}, whose parameter is {@code text}. */
  CodeBlock body(String name);

  /** Returns the other methods that the body calls. */
  default List<MethodSpec> methods(String name) {
    return List.of();
  }

  /** Returns the constants that the methods read. */
  default List<FieldSpec> fields(String name) {
    return List.of();
  }

  /** For a pattern that matches every text, or none. */
  record Constant(boolean verdict) implements PlanEmitter {
    @Override
    public CodeBlock body(String name) {
      return CodeBlock.of("return $L;\n", verdict);
    }
  }
}
