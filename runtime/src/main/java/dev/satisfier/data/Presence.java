package dev.satisfier.data;

import dev.satisfier.internal.CallSite;
import dev.satisfier.internal.Check;
import dev.satisfier.internal.Leaf;
import dev.satisfier.internal.Model;
import dev.satisfier.internal.Numbers;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Trail;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** The checks that are about whether a value is there. */
final class Presence {
  static final Check ABSENT = new Absent();
  static final Check DEFINED = new Defined();
  static final Check TRUTHY = new Truthy();

  private Presence() {}

  static Check optional(Check inner) {
    return inner instanceof Maybe ? inner : new Maybe(inner);
  }

  /** Returns the check of a user's predicate that is told whether the key was found. */
  static Check told(BiPredicate<@Nullable Object, Boolean> predicate) {
    return new Told(predicate);
  }

  private static final class Absent extends Leaf {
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

  private static final class Defined extends Leaf {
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

  private static final class Truthy extends Leaf {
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

  private static final class Maybe extends Node {
    private final Check inner;

    Maybe(Check inner) {
      this.inner = inner;
    }

    @Override
    boolean visit(@Nullable Object actual, Walk walk) {
      return actual == null
          ? walk.pass(Reason.of("optional", inner), null)
          : walk.check(inner, actual);
    }

    @Override
    Check delegateFor(@Nullable Object actual) {
      if (actual == null) {
        return this;
      }
      return inner instanceof Node node ? node.delegateFor(actual) : inner;
    }

    @Override
    int affinity(@Nullable Object actual) {
      return inner instanceof Node node ? node.affinity(actual) : -1;
    }

    @Override
    public boolean allowsMissing() {
      return true;
    }

    @Override
    public void explainMissing(Trail trail) {
      trail.passMissing(Reason.of("optional", inner));
    }

    @Override
    public @Nullable Model subject() {
      return inner.subject();
    }

    @Override
    void describeTo(Outline outline) {
      outline.text("optional(").check(inner).text(")");
    }
  }

  private static final class Told extends Leaf {
    private final BiPredicate<@Nullable Object, Boolean> predicate;
    private final Reason reason = Reason.of("satisfies", new CallSite());

    Told(BiPredicate<@Nullable Object, Boolean> predicate) {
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
