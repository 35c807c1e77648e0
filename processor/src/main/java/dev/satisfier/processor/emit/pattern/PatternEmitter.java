package dev.satisfier.processor.emit.pattern;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.satisfier.processor.regex.MatchPlan;
import dev.satisfier.processor.regex.TransitionTable;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes a pattern as private static members whose verdict is exactly that of {@code
 * Pattern.matches}.
 */
public final class PatternEmitter {
  private final String regex;
  private final PlanEmitter emitter;

  public PatternEmitter(String regex, MatchPlan plan) {
    this.regex = regex;
    this.emitter = emitterOf(plan);
  }

  private static PlanEmitter emitterOf(MatchPlan plan) {
    if (plan instanceof MatchPlan.Constant constant) {
      return new PlanEmitter.Constant(constant.verdict());
    } else if (plan instanceof MatchPlan.Offsets offsets) {
      return new OffsetEmitter(offsets.runs());
    } else if (plan instanceof MatchPlan.Scan scan) {
      return new ScanEmitter(scan.runs());
    }
    return plan instanceof MatchPlan.Switch small
        ? new SwitchEmitter(small.dfa())
        : new TableEmitter((TransitionTable) plan);
  }

  /**
   * Returns the methods to add to a class. The first is {@code private static boolean name(textType
   * text)}; the names of the others start with {@code name + "_"}.
   *
   * @param textType {@code String} or {@code CharSequence}
   */
  public List<MethodSpec> methods(String name, TypeName textType) {
    MethodSpec first =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(boolean.class)
            .addParameter(textType, "text")
            .addCode("// Matches $L\n", CharLiterals.excerpt(regex))
            .addCode(emitter.body(name))
            .build();
    return Stream.concat(Stream.of(first), emitter.methods(name).stream()).toList();
  }

  /**
   * Returns the constants that the methods read, whose names start with {@code name + "_"}. They
   * need no static initializer.
   */
  public List<FieldSpec> fields(String name) {
    return emitter.fields(name);
  }
}
