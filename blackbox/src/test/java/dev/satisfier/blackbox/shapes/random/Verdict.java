package dev.satisfier.blackbox.shapes.random;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What the {@link Interpreter} expects of a satisfier for one value. */
final class Verdict {
  /** What the interpreter met on its way through the value. */
  enum Trait {
    /** A part whose type no satisfier is told, or that has none. */
    UNSEEN,
    /** A part that a bound has rules for. Whose faults come first is not laid down. */
    BOUNDED,
    SECRET,
    CYCLE,
    UNIQUE_RECORDS
  }

  /**
   * A fault of the value.
   *
   * @param owed whether it must be reported. If not, the compiler warned or the manual exempts it
   * @param behind the last thing on the way to it that could hide it from a satisfier
   */
  record Expected(Fault fault, boolean owed, String behind) {}

  final List<Expected> expected = new ArrayList<>();
  final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  List<Fault> faults() {
    return expected.stream().map(Expected::fault).toList();
  }

  /** Fails unless these are all the owed faults, in order, and nothing but expected ones. */
  void require(List<Fault> reported, boolean truncated, String call) {
    String detail = "expected " + faults() + "\nreported " + reported;
    List<Fault> left = new ArrayList<>(reported);
    for (Expected each : expected) {
      if (each.owed() && !left.remove(each.fault()) && !truncated) {
        String what = each.fault().code().equals("unique") ? "a repeat" : "a fault" + each.behind();
        throw new Broken("rules: " + call + " misses " + what, each.fault() + "\n" + detail);
      }
    }
    expected.stream().filter(each -> !each.owed()).forEach(each -> left.remove(each.fault()));
    if (!left.isEmpty()) {
      Fault extra = left.get(0);
      boolean isKnown = faults().contains(extra);
      throw new Broken(
          "rules: " + call + (isKnown ? " reports a fault twice" : " invents " + extra.code()),
          extra + "\n" + detail);
    }
    if (!traits.contains(Trait.BOUNDED)
        && expected.stream().allMatch(Expected::owed)
        && !faults().subList(0, reported.size()).equals(reported)) {
      throw new Broken("rules: " + call + " reports out of order", detail);
    }
  }
}
