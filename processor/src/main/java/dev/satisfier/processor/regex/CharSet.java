package dev.satisfier.processor.regex;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of code points.
 *
 * <p>It cuts the code points into pieces and holds, for each, a mask of the general categories that
 * belong to the set there. So {@code [\p{L}&&[^a-z]]} is exact without asking the compiling JDK
 * what a letter is. Within ASCII, whose categories are settled, a mask is always all or none.
 */
public final class CharSet {
  public static final int END = Character.MAX_CODE_POINT + 1;
  static final int ASCII_END = 128;

  /** {@link Character#getType} returns a number below this. */
  public static final int CATEGORIES = 31;

  /** Every category; the number 17 names none. */
  public static final int FULL = 0x7fff_ffff & ~(1 << 17);

  /** The general categories of letters, as a mask. */
  public static final int LETTERS =
      1 << Character.UPPERCASE_LETTER
          | 1 << Character.LOWERCASE_LETTER
          | 1 << Character.TITLECASE_LETTER
          | 1 << Character.MODIFIER_LETTER
          | 1 << Character.OTHER_LETTER;

  public static final CharSet NONE = new CharSet(new int[] {0}, new int[] {0});
  public static final CharSet ALL = NONE.complement();

  /** The code points that are, or are written with, surrogates. */
  private static final CharSet WIDE = range(0xd800, 0xdfff).union(range(0x10000, END - 1));

  private final int[] starts;
  private final int[] masks;

  private CharSet(int[] starts, int[] masks) {
    this.starts = starts;
    this.masks = masks;
  }

  static CharSet of(int codePoint) {
    return range(codePoint, codePoint);
  }

  static CharSet range(int first, int last) {
    return new Builder().from(0, 0).from(first, FULL).from(last + 1, 0).build();
  }

  /** Reads {@code bounds} as pairs of a first and a last character. */
  static CharSet ranges(String bounds) {
    CharSet set = NONE;
    for (int i = 0; i < bounds.length(); i += 2) {
      set = set.union(range(bounds.charAt(i), bounds.charAt(i + 1)));
    }
    return set;
  }

  static CharSet categories(int mask) {
    Builder builder = new Builder();
    for (int c = 0; c < ASCII_END; c++) {
      builder.from(c, (mask >> Character.getType(c) & 1) == 0 ? 0 : FULL);
    }
    return builder.from(ASCII_END, mask).build();
  }

  /** Joins by halves, since joining a long list one by one takes quadratic time. */
  static CharSet unionOf(List<CharSet> sets) {
    if (sets.size() < 2) {
      return sets.isEmpty() ? NONE : sets.get(0);
    }
    int half = sets.size() / 2;
    return unionOf(sets.subList(0, half)).union(unionOf(sets.subList(half, sets.size())));
  }

  public CharSet union(CharSet other) {
    return combine(other, (a, b) -> a | b);
  }

  CharSet intersection(CharSet other) {
    return combine(other, (a, b) -> a & b);
  }

  public CharSet complement() {
    return combine(this, (a, b) -> FULL & ~a);
  }

  CharSet withBothAsciiCases() {
    Builder others = new Builder().from(0, 0);
    for (int c = 'A'; c <= 'z'; c++) {
      others.from(c, Character.isLetter(c) ? maskAt(c ^ ' ') : 0);
    }
    return union(others.from('z' + 1, 0).build());
  }

  public boolean isEmpty() {
    return equals(NONE);
  }

  /** Returns false only when the sets share nothing in any version of Unicode. */
  boolean overlaps(CharSet other) {
    return !intersection(other).isEmpty();
  }

  /** Returns whether each member is one {@code char}, and no surrogate. */
  boolean isNarrow() {
    return !overlaps(WIDE);
  }

  /** Returns whether it holds every surrogate and every supplementary code point. */
  boolean holdsAllWide() {
    return complement().isNarrow();
  }

  public int pieces() {
    return starts.length;
  }

  public int start(int piece) {
    return starts[piece];
  }

  /** Returns the first code point after the piece. */
  public int end(int piece) {
    return piece + 1 < starts.length ? starts[piece + 1] : END;
  }

  public int mask(int piece) {
    return masks[piece];
  }

  int maskAt(int codePoint) {
    int found = Arrays.binarySearch(starts, codePoint);
    return masks[found >= 0 ? found : -found - 2];
  }

  private CharSet combine(CharSet other, IntBinaryOperator operator) {
    Builder builder = new Builder();
    int mine = 0;
    int theirs = 0;
    for (int at = 0; at < END; ) {
      builder.from(at, operator.applyAsInt(masks[mine], other.masks[theirs]));
      at = Math.min(end(mine), other.end(theirs));
      mine += end(mine) == at ? 1 : 0;
      theirs += other.end(theirs) == at ? 1 : 0;
    }
    return builder.build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CharSet set
        && Arrays.equals(starts, set.starts)
        && Arrays.equals(masks, set.masks);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(starts) + Arrays.hashCode(masks);
  }

  /** Takes pieces in rising order from 0, and keeps equal sets equal by merging neighbours. */
  static final class Builder {
    private int[] starts = new int[8];
    private int[] masks = new int[8];
    private int size;

    Builder from(int start, int mask) {
      if (size > 0 && starts[size - 1] == start) {
        size--;
      }
      if (start < END && (size == 0 || masks[size - 1] != mask)) {
        if (size == starts.length) {
          starts = Arrays.copyOf(starts, size * 2);
          masks = Arrays.copyOf(masks, size * 2);
        }
        starts[size] = start;
        masks[size++] = mask;
      }
      return this;
    }

    CharSet build() {
      return new CharSet(Arrays.copyOf(starts, size), Arrays.copyOf(masks, size));
    }
  }

  /** Returns the indexes of the pieces that have members. */
  public int[] heldPieces() {
    return IntStream.range(0, pieces()).filter(piece -> mask(piece) != 0).toArray();
  }

  /** Returns about how many ranges a test of this set compares with. */
  int terms() {
    return Math.min(heldPieces().length, complement().heldPieces().length);
  }
}
