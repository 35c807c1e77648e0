package dev.satisfier.internal;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A user's predicate, which is never called with null. */
public final class Custom extends Leaf {
  private final Predicate<Object> predicate;
  private final Reason reason;

  /** The description's {@code toString} is called only when it is shown. */
  @SuppressWarnings("unchecked")
  public Custom(Object description, Predicate<?> predicate) {
    this.predicate = (Predicate<Object>) predicate;
    this.reason = Reason.of("satisfies", description);
  }

  /** Describes {@code predicate} by the file and line of the code that is passing it in. */
  public static Custom unnamed(Predicate<?> predicate) {
    return new Custom(new CallSite(), predicate);
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return actual != null && predicate.test(actual);
  }

  @Override
  public Reason reason() {
    return reason;
  }
}
