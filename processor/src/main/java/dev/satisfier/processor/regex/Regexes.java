package dev.satisfier.processor.regex;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Translates java.util.regex patterns into Java source. Safe for use by several threads. */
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
    Source source = new Source(regex);
    Node tree;
    try {
      tree = new Parser(source).parse();
    } catch (Untranslatable e) {
      return new Translation.Interpreted(e.reason(), false, 0, Node.UNBOUNDED);
    }
    Lengths lengths = Lengths.of(tree);
    String reason = source.obstacle();
    if (reason == null) {
      try {
        return new Translation.Compiled(regex, emitter(Simplifier.simplify(tree)), lengths);
      } catch (Untranslatable e) {
        reason = e.reason();
      }
    }
    return new Translation.Interpreted(
        reason, Backtracking.isBad(tree), lengths.min(), lengths.max());
  }

  private static Emitter emitter(Node tree) {
    List<Run> runs = Run.flatten(tree);
    if (runs != null) {
      if (runs.stream().anyMatch(run -> run.min() > 0 && run.set().isEmpty())) {
        return new Emitter.Constant(false);
      }
      if (runs.size() == 1 && runs.get(0).takesAnyText()) {
        return new Emitter.Constant(true);
      }
      if (OffsetEmitter.fits(runs)) {
        return new OffsetEmitter(runs);
      }
      if (ScanEmitter.fits(runs)) {
        return new ScanEmitter(runs);
      }
    }
    Budget budget = new Budget();
    Dfa dfa = Determinizer.determinize(new Nfa(tree, budget), budget);
    if (dfa.acceptsNothing() || dfa.acceptsEverything()) {
      return new Emitter.Constant(!dfa.acceptsNothing());
    }
    return SwitchEmitter.fits(dfa) ? new SwitchEmitter(dfa) : new TableEmitter(dfa);
  }
}
