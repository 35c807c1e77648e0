package dev.satisfier.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a record a satisfier even if it has no constraint, or a sealed interface one that
 * dispatches to its records.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Spec {
  /** Makes components, elements, keys and values optional unless they are {@link Required}. */
  boolean allowNulls() default false;

  /** Makes it a compile error if the satisfier cannot have a {@code parse} method. */
  boolean parse() default false;

  /**
   * On a sealed interface, the key whose text says which record to parse. A record goes by its
   * simple name, or by the {@link Key} on its declaration.
   */
  String discriminator() default "type";

  /**
   * How {@code parse} spells this record's keys. A record that gives none follows the options of
   * the call. A component's {@link Key} is kept as it is.
   */
  KeyStyle keys() default KeyStyle.AS_DECLARED;

  /** Has {@code parse} skip the keys that name no component, in this record alone. */
  boolean allowUnknownKeys() default false;

  /** Has {@code parse} read a record of one component from that bare value, as a map's key too. */
  boolean wrapper() default false;
}
