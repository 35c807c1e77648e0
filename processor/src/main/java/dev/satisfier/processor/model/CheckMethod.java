package dev.satisfier.processor.model;

/** A {@code @Check} method, with what decides whether generated code can call it. */
public record CheckMethod(
    String method,
    AnnotationUse use,
    boolean returnsBoolean,
    boolean hasParameters,
    boolean isStatic,
    boolean isPrivate,
    boolean throwsChecked) {

  public String path() {
    return use.string("path");
  }
}
