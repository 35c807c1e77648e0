package dev.satisfier.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A number, a {@code java.time} value or a {@code Duration} is inside the bounds. Either bound may
 * be left out. NaN is outside every range.
 */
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
public @interface InRange {
  /** The lower bound of a number, read as its shortest decimal. */
  double min() default Double.NEGATIVE_INFINITY;

  /** The upper bound of a number, read as its shortest decimal. */
  double max() default Double.POSITIVE_INFINITY;

  /** The lower bound as text, such as {@code "2020-01-01"} or {@code "9007199254740993"}. */
  String from() default "";

  /** The upper bound as text. */
  String to() default "";

  /** Whether the lower bound itself is outside. */
  boolean minOpen() default false;

  /** Whether the upper bound itself is outside. */
  boolean maxOpen() default false;

  /** A text or a {@code {bundle.key}} to report in place of the usual message. */
  String message() default "";
}
