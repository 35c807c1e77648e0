package dev.satisfier.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * Whether a satisfier has {@code parse}, and how far that can be trusted.
 *
 * @param unhonoured the Jackson annotation, here or in a type that is held, that makes it
 *     deprecated
 * @param needsNewerParser whether the first release could not parse the type, so that nobody relies
 *     on a deprecated method
 * @param callsJacksonCode false if the converters and creators that Jackson's annotations name take
 *     input that cannot be read
 */
public record ParseSupport(
    boolean isPossible,
    @Nullable String unhonoured,
    boolean needsNewerParser,
    boolean callsJacksonCode) {
  public static final ParseSupport FULL = new ParseSupport(true, null, false, true);
  public static final ParseSupport NONE = new ParseSupport(false, null, true, false);
}
