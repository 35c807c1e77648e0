package dev.satisfier.internal.parse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What input calls an enum's constants.
 *
 * @param keys the text, number or boolean of each constant, in their order
 * @param aliases the constants by further names
 * @param takesUnknown whether any other key gives {@code unknown}, and is no fault
 */
public record EnumSpelling(
    List<Enum<?>> constants,
    List<Object> keys,
    Map<String, Enum<?>> aliases,
    boolean takesOrdinals,
    boolean ignoresCase,
    boolean takesUnknown,
    @Nullable Enum<?> unknown) {
  static EnumSpelling byName(Enum<?>[] constants) {
    return new EnumSpelling(
        List.of(constants),
        Arrays.stream(constants).<Object>map(Enum::name).toList(),
        Map.of(),
        false,
        false,
        false,
        null);
  }
}
