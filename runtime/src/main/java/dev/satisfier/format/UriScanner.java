package dev.satisfier.format;

/** RFC 3986's URI, and its http and https subset. */
final class UriScanner {
  private static final int FAILED = -1;
  private static final int MAX_PORT = 65_535;

  // What each part allows beside letters, digits and percent escapes.
  private static final String NAME = "-._~!$&'()*+,;=";
  private static final String USER = NAME + ":";
  private static final String PATH = "/" + USER + "@";
  private static final String QUERY = PATH + "?";

  private UriScanner() {}

  static boolean isUri(CharSequence text) {
    int end = text.length();
    if (end == 0 || !Ascii.isLetter(text.charAt(0))) {
      return false;
    }
    int i = 1;
    while (i < end && isSchemeCharacter(text.charAt(i))) {
      i++;
    }
    if (Ascii.hasIgnoringCase(text, i, "://")) {
      return endsWithPath(text, skipAuthority(text, i + 3, false));
    }
    return has(text, i, ':') && endsWithPath(text, i + 1);
  }

  static boolean isUrl(CharSequence text) {
    int colon = Ascii.hasIgnoringCase(text, 0, "https") ? 5 : 4;
    return Ascii.hasIgnoringCase(text, 0, "http")
        && Ascii.hasIgnoringCase(text, colon, "://")
        && endsWithPath(text, skipAuthority(text, colon + 3, true));
  }

  private static boolean endsWithPath(CharSequence text, int from) {
    if (from == FAILED) {
      return false;
    }
    // A query allows all that a path does, and the question mark between them.
    int i = skip(text, from, QUERY);
    if (has(text, i, '#')) {
      i = skip(text, i + 1, QUERY);
    }
    return i == text.length();
  }

  private static int skipAuthority(CharSequence text, int from, boolean web) {
    int afterUser = skip(text, from, USER);
    int host = has(text, afterUser, '@') ? afterUser + 1 : from;
    int i = has(text, host, '[') ? skipLiteral(text, host + 1) : skip(text, host, NAME);
    if (i == FAILED || (web && i == host)) {
      return FAILED;
    }
    if (has(text, i, ':')) {
      int port = 0;
      for (i++; i < text.length() && Ascii.isDigit(text.charAt(i)); i++) {
        port = Math.min(port * 10 + text.charAt(i) - '0', MAX_PORT + 1);
      }
      if (web && port > MAX_PORT) {
        return FAILED;
      }
    }
    return i == text.length() || "/?#".indexOf(text.charAt(i)) >= 0 ? i : FAILED;
  }

  private static int skipLiteral(CharSequence text, int from) {
    int close = from;
    while (close < text.length() && isAllowed(text.charAt(close), USER)) {
      close++;
    }
    boolean valid =
        has(text, close, ']')
            && (HostScanner.isIpv6(text, from, close) || isFutureAddress(text, from, close));
    return valid ? close + 1 : FAILED;
  }

  private static boolean isFutureAddress(CharSequence text, int from, int end) {
    if (!Ascii.hasIgnoringCase(text, from, "v")) {
      return false;
    }
    int dot = from + 1;
    while (dot < end && Ascii.isHexDigit(text.charAt(dot))) {
      dot++;
    }
    return dot > from + 1 && dot + 1 < end && text.charAt(dot) == '.';
  }

  private static int skip(CharSequence text, int from, String punctuation) {
    int end = text.length();
    int i = from;
    while (i < end) {
      char c = text.charAt(i);
      if (isAllowed(c, punctuation)) {
        i++;
      } else if (c == '%'
          && end - i > 2
          && Ascii.isHexDigit(text.charAt(i + 1))
          && Ascii.isHexDigit(text.charAt(i + 2))) {
        i += 3;
      } else {
        break;
      }
    }
    return i;
  }

  private static boolean isAllowed(char c, String punctuation) {
    return Ascii.isLetterOrDigit(c) || punctuation.indexOf(c) >= 0;
  }

  private static boolean isSchemeCharacter(char c) {
    return Ascii.isLetterOrDigit(c) || c == '+' || c == '-' || c == '.';
  }

  private static boolean has(CharSequence text, int index, char c) {
    return index < text.length() && text.charAt(index) == c;
  }
}
