package dev.satisfier.internal.check;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The validators and predicates that a user's function has supplied, each of which is asked for
 * once.
 */
public final class SuppliedInstances {
  private final Function<Class<?>, @Nullable Object> supplier;
  private final Map<Object, Optional<Object>> byUse = new ConcurrentHashMap<>();

  public SuppliedInstances(Function<Class<?>, @Nullable Object> supplier) {
    this.supplier = supplier;
  }

  /**
   * Returns the instance for one use of a class, prepared the first time, or null if none is
   * supplied.
   */
  public @Nullable Object forUse(Object use, Class<?> type, Consumer<Object> preparation) {
    Optional<Object> known = byUse.get(use);
    if (known == null) {
      // The supplier may check values itself, so it does not run inside the map's lock.
      Optional<Object> supplied = Optional.ofNullable(supplier.apply(type));
      if (supplied.isPresent() && !type.isInstance(supplied.get())) {
        throw new IllegalStateException(
            "SpecOptions.instances gave a "
                + supplied.get().getClass().getName()
                + " for "
                + type.getName());
      }
      supplied.ifPresent(preparation);
      known = Objects.requireNonNullElse(byUse.putIfAbsent(use, supplied), supplied);
    }
    return known.orElse(null);
  }
}
