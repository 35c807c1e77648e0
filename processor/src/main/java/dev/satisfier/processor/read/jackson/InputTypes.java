package dev.satisfier.processor.read.jackson;

import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.processor.model.UserFunction;
import dev.satisfier.processor.read.elements.TypeNames;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What the readers of Jackson's annotations need to know of types, as one satisfier sees them. */
public interface InputTypes {
  Types types();

  TypeNames names();

  /** Returns the type that a place was read from. */
  TypeMirror mirrorOf(TypeShape place);

  /** Returns the shape of a type that only a parser reads, which has no rules of its own. */
  TypeShape shapeOf(TypeMirror type, String where);

  /**
   * Returns a {@code StdConverter} as the function for a place, or null if generated code cannot
   * call it there.
   */
  @Nullable UserFunction converterOf(
      TypeElement converter, TypeMirror result, String where, String annotation);

  void note(Observation observation);
}
