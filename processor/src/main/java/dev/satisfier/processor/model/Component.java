package dev.satisfier.processor.model;

import com.palantir.javapoet.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record component.
 *
 * @param comparedAs the classes that tell which values can equal one of its type, in the order of
 *     the source
 * @param fallback its {@code @Default}, if any
 */
public record Component(
    String name,
    Shape shape,
    boolean sensitive,
    List<TypeName> comparedAs,
    Input input,
    @Nullable Use fallback,
    Site site) {
  /**
   * How {@code parse} finds a component in its input.
   *
   * @param jacksonName what Jackson's annotations call it, which {@code @Key} does not change
   * @param isIgnored whether input must not set it
   * @param filter the keys that are passed over inside its value
   */
  public record Input(String key, String jacksonName, boolean isIgnored, IgnoredKeys filter) {}

  public String key() {
    return input.key();
  }

  /** Returns whether {@code parse} ever has to make a value of its type. */
  public boolean isRead() {
    return !input.isIgnored() || fallback != null;
  }
}
