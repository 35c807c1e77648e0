package dev.satisfier.processor.model;

import dev.satisfier.internal.value.TimeType;
import java.util.List;
import java.util.Objects;

/**
 * A type as rules see it.
 *
 * @param name how generated code spells it, which is a supertype if it cannot be seen from there
 * @param text how a diagnostic spells it
 * @param className the qualified name of its erasure, or a primitive's keyword
 * @param constants the names of an enum's constants
 * @param recurses whether a value of it may be or hold a recursive record
 */
public record ValueType(
    TypeRef name,
    String text,
    Category category,
    String className,
    List<String> constants,
    boolean recurses) {

  /** The kinds of type that rules tell apart. */
  public enum Category {
    TEXT,
    NUMBER,
    TIME,
    ENUM,
    COLLECTION,
    MAP,
    ARRAY,
    OPTIONAL,
    OTHER
  }

  public boolean is(Category other) {
    return category == other;
  }

  public boolean isText() {
    return category == Category.TEXT;
  }

  public boolean isString() {
    return className.equals("java.lang.String");
  }

  public boolean isPrimitive() {
    return name instanceof TypeRef.Primitive;
  }

  /** Returns whether a value has no parts, so that {@code equals} ends and can be trusted. */
  public boolean isScalar() {
    return isPrimitive()
        || isString()
        || category == Category.NUMBER
        || category == Category.TIME
        || category == Category.ENUM;
  }

  public boolean hasSize() {
    return category == Category.COLLECTION
        || category == Category.MAP
        || category == Category.ARRAY;
  }

  public NumberType number() {
    return NumberType.of(className);
  }

  /** Returns the {@code java.time} type of a value whose category is {@code TIME}. */
  public TimeType time() {
    return Objects.requireNonNull(TimeType.named(className));
  }

  /** Returns the text with its article: "a String", "an int". */
  public String described() {
    return ("aeioAEIO".indexOf(text.charAt(0)) >= 0 ? "an " : "a ") + text;
  }
}
