package dev.satisfier.processor.emit.check;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import dev.satisfier.processor.emit.pattern.PatternEmitter;
import dev.satisfier.processor.emit.source.GeneratedFile;
import dev.satisfier.processor.emit.source.GeneratedNames;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;

/**
 * The constants and methods that one rule at one place adds to the generated class, each the first
 * time it is asked for.
 */
record RuleMembers(GeneratedFile file, CheckedPlace place, int position, String part) {
  CodeBlock constant(String role, TypeName type, CodeBlock initializer) {
    return constant(role, type, () -> initializer);
  }

  CodeBlock constant(String role, TypeName type, Supplier<CodeBlock> initializer) {
    String name =
        GeneratedNames.constant(place.title)
            + "_"
            + (part.isEmpty() ? "" : GeneratedNames.constant(part) + "_")
            + role;
    return place.namedMember(
        position + part + role,
        name,
        member ->
            file.fields.add(
                FieldSpec.builder(type, member, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .initializer(initializer.get())
                    .build()));
  }

  /** Returns the method that matches a pattern. */
  CodeBlock matcher(PatternEmitter pattern, TypeName text) {
    // Further names are derived from this one, so a number keeps repeats apart.
    String name =
        GeneratedNames.lower(place.title) + part + "Matches" + (position == 0 ? "" : position + 1);
    return place.namedMember(
        position + part + "Matches",
        name,
        member -> {
          file.methods.addAll(pattern.methods(member, text));
          file.fields.addAll(pattern.fields(member));
        });
  }

  /** Keeps the members of one part of a composed constraint apart from those of the others. */
  RuleMembers forPart(int number) {
    return new RuleMembers(file, place, position, "Part" + number);
  }
}
