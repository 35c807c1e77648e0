package dev.satisfier.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a satisfier. Linters and coverage tools skip a class with an annotation of this name. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Generated {
  /** The type that the satisfier checks. */
  Class<?> of();

  /** Whether the record has a constraint or a check, which its own class file may not show. */
  boolean hasConstraints() default false;

  /**
   * Whether a class has only Jakarta's rules, so that its subclasses keep Jakarta's rule for null.
   */
  boolean followsJakarta() default false;

  /** The Jackson annotation that makes its parser deprecated, and where that stands. */
  String unhonoured() default "";

  /**
   * Whether it can parse only thanks to types or annotations that the first release did not read.
   */
  boolean needsNewerParser() default false;
}
