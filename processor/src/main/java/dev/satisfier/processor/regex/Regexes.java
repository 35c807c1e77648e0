package dev.satisfier.processor.regex;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Translates java.util.regex patterns into plans for matching them. Safe for use by several
 * threads.
 */
public final class Regexes {
  // Bounded, because a build daemon or an IDE keeps the processor loaded for days.
  private static final int CACHE_SIZE = 4_096;
  private static final Map<String, Translation> CACHE = new LinkedHashMap<>(16, 0.75f, true);

  private Regexes() {}

  /** Returns the translation of {@code regex}, which must be valid for java.util.regex. */
  public static synchronized Translation translate(String regex) {
    Translation translation = CACHE.computeIfAbsent(regex, Regexes::translateAfresh);
    if (CACHE.size() > CACHE_SIZE) {
      CACHE.remove(CACHE.keySet().iterator().next());
    }
    return translation;
  }

  private static Translation translateAfresh(String regex) {
    PatternCursor source = new PatternCursor(regex);
    RegexNode tree;
    try {
      tree = new RegexParser(source).parse();
    } catch (Untranslatable e) {
      return new Translation.Interpreted(e.reason(), false, 0, RegexNode.UNBOUNDED);
    }
    LengthBounds lengths = LengthBounds.of(tree);
    String reason = source.obstacle();
    if (reason == null) {
      try {
        return new Translation.Compiled(
            plan(Simplifier.simplify(tree)), lengths.min(), lengths.max());
      } catch (Untranslatable e) {
        reason = e.reason();
      }
    }
    return new Translation.Interpreted(
        reason, Backtracking.isBad(tree), lengths.min(), lengths.max());
  }

  private static MatchPlan plan(RegexNode tree) {
    List<CharRun> runs = CharRun.flatten(tree);
    if (runs != null) {
      if (runs.stream().anyMatch(run -> run.min() > 0 && run.set().isEmpty())) {
        return new MatchPlan.Constant(false);
      }
      if (runs.size() == 1 && runs.get(0).takesAnyText()) {
        return new MatchPlan.Constant(true);
      }
      if (MatchPlan.Offsets.fits(runs)) {
        return new MatchPlan.Offsets(runs);
      }
      if (MatchPlan.Scan.fits(runs)) {
        return new MatchPlan.Scan(runs);
      }
    }
    WorkBudget budget = new WorkBudget();
    Dfa dfa = Determinizer.determinize(new Nfa(tree, budget), budget);
    if (dfa.acceptsNothing() || dfa.acceptsEverything()) {
      return new MatchPlan.Constant(!dfa.acceptsNothing());
    }
    return MatchPlan.Switch.fits(dfa) ? new MatchPlan.Switch(dfa) : new TransitionTable(dfa);
  }
}
