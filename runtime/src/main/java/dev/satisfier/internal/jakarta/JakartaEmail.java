package dev.satisfier.internal.jakarta;

import java.net.IDN;

/** Scans an e-mail address for the verdict that Hibernate Validator gives. */
public final class JakartaEmail {
  private static final int MAX_LOCAL = 64;
  private static final int MAX_LABEL = 63;
  private static final int MAX_DOMAIN = 255;
  // IDN drops some characters, so a longer name may shrink to fit. This bounds the work on it.
  private static final int MAX_UNICODE_DOMAIN = 4096;

  private JakartaEmail() {}

  public static boolean test(CharSequence text) {
    int at = text.length() - 1;
    while (at >= 0 && text.charAt(at) != '@') {
      at--;
    }
    return at > 0 && at <= MAX_LOCAL && isLocalPart(text, at) && isDomain(text, at + 1);
  }

  private static boolean isLocalPart(CharSequence text, int end) {
    int i = 0;
    while (true) {
      int next = text.charAt(i) == '"' ? afterQuoted(text, i, end) : afterAtom(text, i, end);
      if (next == i || next == end) {
        return next == end && next > i;
      } else if (text.charAt(next) != '.') {
        return false;
      }
      i = next + 1;
    }
  }

  private static int afterAtom(CharSequence text, int start, int end) {
    int i = start;
    while (i < end && isAtomChar(text, i)) {
      i++;
    }
    return i;
  }

  /** Returns the index after the closing quote, or {@code start} if the word is malformed. */
  private static int afterQuoted(CharSequence text, int start, int end) {
    int i = start + 1;
    while (i < end) {
      char c = text.charAt(i);
      if (c == '"') {
        return i > start + 1 ? i + 1 : start;
      } else if (c == '\\' && (text.charAt(i + 1) == '"' || text.charAt(i + 1) == '\\')) {
        i += 2;
      } else if (c < ' ' || c == '\\' || c == 0x7f || isSupplementary(text, i)) {
        return start;
      } else {
        i++;
      }
    }
    return start;
  }

  private static boolean isDomain(CharSequence text, int start) {
    int end = text.length();
    if (start == end || end - start > MAX_UNICODE_DOMAIN) {
      return false;
    }
    if (text.charAt(start) == '[') {
      return text.charAt(end - 1) == ']'
          && fitsDns(text, start)
          && AddressLiteral.test(text.subSequence(start + 1, end - 1).toString());
    }
    int label = start;
    while (true) {
      int next = afterAtom(text, label, end);
      if (next == label || text.charAt(label) == '-' || text.charAt(next - 1) == '-') {
        return false;
      } else if (next == end) {
        return fitsDns(text, start);
      } else if (text.charAt(next) != '.') {
        return false;
      }
      label = next + 1;
    }
  }

  private static boolean fitsDns(CharSequence text, int start) {
    int label = 0;
    boolean fits = text.length() - start <= MAX_DOMAIN;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        return fitsAsAscii(text.subSequence(start, text.length()).toString());
      }
      label = c == '.' ? 0 : label + 1;
      fits &= label <= MAX_LABEL;
    }
    return fits;
  }

  private static boolean fitsAsAscii(String domain) {
    try {
      return IDN.toASCII(domain).length() <= MAX_DOMAIN;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static boolean isAtomChar(CharSequence text, int i) {
    char c = text.charAt(i);
    if (c >= 0x80) {
      return !isSupplementary(text, i);
    }
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || "!#$%&'*+-/=?^_`{|}~".indexOf(c) >= 0;
  }

  private static boolean isSupplementary(CharSequence text, int i) {
    return Character.codePointAt(text, i) > Character.MAX_VALUE;
  }
}
