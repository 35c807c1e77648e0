package dev.satisfier.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A rule across components: a boolean method of the record, without parameters. It runs once the
 * components' own rules hold.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Check {
  /** The component to report at. By default, the record itself. */
  String path() default "";

  /** A text or a {@code {bundle.key}} to report in place of the usual message. */
  String message() default "";
}
