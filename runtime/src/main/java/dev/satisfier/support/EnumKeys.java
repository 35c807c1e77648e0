package dev.satisfier.support;

import dev.satisfier.internal.parse.EnumSpelling;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Collects what input calls an enum's constants. Here they go by their Java names.
 *
 * @param <E> the enum
 */
public final class EnumKeys<E extends Enum<E>> {
  private final Map<String, E> constants = new LinkedHashMap<>();
  private final Map<String, @Nullable Object> keys = new LinkedHashMap<>();
  private final Map<String, Enum<?>> aliases = new LinkedHashMap<>();
  private boolean takesOrdinals;
  private boolean ignoresCase;
  private boolean takesUnknown;
  private @Nullable E unknown;

  private EnumKeys(E[] all, Function<E, @Nullable Object> keyOf) {
    for (E constant : all) {
      constants.put(constant.name(), constant);
      keys.put(constant.name(), keyOf.apply(constant));
    }
  }

  /** Starts from the constants' names. */
  public static <E extends Enum<E>> EnumKeys<E> of(E[] constants) {
    return new EnumKeys<>(constants, Enum::name);
  }

  /** Starts from the text, number or boolean that each constant gives. */
  public static <E extends Enum<E>> EnumKeys<E> of(E[] constants, Conversion keyOf) {
    return new EnumKeys<>(constants, keyOf::apply);
  }

  /** Takes constants and their keys in turn. */
  public EnumKeys<E> keys(String... pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      keys.replace(pairs[i], pairs[i + 1]);
    }
    return this;
  }

  /** Takes further names and their constants in turn. */
  public EnumKeys<E> aliases(String... pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      E constant = constants.get(pairs[i + 1]);
      if (constant != null) {
        aliases.putIfAbsent(pairs[i], constant);
      }
    }
    return this;
  }

  /** Takes a constant's position too. */
  public EnumKeys<E> orOrdinals() {
    takesOrdinals = true;
    return this;
  }

  /** Matches names whatever their case. */
  public EnumKeys<E> ignoringCase() {
    ignoresCase = true;
    return this;
  }

  /** Reads an unknown key as this constant, or as null. */
  public EnumKeys<E> otherwise(@Nullable String constant) {
    takesUnknown = true;
    unknown = constants.get(constant);
    return this;
  }

  EnumSpelling toSpelling() {
    // A constant whose value is null cannot be named.
    return new EnumSpelling(
        constants.values().stream()
            .filter(constant -> keys.get(constant.name()) != null)
            .<Enum<?>>map(constant -> constant)
            .toList(),
        keys.values().stream().flatMap(Stream::ofNullable).toList(),
        aliases,
        takesOrdinals,
        ignoresCase,
        takesUnknown,
        unknown);
  }
}
