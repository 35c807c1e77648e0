package dev.satisfier.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps the value of a component, a field or a getter out of every result of generated code: out of
 * {@code actual()}, out of the text of an enclosing value and, for the keys of a map, out of paths.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({
  ElementType.RECORD_COMPONENT,
  ElementType.FIELD,
  ElementType.METHOD,
  ElementType.ANNOTATION_TYPE
})
public @interface Sensitive {}
