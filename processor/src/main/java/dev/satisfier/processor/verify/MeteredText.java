package dev.satisfier.processor.verify;

import java.util.function.Predicate;

/** A text that can be read only so often, so that no pattern can hang the compile. */
final class MeteredText implements CharSequence {
  private static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    Spent() {
      super(null, null, false, false);
    }
  }

  private final String text;
  private int reads;

  private MeteredText(String text) {
    this.text = text;
    this.reads = 10_000 + 20 * text.length();
  }

  /** Returns the answer, or false if it takes too much reading or stack. */
  static boolean proves(String text, Predicate<CharSequence> question) {
    try {
      return question.test(new MeteredText(text));
    } catch (Spent | StackOverflowError e) {
      return false;
    }
  }

  @Override
  public char charAt(int index) {
    if (--reads < 0) {
      throw new Spent();
    }
    return text.charAt(index);
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.subSequence(start, end);
  }

  @Override
  public String toString() {
    return text;
  }
}
