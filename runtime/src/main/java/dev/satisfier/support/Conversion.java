package dev.satisfier.support;

import org.jspecify.annotations.Nullable;

/**
 * A function of one argument that a satisfier calls for the runtime, such as a user's converter.
 */
public final class Conversion {
  private final RecordType<?> owner;
  private final String name;

  Conversion(RecordType<?> owner, String name) {
    this.owner = owner;
    this.name = name;
  }

  @Nullable Object convert(@Nullable Object input) throws Exception {
    return owner.call(name, input);
  }

  /** Calls a function that declares no exception. */
  @Nullable Object apply(@Nullable Object input) {
    try {
      return convert(input);
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
