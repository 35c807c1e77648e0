package dev.satisfier.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates satisfiers, in the package of the annotated class or in the annotated package, for
 * records and classes that you cannot edit. They have no rules and allow nulls, and serve builders
 * and, for a record, parsing.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.PACKAGE})
public @interface SpecFor {
  /** The records and classes. */
  Class<?>[] value();
}
