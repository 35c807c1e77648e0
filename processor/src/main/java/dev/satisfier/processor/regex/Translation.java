package dev.satisfier.processor.regex;

/** What became of a pattern, and what is known of the texts that match it as a whole. */
public sealed interface Translation {
  /** Returns a number of code points that no matching text falls below; 0 when unknown. */
  int minLength();

  /**
   * Returns a number of code points that no matching text exceeds; {@link Integer#MAX_VALUE} when
   * unknown or unbounded.
   */
  int maxLength();

  /** Returns true only when it is proven that every text matches. */
  boolean matchesEverything();

  /** Returns true only when it is proven that no text matches. */
  boolean matchesNothing();

  /**
   * A pattern that generated code matches by itself, with exactly the verdict of {@code
   * Pattern.matches}.
   */
  record Compiled(MatchPlan plan, int minLength, int maxLength) implements Translation {
    @Override
    public boolean matchesEverything() {
      return plan instanceof MatchPlan.Constant constant && constant.verdict();
    }

    @Override
    public boolean matchesNothing() {
      return plan instanceof MatchPlan.Constant constant && !constant.verdict();
    }
  }

  /**
   * A pattern that stays on java.util.regex.
   *
   * @param reason a clause for people that follows "because", such as "it has a back-reference"
   * @param backtracksBadly whether matching looks able to take far more than linear time
   * @param minLength as {@link Translation#minLength()}
   * @param maxLength as {@link Translation#maxLength()}
   */
  record Interpreted(String reason, boolean backtracksBadly, int minLength, int maxLength)
      implements Translation {
    @Override
    public boolean matchesEverything() {
      return false;
    }

    @Override
    public boolean matchesNothing() {
      return false;
    }
  }
}
