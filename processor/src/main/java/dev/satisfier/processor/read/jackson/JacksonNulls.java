package dev.satisfier.processor.read.jackson;

import dev.satisfier.internal.value.ScalarType;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.ParseHint;
import dev.satisfier.processor.model.ParsePlan;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.processor.model.ValueType;
import java.net.URI;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What the {@code nulls} and {@code contentNulls} of {@code @JsonSetter} mean for a place. */
final class JacksonNulls {
  private JacksonNulls() {}

  /**
   * Takes the name of a constant of Jackson's {@code Nulls}, and how to call the annotation if it
   * cannot be honoured.
   */
  static TypeShape addedTo(TypeShape place, String nulls, String annotation) {
    // Its value takes the null. A missing key stays omitted.
    if (place.content() instanceof Content.Omissible && !nulls.equals("SKIP")) {
      return place.with(
          place.constraints(), place.content().map(value -> addedTo(value, nulls, annotation)));
    }
    return switch (nulls) {
      case "FAIL" -> place.plus(ParseHint.Flag.REFUSES_NULL);
      case "SKIP" -> place.plus(ParseHint.Flag.SKIPS_NULL);
      case "AS_EMPTY" -> asEmpty(place, annotation);
      default -> place;
    };
  }

  private static TypeShape asEmpty(TypeShape place, String annotation) {
    ParsePlan plan = ParsePlan.of(place, true);
    // Jackson's empty value of these is what null gives anyway.
    if (plan instanceof ParsePlan.Wrapped
        || plan instanceof ParsePlan.Constant
        || place.type().is(ValueType.Category.TIME)) {
      return place;
    }
    Object tree =
        plan instanceof ParsePlan.Entries
            ? Map.of()
            : plan instanceof ParsePlan.Collection || plan instanceof ParsePlan.Array
                ? List.of()
                : plan instanceof ParsePlan.Scalar scalar ? emptyOf(scalar.type()) : null;
    return place.plus(
        tree == null ? new ParseHint.Unhonoured(annotation) : new ParseHint.NullAs(tree));
  }

  private static @Nullable Object emptyOf(ScalarType type) {
    return switch (type) {
      case TEXT, URI -> "";
      case BOOLEAN -> false;
      case CHAR -> "\0";
      case BYTE, SHORT, INT, LONG, BIG_INTEGER, FLOAT, DOUBLE, BIG_DECIMAL -> 0;
      case UUID -> new UUID(0, 0).toString();
      case OBJECT, NUMBER, TIME, LOCALE, CURRENCY, CHARSET, PATH, URL, DATE -> null;
    };
  }
}
