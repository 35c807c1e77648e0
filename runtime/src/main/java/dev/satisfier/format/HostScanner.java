package dev.satisfier.format;

/** Host names and IP addresses. */
final class HostScanner {
  static final int MAX_LABEL = 63;
  private static final int MAX_NAME = 253;
  private static final int IPV6_GROUPS = 8;
  private static final String IPV6_TAG = "ipv6:";

  private HostScanner() {}

  static boolean isHostname(CharSequence text) {
    int end = text.length();
    if (end > MAX_NAME) {
      return false;
    }
    int start = 0;
    for (int i = 0; i <= end; i++) {
      char c = i < end ? text.charAt(i) : '.';
      if (c == '.') {
        if (i == start || i - start > MAX_LABEL || text.charAt(i - 1) == '-') {
          return false;
        }
        start = i + 1;
      } else if (c == '-' ? i == start : !Ascii.isLetterOrDigit(c)) {
        return false;
      }
    }
    return true;
  }

  static boolean isIpv4(CharSequence text, int from, int end) {
    return scanIpv4(text, from, end, false);
  }

  static boolean isIpv6(CharSequence text, int from, int end) {
    return scanIpv6(text, from, end, false);
  }

  /**
   * What stands between the brackets of a mailbox. RFC 5321 has its own grammar: numbers may have
   * leading zeros, and {@code ::} stands for at least two groups.
   */
  static boolean isMailLiteral(CharSequence text, int from, int end) {
    return Ascii.hasIgnoringCase(text, from, IPV6_TAG)
        ? scanIpv6(text, from + IPV6_TAG.length(), end, true)
        : scanIpv4(text, from, end, true);
  }

  private static boolean scanIpv4(CharSequence text, int from, int end, boolean mail) {
    int i = from;
    for (int part = 0; part < 4; part++) {
      if (part > 0 && (i == end || text.charAt(i++) != '.')) {
        return false;
      }
      int start = i;
      int value = 0;
      while (i < end && i - start < 3 && Ascii.isDigit(text.charAt(i))) {
        value = value * 10 + text.charAt(i++) - '0';
      }
      if (i == start || value > 255 || (!mail && i - start > 1 && text.charAt(start) == '0')) {
        return false;
      }
    }
    return i == end;
  }

  private static boolean scanIpv6(CharSequence text, int from, int end, boolean mail) {
    boolean compressed =
        end - from >= 2 && text.charAt(from) == ':' && text.charAt(from + 1) == ':';
    int i = compressed ? from + 2 : from;
    int groups = 0;
    while (i < end) {
      int start = i;
      while (i < end && i - start < 4 && Ascii.isHexDigit(text.charAt(i))) {
        i++;
      }
      if (i < end && text.charAt(i) == '.') {
        if (!scanIpv4(text, start, end, mail)) {
          return false;
        }
        groups += 2;
        break;
      }
      if (i == start || ++groups > IPV6_GROUPS) {
        return false;
      }
      if (i == end) {
        break;
      }
      if (text.charAt(i++) != ':' || i == end) {
        return false;
      }
      if (!compressed && text.charAt(i) == ':') {
        compressed = true;
        i++;
      }
    }
    return compressed ? groups <= IPV6_GROUPS - (mail ? 2 : 1) : groups == IPV6_GROUPS;
  }
}
