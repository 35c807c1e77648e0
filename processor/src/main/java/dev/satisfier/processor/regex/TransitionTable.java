package dev.satisfier.processor.regex;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An automaton as tables. A state is the offset of its row. Row 0 rejects, and the accepting rows
 * come last.
 */
public final class TransitionTable implements MatchPlan {
  public final int width;
  public final boolean chars;
  public final int firstRow;
  public final int firstAcceptingRow;
  public final int[] next;
  public final int[] ascii;

  /** The starts of the spans beyond ASCII within which only the category decides the column. */
  public final int[] spans;

  public final int entriesPerSpan;
  public final int[] spanColumns;

  TransitionTable(Dfa dfa) {
    List<CharSet> columns = dfa.columns();
    int states = dfa.rows().size();
    width = columns.size();
    chars = dfa.readsChars();
    if ((states + 1L) * width > Character.MAX_VALUE) {
      throw Untranslatable.tooLarge();
    }
    int[] offsets = new int[states];
    int rejecting = states - dfa.accepting().cardinality();
    int[] used = {0, rejecting};
    Arrays.setAll(offsets, state -> ++used[dfa.accepting().get(state) ? 1 : 0] * width);
    firstRow = offsets[0];
    firstAcceptingRow = (rejecting + 1) * width;
    next = new int[(states + 1) * width];
    for (int state = 0; state < states; state++) {
      for (int column = 0; column < width; column++) {
        int target = dfa.rows().get(state)[column];
        next[offsets[state] + column] = target == Dfa.REJECT ? 0 : offsets[target];
      }
    }
    ascii = IntStream.range(0, CharSet.ASCII_END).map(c -> column(columns, c, 0)).toArray();
    spans = spans(columns);
    entriesPerSpan =
        columns.stream().anyMatch(TransitionTable::usesCategories) ? CharSet.CATEGORIES : 1;
    new WorkBudget().spend((long) spans.length * entriesPerSpan * width);
    spanColumns = new int[spans.length * entriesPerSpan];
    for (int i = 0; i < spanColumns.length; i++) {
      spanColumns[i] = column(columns, spans[i / entriesPerSpan], i % entriesPerSpan);
    }
    if (!Stream.of(next, spanColumns, halves(spans)).allMatch(TransitionTable::fitInConstant)) {
      throw Untranslatable.tooLarge();
    }
  }

  private static int[] spans(List<CharSet> columns) {
    IntStream starts =
        columns.stream().flatMapToInt(set -> IntStream.range(0, set.pieces()).map(set::start));
    return starts.map(start -> Math.max(start, CharSet.ASCII_END)).distinct().sorted().toArray();
  }

  private static boolean usesCategories(CharSet set) {
    return IntStream.range(0, set.pieces())
        .map(set::mask)
        .anyMatch(m -> m != 0 && m != CharSet.FULL);
  }

  private static int column(List<CharSet> columns, int codePoint, int category) {
    int column = columns.size() - 1;
    while (column > 0 && (columns.get(column).maskAt(codePoint) >> category & 1) == 0) {
      column--;
    }
    return column;
  }

  /** Splits code points into their upper 13 and lower 8 bits, as each has to fit a char. */
  public static int[] halves(int[] codePoints) {
    return Arrays.stream(codePoints).flatMap(c -> IntStream.of(c >> 8, c & 0xff)).toArray();
  }

  /** Returns whether a class file can hold the entries as one string constant. */
  private static boolean fitInConstant(int[] entries) {
    return Arrays.stream(entries).map(c -> c > 0 && c < 0x80 ? 1 : c < 0x800 ? 2 : 3).sum()
        < 65_535;
  }
}
