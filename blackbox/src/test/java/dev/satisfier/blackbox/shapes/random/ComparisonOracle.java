package dev.satisfier.blackbox.shapes.random;

import dev.satisfier.Expectation;
import dev.satisfier.Result;
import dev.satisfier.blackbox.shapes.random.Verdict.Trait;
import dev.satisfier.expect.Expectations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Holds {@code like} against known differences, and a builder's ways to compare against it. */
record ComparisonOracle(Trial trial, Verdict verdict, Random random) {
  void check() {
    RandomValues values = new RandomValues(random);
    boolean isCyclic = verdict.traits.contains(Trait.CYCLE);
    RandomValues.Change change =
        isCyclic ? null : values.change(trial.root(), trial.value(), List.of());
    // What no satisfier sees into is compared with equals, which knows nothing of arrays.
    if (!verdict.traits.contains(Trait.UNSEEN)) {
      trial.attempt(() -> checkLike(change));
    }
    Object stranger = values.draw(trial.root(), false);
    trial.attempt(() -> trial.ask("like", trial.like(trial.value()), trial.make(stranger)));
    // The rest asks some thirty expectations, so only every third value gets it.
    if (trial.declaration().components.isEmpty() || isCyclic || random.nextInt(3) > 0) {
      return;
    }
    int index = random.nextInt(trial.declaration().components.size());
    List<Object> others = new ArrayList<>(List.of(trial.value(), stranger));
    if (change != null) {
      String name = (String) change.path().get(0);
      index =
          trial.declaration().components.stream()
              .map(Declaration.Component::name)
              .toList()
              .indexOf(name);
      others.add(change.value());
    }
    for (Object other : others) {
      new Pair(trial, index, ((Instance) other).values().get(index)).check();
    }
  }

  private void checkLike(RandomValues.Change change) {
    Expectation<Object> like = trial.like(trial.value());
    Result ofCopy = trial.ask("like", like, trial.make(trial.value()));
    Broken.unlessEqual(List.of(), Fault.in(ofCopy), "verdict: like refuses a copy");
    if (change != null) {
      Object changed = trial.make(change.value());
      Result result = trial.ask("like", like, changed);
      Broken.unlessEqual(false, result.ok(), "verdict: like misses a change");
      // The keys of a secret map are not in the path.
      if (!verdict.traits.contains(Trait.SECRET)) {
        Broken.unlessEqual(
            List.of(new Fault(change.path(), false, "equalTo")),
            Fault.in(result),
            "verdict: like misplaces a change");
      }
      new RulesOracle(trial, verdict).requirePathsLeadToValues(result, changed);
      trial.findings().count("changed");
    }
  }

  /** The trial's value of one component, as it is expected, and an actual value for it. */
  private record Pair(Trial trial, int index, Object actual) {
    void check() {
      Object wanted = trial.value().values().get(index);
      Place place = trial.declaration().placesIn((Type.Named) trial.root().type()).get(index);
      Object real = trial.compiled().make(place, wanted);
      boolean same = isLike(wanted, actual);
      trial.findings().count(same ? "compared equal" : "compared different");
      expect("equalTo", Expectations.equalTo(real), same);
      expect("notEqualTo", Expectations.notEqualTo(real), !same);
      expect("oneOf", Expectations.oneOf(Collections.singletonList(real)), same);
      expect("noneOf", Expectations.noneOf(Collections.singletonList(real)), !same);
      if (wanted == null) {
        return;
      }
      trial.attempt(
          () ->
              agree("a bare value", Builders.withValue(trial.call("expect"), name(), real), same));
      if (declared() instanceof Type.Named named && named.declaration().hasSatisfier) {
        Expectation<Object> like =
            EquivalentExpectations.untyped(
                trial.compiled().call(named.declaration(), "like", real));
        expect("a nested like", like, same);
        expect("a negated like", like.negate(), !same);
        expect("a reworded like", like.withMessage("differs"), same);
      } else if (declared() instanceof Type.Sequence
          && !place.type().parts().get(0).isPrimitive()
          && wanted instanceof List<?> elements
          && actual instanceof List<?> candidates
          && !elements.isEmpty()) {
        checkElement(place.type().parts().get(0), elements.get(0), candidates);
      }
    }

    private void checkElement(Place place, Object element, List<?> candidates) {
      boolean isThere =
          candidates.stream()
              .anyMatch(
                  each ->
                      isLike(Collections.singletonList(element), Collections.singletonList(each)));
      Object[] real = {trial.compiled().make(place, element)};
      expect("includes", Expectations.includes(real), isThere);
      expect("excludes", Expectations.excludes(real), !isThere);
      expect("some(equalTo)", Expectations.some(Expectations.equalTo(real[0])), isThere);
      trial.findings().count("searched");
    }

    /** Asks {@code like}, about this component alone. */
    private boolean isLike(Object wanted, Object got) {
      Object like = trial.like(RandomValues.with(trial.value(), index, wanted));
      for (Declaration.Component other : trial.declaration().components) {
        if (!other.name().equals(name())) {
          like = Builders.withExpectation(like, other.name(), Expectations.anything());
        }
      }
      return EquivalentExpectations.untyped(like)
          .test(trial.make(RandomValues.with(trial.value(), index, got)));
    }

    private void expect(String way, Expectation<?> expectation, boolean holds) {
      trial.attempt(
          () ->
              agree(
                  way, Builders.withExpectation(trial.call("expect"), name(), expectation), holds));
    }

    private void agree(String way, Object builder, boolean holds) {
      Object real = trial.make(RandomValues.with(trial.value(), index, actual));
      Result result = trial.ask("a builder", EquivalentExpectations.untyped(builder), real);
      if (result.ok() != holds) {
        throw new Broken(
            "verdict: " + way + " in a builder differs from like",
            "%s(%s) should be %s where it is %s, but gave: %s"
                .formatted(name(), way, holds, actual, result));
      }
    }

    private String name() {
      return trial.declaration().components.get(index).name();
    }

    private Type declared() {
      return trial.declaration().components.get(index).place().type();
    }
  }
}
