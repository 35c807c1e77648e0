package dev.satisfier.processor.read;

import java.util.List;
import java.util.function.Predicate;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/** What only the syntax trees show. The standard API has none, so by default it finds nothing. */
interface SourceText {
  /** Returns javac's view for one round, where the environment is javac's own. */
  static SourceText of(ProcessingEnvironment environment, Predicate<TypeElement> isOurs) {
    try {
      return new JavacSourceText(environment, isOurs);
    } catch (IllegalArgumentException | LinkageError e) {
      // Another compiler, a build tool's wrapper, or a Java runtime without com.sun.source.
      return new SourceText() {};
    }
  }

  /** Prints an error for each of our annotations in a method body or an initializer. */
  default void reportLocalAnnotations(TypeElement topLevel) {}

  /** Returns whether a record has an annotation whose type is not there yet. */
  default boolean hasUnresolvedAnnotation(TypeElement record) {
    return false;
  }

  /** Returns the types of those of our annotations that stand before a component in the header. */
  default List<TypeElement> annotationsBefore(TypeElement record, String component) {
    return List.of();
  }
}
