package dev.satisfier.processor.read.compiler;

import dev.satisfier.processor.model.Observation;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What only the syntax trees show. The standard API has none, so by default it finds nothing. */
public interface SourceText {
  /** Returns javac's view for one round, where the compiler is javac. */
  static SourceText of(ProcessingEnvironment environment, Predicate<TypeElement> isOurs) {
    try {
      return new JavacSourceText(environment, isOurs);
    } catch (IllegalArgumentException | LinkageError e) {
      // Another compiler, a wrapper that hides javac, or a Java runtime without com.sun.source.
      return new SourceText() {};
    }
  }

  /** Returns whether a type is known only by its class file. */
  default boolean isCompiled(TypeElement type) {
    return false;
  }

  /** Returns the constants of other files in the annotations that a type passes on to others. */
  default Set<String> borrowedConstants(TypeElement type, Predicate<TypeElement> isRead) {
    return Set.of();
  }

  /** Returns the statements of a method, or null if its source is not at hand. */
  default @Nullable String bodyOf(ExecutableElement method) {
    return EclipseInternals.bodyOf(method);
  }

  /** Returns the whole of the file that declares a type, or null if that is not at hand. */
  default @Nullable String fileOf(TypeElement type) {
    return EclipseInternals.fileOf(type);
  }

  /** Returns each of our annotations in a method body or an initializer. */
  default List<Observation> localAnnotations(TypeElement topLevel) {
    return List.of();
  }

  /** Returns whether a record has an annotation whose type is not there yet. */
  default boolean hasUnresolvedAnnotation(TypeElement record) {
    return false;
  }

  /** Returns the types of those of our annotations that stand before a component in the header. */
  default List<TypeElement> annotationsBefore(TypeElement record, String component) {
    return List.of();
  }
}
