package dev.satisfier.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * A class that an annotation names, as seen from the value that the annotation stands on.
 *
 * @param type the class, without type arguments
 * @param isRaw whether the class has type parameters
 * @param tests the text of {@code T} if the class is a {@code Predicate<T>}, else null
 * @param takesValue whether the annotated value is such a {@code T}
 * @param hiddenType the text of {@code T} if generated code cannot name it, else null
 * @param needsCast whether generated code knows the value only by a supertype
 * @param obstacle why generated code cannot make it with {@code new}, or null if it can
 * @param needsServices whether that is only because its constructor takes them
 */
public record NamedClass(
    ClassRef type,
    boolean isRaw,
    String simpleName,
    @Nullable String tests,
    boolean takesValue,
    @Nullable String hiddenType,
    boolean needsCast,
    @Nullable String obstacle,
    boolean needsServices) {}
