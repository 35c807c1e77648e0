package dev.satisfier.internal.jakarta;

import dev.satisfier.format.Format;
import java.util.Arrays;
import java.util.Locale;

/** What Jakarta's {@code @Email} takes between square brackets in place of a domain name. */
final class AddressLiteral {
  private static final String DIGITS = "0123456789";
  private static final String HEX = DIGITS + "abcdef";
  private static final String ALPHANUMERIC = HEX + "ghijklmnopqrstuvwxyz";

  private AddressLiteral() {}

  static boolean test(String literal) {
    if (literal.chars().anyMatch(c -> c >= 0x80)) {
      return false;
    }
    String text = literal.toLowerCase(Locale.ROOT);
    // The numbers of a plain IPv4 address are not bounded: 999 passes.
    return text.startsWith("ipv6:") ? isIpv6(text.substring(5)) : isQuad(text);
  }

  private static boolean isIpv6(String text) {
    int zone = text.indexOf('%');
    if (zone >= 0) {
      return isLinkLocal(text.substring(0, zone))
          && isRun(text.substring(zone + 1), ALPHANUMERIC, 1, Integer.MAX_VALUE);
    } else if (text.indexOf('.') < 0) {
      return Format.IPV6.test(text);
    }
    int last = text.lastIndexOf(':') + 1;
    String quad = text.substring(last);
    return leadsToIpv4(text.substring(0, last))
        && isQuad(quad)
        && Arrays.stream(quad.split("\\.", -1)).allMatch(AddressLiteral::isOctet);
  }

  private static boolean isLinkLocal(String text) {
    return text.equals("fe80:") || (text.startsWith("fe80::") && areGroups(text.substring(6), 0));
  }

  private static boolean leadsToIpv4(String head) {
    if (head.endsWith("::")) {
      return head.length() == 2 || areGroups(head.substring(0, head.length() - 2), 1);
    }
    return head.equals("::ffff:")
        || (head.startsWith("::ffff:") && isRun(head.substring(7, head.length() - 1), "0", 1, 4));
  }

  /** Returns whether the text is up to four groups, each of {@code least} hex digits or more. */
  private static boolean areGroups(String text, int least) {
    String[] groups = text.split(":", -1);
    return groups.length <= 4 && Arrays.stream(groups).allMatch(next -> isRun(next, HEX, least, 4));
  }

  private static boolean isQuad(String text) {
    String[] parts = text.split("\\.", -1);
    return parts.length == 4 && Arrays.stream(parts).allMatch(next -> isRun(next, DIGITS, 1, 3));
  }

  private static boolean isOctet(String digits) {
    return digits.length() < 3 || (digits.charAt(0) != '0' && Integer.parseInt(digits) <= 255);
  }

  private static boolean isRun(String text, String alphabet, int least, int most) {
    return text.length() >= least
        && text.length() <= most
        && text.chars().allMatch(c -> alphabet.indexOf(c) >= 0);
  }
}
