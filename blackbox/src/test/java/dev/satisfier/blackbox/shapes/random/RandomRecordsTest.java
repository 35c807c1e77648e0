package dev.satisfier.blackbox.shapes.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Expectation;
import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.data.Parsed;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Compiles random records and compares what is generated with {@link Interpreter}. For a long run,
 * give {@code -Drecords.batches=200}; {@code -Drecords.seed} is the seed of the first family.
 */
@Tag("once")
class RandomRecordsTest {
  private static final int FAMILIES_IN_A_BATCH = 12;
  private static final int VALUES_FOR_A_TYPE = 40;

  private final Map<String, Integer> seen = new TreeMap<>();

  @ParameterizedTest
  @EnumSource
  void generatedCodeAgreesWithTheInterpreter(Toolchain toolchain, @TempDir Path scratch)
      throws IOException {
    long seed = Long.getLong("records.seed", 0);
    for (int batch = 0; batch < Integer.getInteger("records.batches", 2); batch++) {
      List<Family> families = new ArrayList<>();
      while (families.size() < FAMILIES_IN_A_BATCH) {
        families.add(Family.draw(seed++));
      }
      ClassLoader loader = toolchain.compile(families, scratch);
      families.forEach(family -> checkFamily(new Compiled(family, loader)));
    }
    System.out.println("Random records on " + toolchain + ": " + seen);
    assertThat(seen)
        .containsKeys(
            "valid",
            "parsed",
            "changed",
            "required",
            "inRange",
            "size",
            "unique",
            "length",
            "oneOf");
  }

  private void checkFamily(Compiled compiled) {
    Random random = new Random(compiled.family().seed());
    for (Declaration declaration : compiled.family().declarations()) {
      count("types");
      // A generic type is reached through those that give it arguments.
      for (int i = 0; i < VALUES_FOR_A_TYPE && declaration.parameters == 0; i++) {
        Place root = new Place(new Type.Named(declaration, List.of()), List.of(), "", false, false);
        RandomValues values = new RandomValues(random);
        Object value = values.present(root, 3, false);
        Trial trial = new Trial(compiled, declaration, root, value);
        try {
          count("values");
          checkRules(trial);
          checkLike(trial, values.change(root, value, List.of()));
          checkParse(trial, random);
        } catch (AssertionError | RuntimeException e) {
          throw new AssertionError(e + "\nfor " + value + "\nof " + compiled.family().source(), e);
        }
      }
    }
  }

  private void checkRules(Trial trial) {
    List<Fault> expected = Interpreter.faults(trial.root(), trial.value(), false);
    Object real = trial.make(trial.value());
    Result result = (Result) trial.call("exec", real);
    assertFaults(result, expected, "exec");
    assertThat(trial.call("test", real)).as("test").isEqualTo(expected.isEmpty());
    assertPathsLeadToValues(result, real);

    List<Fault> twinned =
        expected.stream().filter(fault -> !fault.isKey() && !fault.code().equals("check")).toList();
    Expectation<Object> twin = new Twins(trial.compiled()).of(trial.root());
    Result ofTwin = twin.exec(real);
    if (!ofTwin.truncated()) {
      assertThat(Fault.in(ofTwin)).as("twins").map(Twins::asDeclared).isEqualTo(twinned);
    }
    assertThat(twin.test(real)).as("test of the twins").isEqualTo(twinned.isEmpty());
    assertPathsLeadToValues(ofTwin, real);
    expected.forEach(fault -> count(fault.code()));
    count(expected.isEmpty() ? "valid" : "invalid");
  }

  private void checkLike(Trial trial, RandomValues.Change change) {
    Expectation<Object> like = Twins.untyped(trial.call("like", trial.make(trial.value())));
    Object copy = trial.make(trial.value());
    assertThat(like.exec(copy).mismatches()).as("like, on a copy").isEmpty();
    assertThat(like.test(copy)).as("test of like, on a copy").isTrue();
    if (change != null) {
      Object changed = trial.make(change.value());
      Result result = like.exec(changed);
      assertFaults(result, List.of(new Fault(change.path(), false, "equalTo")), "like");
      assertThat(like.test(changed)).as("test of like, given %s", change).isFalse();
      assertPathsLeadToValues(result, changed);
      count("changed");
    }
  }

  private void checkParse(Trial trial, Random random) {
    List<Fault> expected = Interpreter.faults(trial.root(), trial.value(), true);
    Parsed<?> parsed =
        (Parsed<?>) trial.call("parse", Trees.input(trial.root(), trial.value(), random));
    assertFaults(parsed.result(), expected, "parse");
    if (expected.isEmpty()) {
      assertThat(Trees.plain(parsed.value()))
          .as("round trip")
          .isEqualTo(Trees.plain(trial.make(trial.value())));
      assertThat(trial.call("test", parsed.value())).as("test of what was parsed").isEqualTo(true);
      count("parsed");
    }
  }

  private static void assertFaults(Result result, List<Fault> expected, String what) {
    assertThat(Fault.in(result))
        .as(what)
        .isEqualTo(expected.subList(0, Math.min(expected.size(), 1000)));
  }

  private static void assertPathsLeadToValues(Result result, Object real) {
    for (Mismatch mismatch : result.mismatches()) {
      assertThat(Trees.plain(mismatch.actual()))
          .as(() -> "the value at " + mismatch.path())
          .isEqualTo(Trees.plain(Trees.follow(real, mismatch)));
    }
  }

  private void count(String what) {
    seen.merge(what, 1, Integer::sum);
  }

  private record Trial(Compiled compiled, Declaration declaration, Place root, Object value) {
    Object make(Object some) {
      return compiled.make(root, some);
    }

    Object call(String method, Object argument) {
      return compiled.call(declaration, method, argument);
    }
  }
}
