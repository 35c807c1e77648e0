package dev.satisfier.processor.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Something that an annotation says about how {@code parse} reads one place. */
public sealed interface ParseHint {
  /** A hint that needs no further data. */
  enum Flag implements ParseHint {
    /** White space around the text is stripped. */
    TRIMMED,
    /** A number or a boolean may be written as text. */
    QUOTED,
    /** A boolean may be written as 0 or 1. */
    BIT,
    /** A list may be written as its one element. */
    SINGLE,

    /** Null is refused, whatever the rules say. */
    REFUSES_NULL,
    /** Null counts as no key, or as no element. */
    SKIPS_NULL,
    /** The record here is read from a bare value, so it can be a map's key. */
    BARE,
    /** Making the container would hash or compare a {@code URL}, which looks its host up. */
    HASHES_URL,
    /** A component's key must be there, even if it takes null. */
    NEEDS_KEY,
    /** A component, which is a map, takes the keys that name no other. */
    OTHER_KEYS,
    /** A creator's parameter is for a component that refuses null. */
    EXPECTED
  }

  /** The value is what a function makes of the input. */
  record Converted(UserFunction function) implements ParseHint {}

  /** Null is read as this tree: a text, a number, a boolean, or an empty list or map. */
  record NullAs(Object tree) implements ParseHint {}

  /** How a time is written. An empty text stands for the default. */
  record Time(
      String pattern,
      String locale,
      String zone,
      boolean ignoresCase,
      boolean takesNumbers,
      boolean countsMillis)
      implements ParseHint {}

  /**
   * What input calls an enum's constants.
   *
   * @param keys the key of each constant that does not go by its usual one
   * @param aliases the constant that each further name stands for
   * @param keySource what gives the usual keys, such as "code()", or null if those are the Java
   *     names
   * @param factory what picks the constant, unless an alias does
   * @param unknown the constant for an unknown key where that is taken, or null to read it as null
   */
  record Constants(
      Map<String, String> keys,
      Map<String, String> aliases,
      @Nullable String keySource,
      @Nullable UserFunction factory,
      boolean takesOrdinals,
      boolean ignoresCase,
      boolean takesUnknown,
      @Nullable String unknown)
      implements ParseHint {
    public static final Constants BY_NAME =
        new Constants(Map.of(), Map.of(), null, null, false, false, false, null);
  }

  /**
   * How this place names the member of its sealed interface.
   *
   * @param names the usual name of the member that each further name stands for
   */
  record Tagged(MemberTag tag, Map<String, String> names) implements ParseHint {}

  /** The member of a component's sealed interface is named by another key of the same object. */
  record TaggedBeside(String key) implements ParseHint {}

  /** A component's own keys stand among those of its record, with these texts around them. */
  record Unwrapped(String prefix, String suffix) implements ParseHint {}

  /**
   * A Jackson annotation that {@code parse} passes over, such as "@JsonDeserialize(using) on
   * price".
   */
  record Unhonoured(String annotation) implements ParseHint {}
}
