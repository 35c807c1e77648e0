package dev.satisfier.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * A user's converter or factory of one argument.
 *
 * @param owner the class that has it
 * @param isRaw whether that class has type parameters
 * @param source how its argument is read
 * @param jacksonAnnotation the annotation that asks for it and where that stands, or null for
 *     {@code @ParseWith}
 */
public record UserFunction(
    Call call,
    ClassRef owner,
    boolean isRaw,
    String method,
    TypeShape source,
    @Nullable String jacksonAnnotation) {
  /** How it is called. */
  public enum Call {
    /** On the one instance of its class. */
    INSTANCE,
    STATIC,
    CONSTRUCTOR,
    /** Not at all: the input is only read as a subtype. */
    NONE
  }

  public UserFunction from(TypeShape other) {
    return new UserFunction(call, owner, isRaw, method, other, jacksonAnnotation);
  }
}
