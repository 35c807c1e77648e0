package dev.satisfier.internal.check;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.TypeModel;
import dev.satisfier.internal.value.ValueText;
import org.jspecify.annotations.Nullable;

/**
 * The rules that a type declares with annotations, as a check. Generated code supplies the rules.
 */
public abstract class DeclaredRules extends ValueCheck {
  private final TypeModel model;

  protected DeclaredRules(TypeModel model) {
    this.model = model;
  }

  /** Returns whether a value of the type satisfies the rules. */
  protected abstract boolean testRules(Object value);

  /**
   * Reports each rule that a value of the type breaks.
   *
   * @param thorough whether nested records are explained without being tested first
   */
  protected abstract void explainRules(Object value, FaultLog log, boolean thorough);

  /** Reports a value that is null or of another type, and returns whether it is neither. */
  static boolean admit(Class<?> type, @Nullable Object actual, FaultLog log) {
    if (type.isInstance(actual)) {
      return true;
    }
    log.fail(actual == null ? Reason.REQUIRED : Reason.typeNamed(ValueText.nameOf(type)), actual);
    return false;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return actual != null && model.type().isInstance(actual) && testRules(actual);
  }

  @Override
  public void explain(@Nullable Object actual, FaultLog log) {
    TypeCatalog outer = log.catalog();
    log.setCatalog(outer.with(model));
    if (admit(model.type(), actual, log) && actual != null) {
      int depth = log.depth();
      try {
        explainPastExceptions(actual, log);
      } catch (StackOverflowError e) {
        log.closeTo(depth);
        log.fail(Reason.TOO_DEEP, actual);
      }
    }
    log.setCatalog(outer);
  }

  private void explainPastExceptions(Object actual, FaultLog log) {
    int depth = log.depth();
    int mark = log.mark();

    try {
      explainRules(actual, log, false);
    } catch (RuntimeException e) {
      if (log.wantsPasses()) {
        throw e;
      }
      // A nested record is tested before it is explained, and that test let a rule's exception out.
      // So start again without the tests: explaining can skip a rule that throws.
      log.skip(e);
      log.closeTo(depth);
      log.dropSince(mark);
      explainRules(actual, log, true);
    }
  }

  @Override
  public TypeModel subject() {
    return model;
  }

  @Override
  public String describe() {
    return "spec(" + ValueText.nameOf(model.type()) + ")";
  }
}
