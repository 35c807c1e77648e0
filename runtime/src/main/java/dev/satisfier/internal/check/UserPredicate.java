package dev.satisfier.internal.check;

import dev.satisfier.internal.message.Reason;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A user's predicate, which is never called with null. */
public final class UserPredicate extends SingleReasonCheck {
  private final Predicate<Object> predicate;
  private final Reason reason;

  /** The description's {@code toString} is called only when it is shown. */
  @SuppressWarnings("unchecked")
  public UserPredicate(Object description, Predicate<?> predicate) {
    this.predicate = (Predicate<Object>) predicate;
    this.reason = Reason.of("satisfies", description);
  }

  /** Describes {@code predicate} by the file and line of the code that is passing it in. */
  public static UserPredicate unnamed(Predicate<?> predicate) {
    return new UserPredicate(new CallerLocation(), predicate);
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
