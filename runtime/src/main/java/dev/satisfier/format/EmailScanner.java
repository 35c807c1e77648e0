package dev.satisfier.format;

/**
 * Decides plain ASCII addresses in one pass, and hands the rest to {@link MailboxScanner}.
 *
 * <p>It has no tables and calls no other class, so that the first check loads nothing else.
 */
final class EmailScanner {
  static final int MAX_LENGTH = 254;
  static final int MAX_LOCAL_LENGTH = 64;

  // RFC 5322's atext as bit sets, for the characters 0 to 63 and 64 to 127.
  private static final long ATOM_LOW = 0xA3FF_ACFA_0000_0000L;
  private static final long ATOM_HIGH = 0x7FFF_FFFF_C7FF_FFFEL;

  private EmailScanner() {}

  static boolean isEmail(CharSequence text) {
    return text instanceof String string ? isEmailString(string) : MailboxScanner.isMailbox(text);
  }

  private static boolean isEmailString(String text) {
    int end = text.length();
    if (end > MAX_LENGTH) {
      return false;
    }
    int start = 0;
    for (int i = 0; i < end; i++) {
      char c = text.charAt(i);
      if (c >= 'a' && c <= 'z') {
        continue;
      }
      if (c == '@') {
        return i > start && i <= MAX_LOCAL_LENGTH && endsWithDomain(text, i + 1);
      } else if (c == '.' && i > start) {
        start = i + 1;
      } else if (!isAtomCharacter(c)) {
        return (c == '"' || c > 0x7F) && MailboxScanner.isMailbox(text);
      }
    }
    return false;
  }

  private static boolean endsWithDomain(String text, int from) {
    int end = text.length();
    int start = from;
    for (int i = from; i < end; i++) {
      char c = text.charAt(i);
      if (c >= 'a' && c <= 'z') {
        continue;
      }
      if (c == '.') {
        if (!isLabel(text, start, i)) {
          return false;
        }
        start = i + 1;
      } else if (!((c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z') || (c == '-' && i > start))) {
        return (c == '[' || c > 0x7F) && MailboxScanner.isMailbox(text);
      }
    }
    return start > from && isLabel(text, start, end);
  }

  private static boolean isLabel(String text, int start, int end) {
    return end > start && end - start <= HostScanner.MAX_LABEL && text.charAt(end - 1) != '-';
  }

  static boolean isAtomCharacter(int c) {
    return c < 128 && (((c < 64 ? ATOM_LOW : ATOM_HIGH) >>> c) & 1) != 0;
  }
}
