package dev.satisfier.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.function.Function;

/**
 * For {@code parse}: reads the input as the function's argument, and takes its result as the value.
 * This makes any type parseable. The rules check the result.
 *
 * <p>What the function throws on a bad argument is a mismatch with the code {@code parseWith},
 * which never shows the exception's text. The function is never given null.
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
public @interface ParseWith {
  /** The function's class. It is made once with {@code new}, and may be used by many threads. */
  Class<? extends Function<?, ?>> value();
}
