package dev.satisfier.processor.model;

import org.jspecify.annotations.Nullable;

/** The attributes by which {@code @InRange} gives one of its ends. */
public enum RangeEnd {
  LOWER("min", "from", Double.NEGATIVE_INFINITY),
  UPPER("max", "to", Double.POSITIVE_INFINITY);

  public final String numberAttribute;
  public final String textAttribute;
  private final double unset;

  RangeEnd(String numberAttribute, String textAttribute, double unset) {
    this.numberAttribute = numberAttribute;
    this.textAttribute = textAttribute;
    this.unset = unset;
  }

  /** Returns the bound that was given as a number, if any. */
  public @Nullable Double numberIn(AnnotationUse use) {
    double number = use.number(numberAttribute).doubleValue();
    return number == unset ? null : number;
  }

  /** Returns the bound that was given as text, or an empty text. */
  public String textIn(AnnotationUse use) {
    return use.string(textAttribute);
  }

  public boolean isOpenIn(AnnotationUse use) {
    return use.flag(numberAttribute + "Open");
  }
}
