package dev.satisfier.support;

import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.text.Normalizer;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;

/** The constraints of Hibernate Validator that need more than a comparison, with its meanings. */
public final class HibernateRules {
  private static final int UUID_LENGTH = 36;

  private HibernateRules() {}

  /**
   * Checks {@code @URL}, which passes empty text. An empty part, and a port of -1, stand for any.
   */
  public static boolean isUrl(CharSequence text, String protocol, String host, int port) {
    if (text.isEmpty()) {
      return true;
    }
    try {
      URL url = new URI(text.toString()).toURL();
      return (protocol.isEmpty() || protocol.equals(url.getProtocol()))
          && (host.isEmpty() || host.equals(url.getHost()))
          && (port == -1 || port == url.getPort());
    } catch (URISyntaxException | MalformedURLException | IllegalArgumentException e) {
      return false;
    }
  }

  /**
   * Checks {@code @UUID}.
   *
   * @param versions a bit for each version that passes
   * @param variants a bit for each variant that passes
   * @param letterCase the name of its {@code LetterCase}
   */
  public static boolean isUuid(
      CharSequence text,
      boolean allowsEmpty,
      boolean allowsNil,
      int versions,
      int variants,
      String letterCase) {
    if (text.length() != UUID_LENGTH) {
      return allowsEmpty && text.isEmpty();
    }
    boolean isNil = true;
    for (int i = 0; i < UUID_LENGTH; i++) {
      char c = text.charAt(i);
      int digit = Character.digit(c, 16);
      boolean betweenGroups = i == 8 || i == 13 || i == 18 || i == 23;
      if (betweenGroups ? c != '-' : digit < 0 || (digit > 9 && !hasCase(c, letterCase))) {
        return false;
      }
      isNil &= digit <= 0;
    }
    // The variant is the number of ones that its digit starts with.
    int variant = Integer.numberOfLeadingZeros(~(Character.digit(text.charAt(19), 16) << 28));
    return isNil
        ? allowsNil
        : (versions >> Character.digit(text.charAt(14), 16) & 1) != 0
            && (variants >> variant & 1) != 0;
  }

  private static boolean hasCase(char letter, String letterCase) {
    return !letterCase.equals(Character.isUpperCase(letter) ? "LOWER_CASE" : "UPPER_CASE");
  }

  /** Checks {@code @UniqueElements}, by the elements' own {@code equals}. */
  public static boolean hasUniqueElements(Collection<?> elements) {
    return elements.size() < 2 || new HashSet<>(elements).size() == elements.size();
  }

  /** Checks {@code @CodePointLength}, after the normalization of this name unless it is "NONE". */
  public static boolean hasCodePoints(CharSequence text, int min, int max, String normalization) {
    CharSequence normal =
        normalization.equals("NONE")
            ? text
            : Normalizer.normalize(text, Normalizer.Form.valueOf(normalization));
    int count = Character.codePointCount(normal, 0, normal.length());
    return count >= min && count <= max;
  }

  /** Checks {@code @CreditCardNumber}: Luhn's sum, with the last character as the check digit. */
  public static boolean isCardNumber(CharSequence text, boolean skipsNonDigits) {
    int sum = 0;
    boolean doubles = false;
    for (int i = text.length() - 1; i >= 0; i--) {
      char c = text.charAt(i);
      if (skipsNonDigits && i < text.length() - 1 && (c < '0' || c > '9')) {
        continue;
      } else if (!Character.isDigit(c)) {
        return false;
      }
      int digit = Character.digit(c, 10);
      sum = (sum + (doubles ? 2 * digit - (digit > 4 ? 9 : 0) : digit)) % 10;
      doubles = !doubles;
    }
    return !text.isEmpty() && sum == 0;
  }

  /** Checks {@code @DurationMin}, or with a side of -1 {@code @DurationMax}. */
  public static boolean isOnSide(
      Duration value, int side, boolean isInclusive, long seconds, int nanos) {
    int order =
        value.getSeconds() != seconds
            ? Long.compare(value.getSeconds(), seconds)
            : Integer.compare(value.getNano(), nanos);
    return order == side || (isInclusive && order == 0);
  }
}
