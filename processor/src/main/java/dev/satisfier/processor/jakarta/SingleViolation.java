package dev.satisfier.processor.jakarta;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Subject;
import dev.satisfier.processor.model.Use;
import dev.satisfier.processor.model.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** A composed constraint with {@code @ReportAsSingleViolation}: one mismatch for all its parts. */
record SingleViolation(String code, List<Rule> parts) implements Rule {

  /** Returns a definition that speaks for the first part which does not fit the type, if any. */
  static Definition define(Use whole, List<Use> parts, ValueType on) {
    List<Definition> definitions =
        parts.stream().map(part -> Objects.requireNonNull(BuiltIns.of(part.name()))).toList();
    Definition telling =
        definitions.stream()
            .filter(definition -> !definition.appliesTo().test(on))
            .findFirst()
            .orElse(definitions.get(0));
    return new Definition(
        whole.name(),
        telling.checks(),
        type -> definitions.stream().allMatch(definition -> definition.appliesTo().test(type)),
        (use, type, problems) -> {
          List<Rule> rules = new ArrayList<>();
          for (int i = 0; i < parts.size(); i++) {
            Rule rule = definitions.get(i).factory().create(parts.get(i), type, problems);
            if (rule != null) {
              rules.add(rule);
            }
          }
          return rules.size() < parts.size()
              ? null
              : new SingleViolation(BuiltIns.codeOf(use), List.copyOf(rules));
        },
        true,
        type -> null);
  }

  @Override
  public CodeBlock holds(Subject subject) {
    List<CodeBlock> conditions = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      conditions.add(parts.get(i).holds(new Part(subject, i + 1)));
    }
    conditions.removeIf(CodeBlock.of("true")::equals);
    return conditions.isEmpty() ? CodeBlock.of("true") : CodeBlock.join(conditions, "$W&& ");
  }

  /** The name may be that of a built-in rule whose terse text is its first argument. */
  @Override
  public Reason reason() {
    return Reason.of(code, "");
  }

  @Override
  public boolean usesScope() {
    return parts.stream().anyMatch(Rule::usesScope);
  }

  @Override
  public boolean refusesNull() {
    return parts.stream().anyMatch(Rule::refusesNull);
  }

  @Override
  public boolean wantsNull() {
    return parts.stream().anyMatch(Rule::wantsNull);
  }

  @Override
  public boolean refuses(Object value) {
    return parts.stream().anyMatch(part -> part.refuses(value));
  }

  @Override
  public int least() {
    return parts.stream().mapToInt(Rule::least).max().orElseThrow();
  }

  @Override
  public int most() {
    return parts.stream().mapToInt(Rule::most).min().orElseThrow();
  }

  @Override
  public boolean excludes(Rule other) {
    return parts.stream().anyMatch(part -> part.excludes(other) || other.excludes(part));
  }

  /** Keeps the constants and methods of one part apart from those of the others. */
  private record Part(Subject whole, int number) implements Subject {
    @Override
    public CodeBlock value() {
      return whole.value();
    }

    @Override
    public CodeBlock scope() {
      return whole.scope();
    }

    @Override
    public CodeBlock owner() {
      return whole.owner();
    }

    @Override
    public CodeBlock constant(String role, TypeName type, CodeBlock initializer) {
      return whole.constant("PART" + number + "_" + role, type, initializer);
    }

    @Override
    public String method(String role, Function<String, Members> members) {
      return whole.method("Part" + number + role, members);
    }
  }
}
