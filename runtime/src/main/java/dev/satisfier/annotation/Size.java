package dev.satisfier.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The size of a collection, a map or an array is inside the bounds. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({
  ElementType.RECORD_COMPONENT,
  ElementType.TYPE_USE,
  ElementType.FIELD,
  ElementType.METHOD,
  ElementType.PARAMETER,
  ElementType.ANNOTATION_TYPE
})
public @interface Size {
  /** The least size. */
  int min() default 0;

  /** The greatest size. */
  int max() default Integer.MAX_VALUE;

  /** A text or a {@code {bundle.key}} to report in place of the usual message. */
  String message() default "";
}
