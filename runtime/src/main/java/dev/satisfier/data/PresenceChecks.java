package dev.satisfier.data;

import dev.satisfier.internal.check.CallerLocation;
import dev.satisfier.internal.check.SingleReasonCheck;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.TypeModel;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The checks behind {@code absent}, {@code defined}, {@code truthy}, {@code optional} and key
 * predicates.
 */
final class PresenceChecks {
  static final ValueCheck ABSENT = new Absent();
  static final ValueCheck DEFINED = new Defined();
  static final ValueCheck TRUTHY = new Truthy();

  private PresenceChecks() {}

  static ValueCheck optional(ValueCheck inner) {
    return inner instanceof OptionalKey ? inner : new OptionalKey(inner);
  }

  /** Returns the check of a user's predicate that is told whether the key was found. */
  static ValueCheck keyPredicate(BiPredicate<@Nullable Object, Boolean> predicate) {
    return new KeyPredicateCheck(predicate);
  }

  private static final class Absent extends SingleReasonCheck {
    @Override
    public boolean test(@Nullable Object actual) {
      return false;
    }

    @Override
    public Reason reason() {
      return Reason.UNEXPECTED;
    }

    @Override
    public Reason reasonFor(@Nullable Object actual) {
      return reason();
    }

    @Override
    public boolean allowsMissing() {
      return true;
    }
  }

  private static final class Defined extends SingleReasonCheck {
    @Override
    public boolean test(@Nullable Object actual) {
      return actual != null;
    }

    @Override
    public Reason reason() {
      return Reason.REQUIRED;
    }

    @Override
    public String describe() {
      return "defined()";
    }
  }

  private static final class Truthy extends SingleReasonCheck {
    @Override
    public boolean test(@Nullable Object actual) {
      if (actual instanceof Number number) {
        return !Numbers.isNaN(number) && Numbers.compare(number, 0) != 0;
      }
      if (actual instanceof CharSequence text) {
        return !text.isEmpty();
      }
      return actual instanceof Boolean flag ? flag : actual != null;
    }

    @Override
    public Reason reason() {
      return Reason.of("truthy");
    }
  }

  private static final class OptionalKey extends NestedShape {
    private final ValueCheck inner;

    OptionalKey(ValueCheck inner) {
      this.inner = inner;
    }

    @Override
    boolean visit(@Nullable Object actual, ShapeWalk walk) {
      return actual == null
          ? walk.pass(Reason.of("optional", inner), null)
          : walk.check(inner, actual);
    }

    @Override
    ValueCheck delegateFor(@Nullable Object actual) {
      if (actual == null) {
        return this;
      }
      return inner instanceof NestedShape node ? node.delegateFor(actual) : inner;
    }

    @Override
    int affinity(@Nullable Object actual) {
      return inner instanceof NestedShape node ? node.affinity(actual) : -1;
    }

    @Override
    public boolean allowsMissing() {
      return true;
    }

    @Override
    public void explainMissing(FaultLog log) {
      log.passMissing(Reason.of("optional", inner));
    }

    @Override
    public @Nullable TypeModel subject() {
      return inner.subject();
    }

    @Override
    void describeTo(ShapeDescription outline) {
      outline.text("optional(").check(inner).text(")");
    }
  }

  private static final class KeyPredicateCheck extends SingleReasonCheck {
    private final BiPredicate<@Nullable Object, Boolean> predicate;
    private final Reason reason = Reason.of("satisfies", new CallerLocation());

    KeyPredicateCheck(BiPredicate<@Nullable Object, Boolean> predicate) {
      this.predicate = predicate;
    }

    @Override
    public boolean test(@Nullable Object actual) {
      return predicate.test(actual, true);
    }

    @Override
    public boolean allowsMissing() {
      return predicate.test(null, false);
    }

    @Override
    public Reason reason() {
      return reason;
    }

    @Override
    public Reason reasonFor(@Nullable Object actual) {
      return reason;
    }
  }
}
