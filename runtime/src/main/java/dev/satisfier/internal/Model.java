package dev.satisfier.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a satisfier tells the runtime about its record, in place of reflection. */
public abstract class Model {
  @SuppressWarnings("this-escape") // A catalog asks its model nothing until it is first used.
  private final Catalog catalog = new Catalog(this, null);

  public abstract Class<?> type();

  /** Returns the number of components: none for a sealed interface. */
  public abstract int size();

  public abstract String name(int index);

  public abstract boolean isSensitive(int index);

  public abstract @Nullable Object component(Object record, int index);

  /** Returns true if two values are plainly equal records of this type, and false if in doubt. */
  public abstract boolean isSurelyEqual(@Nullable Object a, @Nullable Object b);

  /** Returns the models of the types that this one names directly. */
  public abstract List<Model> related();

  /** Returns this model and all that it leads to. */
  public final Catalog catalog() {
    return catalog;
  }

  public final boolean hasSensitive() {
    return IntStream.range(0, size()).anyMatch(this::isSensitive);
  }

  /** Returns whether the record declares an {@code equals} of its own. */
  public boolean hasOwnEquals() {
    return false;
  }

  /**
   * Returns whether a class among the components, which cannot be looked into, can hold a secret.
   */
  public boolean hasEnclosedSecret() {
    return false;
  }

  /** Returns the classes among the components that can hold a secret, or a type argument. */
  public List<Class<?>> enclosingClasses() {
    return List.of();
  }
}
