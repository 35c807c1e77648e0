package dev.satisfier.data;

import dev.satisfier.SpecOptions;
import java.util.Objects;

/** Settings for a satisfier's {@code parse}. Immutable: each setter returns a copy. */
public final class ParseOptions {
  private static final ParseOptions DEFAULTS =
      new ParseOptions(false, false, SpecOptions.defaults());

  private final boolean allowsUnknownKeys;
  private final boolean convertsText;
  private final SpecOptions specOptions;

  private ParseOptions(boolean allowsUnknownKeys, boolean convertsText, SpecOptions specOptions) {
    this.allowsUnknownKeys = allowsUnknownKeys;
    this.convertsText = convertsText;
    this.specOptions = specOptions;
  }

  /** Returns the options under which an unknown key is a mismatch and nothing is converted. */
  public static ParseOptions defaults() {
    return DEFAULTS;
  }

  /** Returns these options with keys that name no component skipped, at every depth. */
  public ParseOptions allowUnknownKeys() {
    return new ParseOptions(true, convertsText, specOptions);
  }

  /**
   * Returns these options with texts such as {@code "3"} and {@code "true"} read as the numbers and
   * booleans that components need: for forms, CSV and environment variables.
   */
  public ParseOptions convertText() {
    return new ParseOptions(allowsUnknownKeys, true, specOptions);
  }

  /** Returns these options with the clock and the groups that the rules are checked under. */
  public ParseOptions specOptions(SpecOptions options) {
    return new ParseOptions(
        allowsUnknownKeys, convertsText, Objects.requireNonNull(options, "options"));
  }

  /** Returns the clock and the groups that the rules are checked under. */
  public SpecOptions specOptions() {
    return specOptions;
  }

  /** Returns whether {@link #allowUnknownKeys} was chosen. */
  public boolean allowsUnknownKeys() {
    return allowsUnknownKeys;
  }

  /** Returns whether {@link #convertText} was chosen. */
  public boolean convertsText() {
    return convertsText;
  }
}
