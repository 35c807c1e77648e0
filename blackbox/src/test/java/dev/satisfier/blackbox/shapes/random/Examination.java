package dev.satisfier.blackbox.shapes.random;

import java.util.Random;

/** Draws values for a compiled declaration, and puts each before every oracle. */
record Examination(Compiled compiled, Findings findings) {
  void run(Declaration declaration, int values) {
    Family family = compiled.family();
    Random random = new Random(family.seed() * 1_000 + declaration.name.hashCode());
    boolean parses = compiled.parses(declaration);
    for (int i = 0; i < values; i++) {
      boolean withCycles = family.features().contains(Feature.EQUALITY) && i % 4 == 3;
      Instance value = (Instance) new RandomValues(random).draw(declaration.root(), withCycles);
      if (value == null) {
        continue;
      }
      Verdict verdict = Interpreter.ofExec(declaration.root(), value, compiled.warnedSites());
      Trial trial = new Trial(compiled, declaration, value, findings);
      findings.count("values");
      verdict.traits.forEach(trait -> findings.count(trait.name()));
      try {
        new RulesOracle(trial, verdict).check();
        new ComparisonOracle(trial, verdict, random).check();
        if (parses && !verdict.traits.contains(Verdict.Trait.CYCLE)) {
          new ParseOracle(trial, random).check();
        }
      } catch (RuntimeException e) {
        throw new AssertionError(e + "\nfor " + value + "\nof " + family.source(), e);
      }
    }
  }
}
