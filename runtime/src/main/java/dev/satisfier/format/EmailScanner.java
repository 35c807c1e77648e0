package dev.satisfier.format;

/**
 * Confirms a short, plain ASCII address without a branch for each character, and hands every other
 * text to {@link MailboxScanner}.
 *
 * <p>It calls no other class for such an address, so that the first check loads nothing else.
 */
final class EmailScanner {
  // No local part and no label of an address this short can be too long.
  private static final int SHORT = 66;

  // RFC 5322's atext as bit sets, for the characters 0 to 63 and 64 to 127.
  private static final long ATOM_LOW = 0xA3FF_ACFA_0000_0000L;
  private static final long ATOM_HIGH = 0x7FFF_FFFF_C7FF_FFFEL;

  // A state is the offset, in a character's row, of the six bits that hold the next state. State 0
  // leads only to itself.
  private static final int BEFORE_ATOM = 6;
  private static final int IN_ATOM = 12;
  private static final int BEFORE_DOMAIN = 18;
  private static final int IN_FIRST_LABEL = 24;
  private static final int AFTER_FIRST_HYPHEN = 30;
  private static final int BEFORE_LABEL = 36;
  private static final int IN_LABEL = 42;
  private static final int AFTER_HYPHEN = 48;
  private static final long[] ROWS = rows();

  private EmailScanner() {}

  static boolean isEmail(CharSequence text) {
    return (text instanceof String string && isPlain(string)) || MailboxScanner.isMailbox(text);
  }

  private static boolean isPlain(String text) {
    if (text.length() > SHORT) {
      return false;
    }
    long state = BEFORE_ATOM;
    int bits = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      bits |= c;
      state = ROWS[c & 0x7F] >>> state;
    }
    return (state & 63) == IN_LABEL && bits < 0x80;
  }

  private static long[] rows() {
    long[] rows = new long[128];
    long inAtom = to(IN_ATOM, BEFORE_ATOM) | to(IN_ATOM, IN_ATOM);
    long inLabel =
        to(IN_FIRST_LABEL, BEFORE_DOMAIN)
            | to(IN_FIRST_LABEL, IN_FIRST_LABEL)
            | to(IN_FIRST_LABEL, AFTER_FIRST_HYPHEN)
            | to(IN_LABEL, BEFORE_LABEL)
            | to(IN_LABEL, IN_LABEL)
            | to(IN_LABEL, AFTER_HYPHEN);
    for (int c = 0; c < rows.length; c++) {
      boolean letterOrDigit =
          (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
      rows[c] = (isAtomCharacter(c) ? inAtom : 0) | (letterOrDigit ? inLabel : 0);
    }
    rows['@'] = to(BEFORE_DOMAIN, IN_ATOM);
    rows['.'] =
        to(BEFORE_ATOM, IN_ATOM) | to(BEFORE_LABEL, IN_FIRST_LABEL) | to(BEFORE_LABEL, IN_LABEL);
    rows['-'] |=
        to(AFTER_FIRST_HYPHEN, IN_FIRST_LABEL)
            | to(AFTER_FIRST_HYPHEN, AFTER_FIRST_HYPHEN)
            | to(AFTER_HYPHEN, IN_LABEL)
            | to(AFTER_HYPHEN, AFTER_HYPHEN);
    return rows;
  }

  private static long to(long next, int from) {
    return next << from;
  }

  static boolean isAtomCharacter(int c) {
    return c < 128 && (((c < 64 ? ATOM_LOW : ATOM_HIGH) >>> c) & 1) != 0;
  }
}
