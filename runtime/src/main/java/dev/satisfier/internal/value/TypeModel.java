package dev.satisfier.internal.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type that has a satisfier, and its properties. Generated code supplies this, so the runtime can
 * compare and show values without reflection.
 */
public abstract class TypeModel {
  private final Class<?> type;
  private final Property[] properties;

  @SuppressWarnings("this-escape") // A catalog asks its model nothing until it is first used.
  private final TypeCatalog catalog = new TypeCatalog(this, null);

  /** Keeps the array, which is empty for a sealed interface. */
  protected TypeModel(Class<?> type, Property[] properties) {
    this.type = type;
    this.properties = properties;
  }

  public final Class<?> type() {
    return type;
  }

  /** Returns the number of properties. */
  public final int size() {
    return properties.length;
  }

  public final Property property(int index) {
    return properties[index];
  }

  /** Returns the properties in the order of their declaration. */
  public final List<Property> properties() {
    return List.of(properties);
  }

  /** Returns this model, and those of all the types that can be reached from it. */
  public final TypeCatalog catalog() {
    return catalog;
  }

  /** Returns whether one of this type's own properties is sensitive. */
  public final boolean hasSensitive() {
    for (Property property : properties) {
      if (property.isSensitive()) {
        return true;
      }
    }
    return false;
  }

  /** Returns true if two values are plainly equal values of this type, and false if in doubt. */
  public abstract boolean isSurelyEqual(@Nullable Object a, @Nullable Object b);

  /** Returns the models of the types that this one names directly. */
  public abstract List<TypeModel> related();

  /**
   * Returns whether values of other classes, such as subclasses and proxies, have these properties
   * too.
   */
  public boolean isClass() {
    return false;
  }

  /** Returns whether the type declares an {@code equals} of its own. */
  public abstract boolean hasOwnEquals();

  /** Returns whether this is a class whose {@code equals} may see more than its properties. */
  public abstract boolean needsEquals();

  /** Returns whether a property is of a class that has no model and can hold a secret. */
  public abstract boolean hasEnclosedSecret();

  /**
   * Returns the properties' classes that have no model and can hold a secret or a type argument.
   */
  public abstract List<Class<?>> enclosingClasses();

  /** Returns what a {@code JsonNullable} holds, or null if this type does not name that class. */
  public @Nullable OmittableContent openJsonNullable(Object value) {
    return null;
  }
}
