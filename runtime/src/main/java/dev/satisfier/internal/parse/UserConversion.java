package dev.satisfier.internal.parse;

import org.jspecify.annotations.Nullable;

/** A user's converter or factory of one argument, as generated code calls it. */
public interface UserConversion {
  @Nullable Object apply(Object input) throws Exception;
}
