package dev.satisfier.processor.jakarta;

import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Use;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.rule.Definitions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The 22 constraints of Jakarta Validation 3.1, by name. */
public final class BuiltIns {
  private static final Map<String, Definition> BY_ANNOTATION =
      Stream.of(
              NullRule.NULL,
              NullRule.NOT_NULL,
              TruthRule.ASSERT_TRUE,
              TruthRule.ASSERT_FALSE,
              LimitRule.MIN,
              LimitRule.MAX,
              LimitRule.DECIMAL_MIN,
              LimitRule.DECIMAL_MAX,
              LimitRule.POSITIVE,
              LimitRule.POSITIVE_OR_ZERO,
              LimitRule.NEGATIVE,
              LimitRule.NEGATIVE_OR_ZERO,
              DigitsRule.DIGITS,
              SizeRule.SIZE,
              SizeRule.NOT_EMPTY,
              BlankRule.NOT_BLANK,
              PatternRule.PATTERN,
              EmailRule.EMAIL,
              TenseRule.PAST,
              TenseRule.PAST_OR_PRESENT,
              TenseRule.FUTURE,
              TenseRule.FUTURE_OR_PRESENT)
          .collect(Collectors.toUnmodifiableMap(Definition::annotation, definition -> definition));

  private BuiltIns() {}

  public static @Nullable Definition of(String annotation) {
    return BY_ANNOTATION.get(annotation);
  }

  static Definition define(
      String name, String checks, Predicate<ValueType> appliesTo, Definition.Factory factory) {
    return new Definition(
        "jakarta.validation.constraints." + name, checks, appliesTo, factory, true, type -> null);
  }

  /** Returns the mismatch code: the annotation's name in lower camel case. */
  static String codeOf(Use use) {
    String name = use.title().substring(1);
    int capitals = 1;
    // Of "IBANCode", the capital that starts the next word stays.
    while (capitals < name.length()
        && Character.isUpperCase(name.charAt(capitals))
        && (capitals + 1 == name.length() || !Character.isLowerCase(name.charAt(capitals + 1)))) {
      capitals++;
    }
    return name.substring(0, capitals).toLowerCase(Locale.ROOT) + name.substring(capitals);
  }

  /**
   * Makes one of Satisfier's own rules on behalf of {@code use}, with the same errors. A constraint
   * that never fails draws no warning, since it was written for a validator that gives none.
   */
  static @Nullable Rule borrow(
      Class<?> ours, Map<String, Object> values, Use use, ValueType type, List<Problem> problems) {
    List<Problem> found = new ArrayList<>();
    Rule rule =
        Objects.requireNonNull(Definitions.of(ours.getName()))
            .factory()
            .create(new Use(use.name(), values, use.source(), use.via(), use.site()), type, found);
    found.stream().filter(problem -> problem.tag() != Tag.NEVER_FAILS).forEach(problems::add);
    return rule;
  }
}
