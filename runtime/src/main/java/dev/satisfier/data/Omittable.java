package dev.satisfier.data;

import dev.satisfier.internal.Carrier;
import dev.satisfier.internal.Carriers;
import dev.satisfier.internal.value.OmittableContent;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * A component whose key may be left out, as in a PATCH request. It tells a missing key from null,
 * which an {@code Optional} cannot.
 *
 * <p>An omitted value passes every rule. Constraints on it mean the value, which may be null only
 * in an {@code Omittable<@Nullable T>}.
 *
 * @param <T> the value's type
 */
public final class Omittable<T extends @Nullable Object> extends Carrier<OmittableContent> {
  private static final Omittable<?> OMITTED = new Omittable<>(OmittableContent.OMITTED);

  private Omittable(OmittableContent content) {
    super(content);
  }

  /** Returns the one that has no value. */
  @SuppressWarnings("unchecked")
  public static <T extends @Nullable Object> Omittable<T> omitted() {
    return (Omittable<T>) OMITTED;
  }

  /** Returns one that has this value, which may be null. */
  public static <T extends @Nullable Object> Omittable<T> of(T value) {
    return new Omittable<>(new OmittableContent(true, value));
  }

  /** Returns whether there is no value, not even null. */
  public boolean isOmitted() {
    return !Carriers.open(this).isGiven();
  }

  /**
   * Returns the value.
   *
   * @throws NoSuchElementException if it was omitted
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // The content is the T that was given.
  public T value() {
    if (isOmitted()) {
      throw new NoSuchElementException("The value was omitted. Ask isOmitted(), or use orElse.");
    }
    return (T) Carriers.open(this).value();
  }

  /** Returns the value, even if it is null, or {@code other} if it was omitted. */
  public T orElse(T other) {
    return isOmitted() ? other : value();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Omittable<?> that && Carriers.open(this).equals(Carriers.open(that));
  }

  @Override
  public int hashCode() {
    return Carriers.open(this).hashCode();
  }

  @Override
  public String toString() {
    return isOmitted() ? "Omittable.omitted" : "Omittable[" + value() + "]";
  }
}
