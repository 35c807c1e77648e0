package dev.satisfier.support;

import dev.satisfier.Expectation;
import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Check;
import dev.satisfier.internal.Model;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Trail;
import dev.satisfier.internal.ValueText;
import dev.satisfier.internal.bridge.Bridge;
import org.jspecify.annotations.Nullable;

/** A type's declared rules as a check. */
final class Declared extends Check {
  private final RecordType<Object> rules;
  private final Model model;
  private final Scope scope;
  private final boolean knownToFail;

  @SuppressWarnings("unchecked") // Each value is tested for its type first.
  private Declared(RecordType<?> rules, Scope scope, boolean knownToFail) {
    this.rules = (RecordType<Object>) rules;
    this.model = rules.model();
    this.scope = scope;
    this.knownToFail = knownToFail;
  }

  static <T> Expectation<T> of(RecordType<?> rules, Scope scope, boolean knownToFail) {
    return Bridge.expectationOf(new Declared(rules, scope, knownToFail));
  }

  /** Reports a value that is null or of another type, and returns whether it is neither. */
  static boolean admit(Class<?> type, @Nullable Object actual, Trail trail) {
    if (type.isInstance(actual)) {
      return true;
    }
    trail.fail(actual == null ? Reason.REQUIRED : Reason.typeNamed(ValueText.nameOf(type)), actual);
    return false;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return !knownToFail
        && actual != null
        && model.type().isInstance(actual)
        && rules.testRules(actual, scope);
  }

  @Override
  public void explain(@Nullable Object actual, Trail trail) {
    Catalog outer = trail.catalog();
    trail.setCatalog(outer.with(model));
    if (admit(model.type(), actual, trail) && actual != null) {
      int depth = trail.depth();
      try {
        explainRules(actual, trail);
      } catch (StackOverflowError e) {
        trail.closeTo(depth);
        trail.fail(Reason.TOO_DEEP, actual);
      }
    }
    trail.setCatalog(outer);
  }

  private void explainRules(Object actual, Trail trail) {
    int depth = trail.depth();
    int mark = trail.mark();
    Report report = new Report(trail, scope, false);
    try {
      rules.explainRules(actual, report);
    } catch (RuntimeException e) {
      if (report.isThorough()) {
        throw e;
      }
      // To save time an element is tested before it is explained, and a test cannot skip a rule
      // that throws.
      trail.skip(e);
      trail.closeTo(depth);
      trail.dropSince(mark);
      rules.explainRules(actual, new Report(trail, scope, false).thorough());
    }
  }

  @Override
  public Model subject() {
    return model;
  }

  @Override
  public String describe() {
    return "spec(" + ValueText.nameOf(model.type()) + ")";
  }
}
