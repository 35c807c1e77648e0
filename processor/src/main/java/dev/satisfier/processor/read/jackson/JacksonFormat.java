package dev.satisfier.processor.read.jackson;

import dev.satisfier.internal.value.ScalarType;
import dev.satisfier.internal.value.TimeType;
import dev.satisfier.processor.model.ParseHint;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.read.elements.Mirrors;
import java.text.SimpleDateFormat;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import org.jspecify.annotations.Nullable;

/** What {@code @JsonFormat} says, on a property and then on its type. */
final class JacksonFormat {
  private static final Set<String> NUMERIC_SHAPES =
      Set.of("NUMBER", "NUMBER_INT", "NUMBER_FLOAT", "ARRAY");
  private static final Set<TimeType> WITHOUT_PATTERN =
      Set.of(TimeType.DURATION, TimeType.PERIOD, TimeType.ZONE_ID, TimeType.ZONE_OFFSET);

  private final List<AnnotationMirror> written;

  JacksonFormat(JacksonAnnotations... sources) {
    this.written = new ArrayList<>();
    for (JacksonAnnotations source : sources) {
      AnnotationMirror format = source.first("JsonFormat");
      if (format != null) {
        written.add(format);
      }
    }
  }

  boolean isEmpty() {
    return written.isEmpty();
  }

  String shape() {
    for (AnnotationMirror format : written) {
      String shape = JacksonAnnotations.constant(format, "shape");
      if (!shape.isEmpty() && !shape.equals("ANY")) {
        return shape;
      }
    }
    return "";
  }

  boolean isNumeric() {
    return NUMERIC_SHAPES.contains(shape());
  }

  boolean has(String feature) {
    return isOn(feature, false);
  }

  private boolean isOn(String feature, boolean usually) {
    for (AnnotationMirror format : written) {
      if (JacksonAnnotations.texts(format, "without").contains(feature)) {
        return false;
      } else if (JacksonAnnotations.texts(format, "with").contains(feature)) {
        return true;
      }
    }
    return usually;
  }

  private String text(String attribute) {
    String text = JacksonAnnotations.text(written.get(0), attribute);
    return text.equals("##default") ? "" : text;
  }

  /** Returns what the format means for a value without parts, or null if it means nothing. */
  @Nullable ParseHint ofScalar(ValueType type, String annotation) {
    ScalarType scalar = ScalarType.named(type.className());
    if (scalar == ScalarType.TIME || scalar == ScalarType.DATE) {
      boolean movesOffset =
          has("ADJUST_DATES_TO_CONTEXT_TIME_ZONE")
              && (type.className().endsWith("OffsetDateTime")
                  || type.className().endsWith("ZonedDateTime"));
      return fitsPattern(type) && !movesOffset ? time() : new ParseHint.Unhonoured(annotation);
    } else if (Mirrors.written(written.get(0), "radix") instanceof Integer radix
        && radix > 0
        && radix != 10) {
      return new ParseHint.Unhonoured(annotation);
    } else if (scalar == ScalarType.BOOLEAN && isNumeric()) {
      return ParseHint.Flag.BIT;
    }
    return shape().equals("STRING")
            && (scalar == ScalarType.BOOLEAN || type.is(ValueType.Category.NUMBER))
        ? ParseHint.Flag.QUOTED
        : null;
  }

  /** Under {@code NUMBER_INT}, Jackson writes milliseconds. */
  private ParseHint time() {
    return new ParseHint.Time(
        text("pattern"),
        text("locale"),
        text("timezone"),
        has("ACCEPT_CASE_INSENSITIVE_VALUES"),
        isNumeric(),
        !isOn("READ_DATE_TIMESTAMPS_AS_NANOSECONDS", !shape().equals("NUMBER_INT")));
  }

  private boolean fitsPattern(ValueType type) {
    String pattern = text("pattern");
    boolean isDate = !type.is(ValueType.Category.TIME);
    try {
      return pattern.isEmpty()
          || (isDate
              ? !new SimpleDateFormat(pattern, Locale.ROOT).toPattern().isEmpty()
              : !WITHOUT_PATTERN.contains(type.time())
                  && DateTimeFormatter.ofPattern(pattern, Locale.ROOT) != null);
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
