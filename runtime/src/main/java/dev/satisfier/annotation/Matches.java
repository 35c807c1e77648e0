package dev.satisfier.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The whole text matches a pattern, as {@code java.util.regex} reads it. */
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
@Repeatable(Matches.All.class)
public @interface Matches {
  /** The regular expression. */
  String value();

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
    Matches[] value();
  }
}
