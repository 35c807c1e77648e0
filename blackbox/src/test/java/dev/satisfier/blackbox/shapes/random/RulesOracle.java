package dev.satisfier.blackbox.shapes.random;

import dev.satisfier.Expectation;
import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.blackbox.shapes.random.Verdict.Trait;
import java.util.List;
import java.util.Set;

/**
 * Holds a satisfier's declared rules, and their {@link EquivalentExpectations}, against the
 * interpreter.
 */
record RulesOracle(Trial trial, Verdict verdict) {
  void check() {
    Object real = trial.make(trial.value());
    trial.attempt(() -> checkDeclared(real));
    if (Set.of(Trait.SECRET).containsAll(verdict.traits)
        && verdict.expected.stream().allMatch(Verdict.Expected::owed)) {
      trial.attempt(() -> checkTwins(real));
    }
  }

  private void checkDeclared(Object real) {
    Object holds = Trial.unfailing("test", () -> trial.call("test", real));
    Result result =
        (Result) Trial.unfailing("exec after test said " + holds, () -> trial.call("exec", real));
    trial.showsNoSecret("exec", result);
    Broken.unlessEqual(holds, result.ok(), "verdict: test and exec differ");
    Broken.unlessEqual(
        holds,
        trial.passes("require", () -> trial.call("require", real)),
        "verdict: test and require differ");
    Result ofSpec = trial.ask("spec", EquivalentExpectations.untyped(trial.call("spec")), real);
    Broken.unlessEqual(Fault.in(result), Fault.in(ofSpec), "verdict: exec and spec differ");
    verdict.require(Fault.in(result), result.truncated(), "exec");
    requirePathsLeadToValues(result, real);
    Fault.in(result).forEach(fault -> trial.findings().count(fault.code()));
    trial.findings().count(result.ok() ? "valid" : "invalid");
  }

  private void checkTwins(Object real) {
    List<Fault> twinned =
        verdict.faults().stream()
            .filter(fault -> !fault.isKey() && !fault.code().equals("check"))
            .toList();
    Expectation<Object> twin = new EquivalentExpectations(trial.compiled()).of(trial.root());
    Result result = trial.ask("twins", twin, real);
    // Inside a secret, an expectation of the user's own reports at the secret itself.
    if (!result.truncated() && verdict.traits.isEmpty()) {
      Broken.unlessEqual(
          twinned,
          Fault.in(result).stream().map(EquivalentExpectations::asDeclared).toList(),
          "verdict: annotations and their twins differ");
    }
    requirePathsLeadToValues(result, real);
    trial.findings().count("twinned");
  }

  void requirePathsLeadToValues(Result result, Object real) {
    // A value whose type can hold a secret is replaced in the result.
    if (trial.compiled().family().hasSecrets() || verdict.traits.contains(Trait.CYCLE)) {
      return;
    }
    for (Mismatch mismatch : result.mismatches()) {
      Broken.unlessEqual(
          Trees.plain(Trees.follow(real, mismatch)),
          Trees.plain(mismatch.actual()),
          "rules: a path does not lead to the actual value");
    }
  }
}
