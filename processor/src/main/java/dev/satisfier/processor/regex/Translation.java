package dev.satisfier.processor.regex;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** What became of a pattern, and what is known of the texts that match it as a whole. */
public sealed interface Translation {
  /** Returns a number of code points that no matching text falls below; 0 when unknown. */
  int minLength();

  /**
   * Returns a number of code points that no matching text exceeds; {@link Integer#MAX_VALUE} when
   * unknown or unbounded.
   */
  int maxLength();

  /** Returns true only when it is proven that every text matches. */
  boolean matchesEverything();

  /** Returns true only when it is proven that no text matches. */
  boolean matchesNothing();

  /** A pattern as private static members whose verdict is exactly {@code Pattern.matches}. */
  final class Compiled implements Translation {
    private final String regex;
    private final Emitter emitter;
    private final Lengths lengths;

    Compiled(String regex, Emitter emitter, Lengths lengths) {
      this.regex = regex;
      this.emitter = emitter;
      this.lengths = lengths;
    }

    /**
     * Returns the methods to add to a class. The first is {@code private static boolean
     * name(textType text)}; the names of the others start with {@code name + "_"}.
     *
     * @param textType {@code String} or {@code CharSequence}
     */
    public List<MethodSpec> methods(String name, TypeName textType) {
      List<MethodSpec> methods = new ArrayList<>();
      methods.add(
          MethodSpec.methodBuilder(name)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(boolean.class)
              .addParameter(textType, "text")
              .addCode("// Matches $L\n", Literals.excerpt(regex))
              .addCode(emitter.body(name))
              .build());
      methods.addAll(emitter.methods(name));
      return List.copyOf(methods);
    }

    /**
     * Returns the constants that the methods read, whose names start with {@code name + "_"}. They
     * need no static initializer.
     */
    public List<FieldSpec> fields(String name) {
      return emitter.fields(name);
    }

    @Override
    public int minLength() {
      return lengths.min();
    }

    @Override
    public int maxLength() {
      return lengths.max();
    }

    @Override
    public boolean matchesEverything() {
      return emitter instanceof Emitter.Constant constant && constant.verdict();
    }

    @Override
    public boolean matchesNothing() {
      return emitter instanceof Emitter.Constant constant && !constant.verdict();
    }
  }

  /**
   * A pattern that stays on java.util.regex.
   *
   * @param reason a clause for people that follows "because", such as "it has a back-reference"
   * @param backtracksBadly whether matching looks able to take far more than linear time
   * @param minLength as {@link Translation#minLength()}
   * @param maxLength as {@link Translation#maxLength()}
   */
  record Interpreted(String reason, boolean backtracksBadly, int minLength, int maxLength)
      implements Translation {
    @Override
    public boolean matchesEverything() {
      return false;
    }

    @Override
    public boolean matchesNothing() {
      return false;
    }
  }
}
