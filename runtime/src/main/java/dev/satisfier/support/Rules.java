package dev.satisfier.support;

import dev.satisfier.internal.compare.RepeatFinder;
import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.Sequences;
import dev.satisfier.internal.value.TextRules;
import dev.satisfier.internal.value.TypeCatalog;
import java.util.Collection;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The conditions that are too long to write into every satisfier. */
public final class Rules {
  private Rules() {}

  /** Returns whether the length in code points is within the bounds. */
  public static boolean hasLength(CharSequence text, int min, int max) {
    return TextRules.hasLength(text, min, max);
  }

  /** Returns whether the text has a character that is not white space. */
  public static boolean isNotBlank(CharSequence text) {
    return TextRules.isNotBlank(text);
  }

  /** Returns whether {@code text} has {@code part} at {@code offset}, without copying it. */
  public static boolean hasAt(CharSequence text, int offset, String part) {
    if (offset < 0 || offset > text.length() - part.length()) {
      return false;
    }
    for (int i = 0; i < part.length(); i++) {
      if (text.charAt(offset + i) != part.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether {@code text} has {@code part} anywhere, without copying it. */
  public static boolean contains(CharSequence text, String part) {
    for (int offset = 0; offset <= text.length() - part.length(); offset++) {
      if (hasAt(text, offset, part)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the whole text matches, and false if the regex engine runs out of stack. */
  public static boolean matches(CharSequence text, Pattern pattern) {
    return Boolean.TRUE.equals(TextRules.match(pattern, text, true));
  }

  /** Returns whether a number of any type is NaN. */
  public static boolean isNaN(Number number) {
    return Numbers.isNaN(number);
  }

  /** Compares a number of any type, other than NaN, with a bound by value. */
  public static int compare(Number number, Number bound) {
    return Numbers.compare(number, bound);
  }

  /** Returns a negative number, zero or a positive one as a {@code java.time} value is to now. */
  public static int compareToNow(Object value, Scope scope) {
    return scope.compareToNow(value);
  }

  /**
   * Returns whether no two elements of a collection or an array are equal. Records go by their
   * {@code equals}.
   *
   * @param owner given if the elements can recurse, since the implicit {@code equals} of a record
   *     may then never end; its work is done by component
   */
  public static boolean isUnique(Object values, @Nullable RecordType<?> owner) {
    return RepeatFinder.byEquals(elementsOf(values), catalogOf(owner)).hasNoRepeats();
  }

  /**
   * Like {@link #isUnique}, for elements whose type only the record that names the type argument
   * knows.
   */
  public static boolean isUniqueAmongArguments(Object values, Scope scope) {
    return isUnique(values, scope.root());
  }

  static Collection<?> elementsOf(Object values) {
    return Objects.requireNonNull(Sequences.elementsOf(values));
  }

  static TypeCatalog catalogOf(@Nullable RecordType<?> owner) {
    return owner == null ? TypeCatalog.EMPTY : owner.model().catalog();
  }
}
