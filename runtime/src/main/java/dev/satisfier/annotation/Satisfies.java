package dev.satisfier.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A value satisfies a {@code Predicate} or an {@code Expectation} of your own. */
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
@Repeatable(Satisfies.All.class)
public @interface Satisfies {
  /**
   * The class. It is made once with {@code new}, so it needs a constructor without parameters and
   * must be thread-safe. It is never given null.
   */
  Class<?> value();

  /** A text or a {@code {bundle.key}} to report in place of the usual message. */
  String message() default "";

  /** Holds repeated uses. The compiler writes it for you. */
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
  @interface All {
    /** The repeated constraints. */
    Satisfies[] value();
  }
}
