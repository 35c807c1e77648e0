package dev.satisfier.data;

import dev.satisfier.SpecOptions;
import dev.satisfier.annotation.KeyStyle;
import java.util.Objects;

/** Settings for a satisfier's {@code parse}. Immutable: each setter returns a copy. */
public final class ParseOptions {
  private static final ParseOptions DEFAULTS =
      new ParseOptions(false, false, false, KeyStyle.AS_DECLARED, SpecOptions.defaults());

  private final boolean allowsUnknownKeys;
  private final boolean convertsText;
  private final boolean isForm;
  private final KeyStyle keys;
  private final SpecOptions specOptions;

  private ParseOptions(
      boolean allowsUnknownKeys,
      boolean convertsText,
      boolean isForm,
      KeyStyle keys,
      SpecOptions specOptions) {
    this.allowsUnknownKeys = allowsUnknownKeys;
    this.convertsText = convertsText;
    this.isForm = isForm;
    this.keys = keys;
    this.specOptions = specOptions;
  }

  /** Returns the options under which an unknown key is a mismatch and nothing is converted. */
  public static ParseOptions defaults() {
    return DEFAULTS;
  }

  /** Returns these options with keys that name no component skipped, at every depth. */
  public ParseOptions allowUnknownKeys() {
    return new ParseOptions(true, convertsText, isForm, keys, specOptions);
  }

  /**
   * Returns these options with texts such as {@code "3"} and {@code "true"} read as the numbers and
   * booleans that components need: for forms, CSV and environment variables.
   */
  public ParseOptions convertText() {
    return new ParseOptions(allowsUnknownKeys, true, isForm, keys, specOptions);
  }

  /**
   * Returns these options with {@link #convertText}, and with input read as browsers send forms. An
   * empty text is a missing key unless the component is text, {@code on} is true, and a missing
   * {@code boolean} is false. One value serves as a list, and a list of one as its value.
   */
  public ParseOptions form() {
    return new ParseOptions(allowsUnknownKeys, true, true, keys, specOptions);
  }

  /** Returns these options with the style of the keys, for each record that names none itself. */
  public ParseOptions keys(KeyStyle style) {
    return new ParseOptions(
        allowsUnknownKeys,
        convertsText,
        isForm,
        Objects.requireNonNull(style, "style"),
        specOptions);
  }

  /** Returns the style of the keys, for each record that names none itself. */
  public KeyStyle keys() {
    return keys;
  }

  /** Returns these options with the clock and the groups that the rules are checked under. */
  public ParseOptions specOptions(SpecOptions options) {
    return new ParseOptions(
        allowsUnknownKeys, convertsText, isForm, keys, Objects.requireNonNull(options, "options"));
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

  /** Returns whether {@link #form} was chosen. */
  public boolean isForm() {
    return isForm;
  }
}
