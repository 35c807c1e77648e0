package dev.satisfier.processor.rule;

import dev.satisfier.processor.model.Definition;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every constraint annotation. */
public final class Definitions {
  private static final Map<String, Definition> BY_ANNOTATION =
      Stream.of(
              RangeRule.IN_RANGE,
              FragmentRule.STARTS_WITH,
              FragmentRule.ENDS_WITH,
              FragmentRule.CONTAINS,
              RegexRule.MATCHES,
              CountRule.LENGTH,
              CountRule.SIZE,
              NotBlankRule.NOT_BLANK,
              NotEmptyRule.NOT_EMPTY,
              UniqueRule.UNIQUE,
              ChoiceRule.ONE_OF,
              ChoiceRule.NONE_OF,
              FormatRule.EMAIL,
              FormatRule.HAS_FORMAT,
              ClockRule.PAST,
              ClockRule.FUTURE,
              PredicateRule.SATISFIES)
          .collect(Collectors.toUnmodifiableMap(Definition::annotation, definition -> definition));

  private Definitions() {}

  public static @Nullable Definition of(String annotation) {
    return BY_ANNOTATION.get(annotation);
  }
}
