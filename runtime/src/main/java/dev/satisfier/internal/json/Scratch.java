package dev.satisfier.internal.json;

import java.util.Arrays;

/** The working memory of one reading. */
public final class Scratch {
  private static final int FEW_KEYS = 48;
  private static final long MAX_REREADINGS = 16;
  private static final char[] NO_CHARS = {};
  private static final long[] NO_LONGS = {};

  char[] chars = NO_CHARS;
  private long[] numbers = NO_LONGS;

  /** The hashes of the keys that no map or record keeps, for each object that is still open. */
  private long[] keys = NO_LONGS;

  private int keyCount;

  // What has been read twice, to find a discriminator that does not come first.
  private long rereadBytes;
  private int firstReread = Integer.MAX_VALUE;
  private int lastReread;

  Scratch() {}

  /** Returns room for at least so many numbers, with those that were put there before. */
  public long[] numbers(int count) {
    if (numbers.length < count) {
      numbers = Arrays.copyOf(numbers, Math.max(8, 2 * numbers.length));
    }
    return numbers;
  }

  /** Returns what to give {@link #requireDistinctKeys} at the end of an object. */
  public int keyMark() {
    return keyCount;
  }

  public void addKey(long hash) {
    if (keyCount == keys.length) {
      keys = Arrays.copyOf(keys, Math.max(4, 2 * keyCount));
    }
    keys[keyCount++] = hash;
  }

  /** Forgets the keys since a mark, and gives up if two of them may be the same. */
  public void requireDistinctKeys(int mark) {
    if (keyCount - mark > FEW_KEYS) {
      Arrays.sort(keys, mark, keyCount);
      for (int i = mark + 1; i < keyCount; i++) {
        GiveUp.unless(keys[i - 1] != keys[i]);
      }
    } else {
      // One bit in each filter stands for a key. Only a key whose bits are both set can be a
      // repeat.
      long oneFilter = 0;
      long otherFilter = 0;
      for (int i = mark; i < keyCount; i++) {
        long one = 1L << (keys[i] >>> 58);
        long other = 1L << (keys[i] >>> 52);
        if ((oneFilter & one) != 0 && (otherFilter & other) != 0) {
          requireAbsent(keys[i], mark, i);
        }
        oneFilter |= one;
        otherFilter |= other;
      }
    }
    keyCount = mark;
  }

  private void requireAbsent(long hash, int from, int to) {
    for (int i = from; i < to; i++) {
      GiveUp.unless(keys[i] != hash);
    }
  }

  /**
   * Notes bytes that will be read again. Objects inside objects may be at each level, so this gives
   * up before that takes quadratic time.
   */
  public void countRereading(int from, int to) {
    rereadBytes += to - from;
    firstReread = Math.min(firstReread, from);
    lastReread = Math.max(lastReread, to);
    GiveUp.unless(rereadBytes <= MAX_REREADINGS * (lastReread - firstReread));
  }
}
