package dev.satisfier.blackbox.shapes.random;

import dev.satisfier.Expectation;
import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.UnsatisfiedException;
import java.util.List;
import java.util.function.Supplier;

/** One value of one declaration, and the checks that every call to its satisfier must pass. */
record Trial(Compiled compiled, Declaration declaration, Instance value, Findings findings) {
  Place root() {
    return declaration.root();
  }

  /** Returns a new real object for a value of the declaration. */
  Object make(Object some) {
    return compiled.make(root(), some);
  }

  Object call(String method, Object... arguments) {
    return compiled.call(declaration, method, arguments);
  }

  Expectation<Object> like(Object some) {
    return EquivalentExpectations.untyped(call("like", make(some)));
  }

  /** Runs one oracle and records its failure, so that the others still run. */
  void attempt(Runnable oracle) {
    try {
      oracle.run();
    } catch (Broken e) {
      findings.add(compiled.family(), declaration, e.kind, e.getMessage() + "\nfor " + value);
    }
  }

  /** Returns the result of {@code exec}, once each way to ask has given that verdict. */
  Result ask(String what, Expectation<Object> expectation, Object real) {
    boolean holds = unfailing(what + " test", () -> expectation.test(real));
    Result result =
        unfailing(what + " exec after test said " + holds, () -> expectation.exec(real));
    Broken.unlessEqual(holds, result.ok(), "verdict: test and exec differ for " + what);
    showsNoSecret(what, result);
    showsNoSecret(what + " describe", expectation.describe());

    Expectation<Object> negated = expectation.negate();
    Result opposite = unfailing(what + " negate", () -> negated.exec(real));
    Broken.unlessEqual(
        List.of(!holds, !holds, holds),
        List.of(negated.test(real), opposite.ok(), negated.negate().test(real)),
        "verdict: negate is not the opposite of " + what);
    showsNoSecret(what + " negate", opposite);

    Expectation<Object> worded = expectation.withMessage(each -> "is not " + each.expected());
    Result reworded = unfailing(what + " withMessage", () -> worded.exec(real));
    Broken.unlessEqual(
        List.of(holds, holds),
        List.of(worded.test(real), reworded.ok()),
        "verdict: withMessage changes " + what);
    showsNoSecret(what + " withMessage", reworded);
    return result;
  }

  /** Returns whether a call such as {@code require} ends without an UnsatisfiedException. */
  boolean passes(String what, Supplier<?> call) {
    return unfailing(
        what,
        () -> {
          try {
            Object unused = call.get();
            return true;
          } catch (UnsatisfiedException e) {
            for (Throwable each = e; each != null; each = each.getCause()) {
              showsNoSecret(what + " exception", each.toString());
            }
            return false;
          }
        });
  }

  /** No rule that the generator writes throws on a value that reaches it by right. */
  static <T> T unfailing(String what, Supplier<T> call) {
    try {
      return call.get();
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      List<StackTraceElement> trace = List.of(e.getStackTrace());
      throw new Broken(
          "throws: " + what + ", " + e.getClass().getSimpleName(),
          e + "\nat " + trace.subList(0, Math.min(trace.size(), 6)));
    }
  }

  void showsNoSecret(String what, Result result) {
    // Without secrets there is nothing to look for, but a report must still be printable.
    String report = unfailing(what + " report", result::toString);
    if (!compiled.family().hasSecrets()) {
      return;
    }
    for (Mismatch each : result.mismatches()) {
      // The actual value may be the record around a secret, but never the secret itself.
      boolean isScalar = each.actual() instanceof String || each.actual() instanceof Integer;
      showsNoSecret(
          each.code().equals("constructor") ? "a constructor's text" : what,
          List.of(each, each.expected(), each.path().segments(), isScalar ? each.actual() : "")
              .toString());
    }
    showsNoSecret(what, report);
  }

  private void showsNoSecret(String what, String text) {
    // A class's toString is told apart, since it shows through every call alike.
    text.lines()
        .filter(Scalars::showsSecret)
        .findFirst()
        .ifPresent(
            line ->
                findings.add(
                    compiled.family(),
                    declaration,
                    "secret: shown by " + (line.contains("Holding[") ? "a class's toString" : what),
                    what + ": " + line + "\nfor " + value));
  }
}
