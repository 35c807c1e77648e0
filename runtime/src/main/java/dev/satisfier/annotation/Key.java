package dev.satisfier.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * For {@code parse}: the key that a component is read from. On an enum's constant: its name in the
 * input. On a record of a sealed interface: the discriminator's text that selects it.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.TYPE, ElementType.FIELD})
public @interface Key {
  /** The name in the input. If it is left out, the usual name stays. */
  String value() default "";

  /** Further names. An object that has two names of one component is a mismatch. */
  String[] aliases() default {};
}
