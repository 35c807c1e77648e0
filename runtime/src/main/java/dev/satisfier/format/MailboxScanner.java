package dev.satisfier.format;

/** The whole of RFC 5321's Mailbox, with the letters of every script. */
final class MailboxScanner {
  private static final int FAILED = -1;

  private static final int MAX_LENGTH = 254;
  private static final int MAX_LOCAL_LENGTH = 64;

  private MailboxScanner() {}

  static boolean isMailbox(CharSequence text) {
    int end = text.length();
    if (end == 0 || end > MAX_LENGTH || utf8Length(text, end) > MAX_LENGTH) {
      return false;
    }
    int at = text.charAt(0) == '"' ? skipQuoted(text) : skipAtoms(text);
    if (at == FAILED
        || at + 1 >= end
        || text.charAt(at) != '@'
        || utf8Length(text, at) > MAX_LOCAL_LENGTH) {
      return false;
    }
    if (text.charAt(at + 1) == '[') {
      return text.charAt(end - 1) == ']' && HostScanner.isMailLiteral(text, at + 2, end - 1);
    }
    return endsWithDomain(text, at + 1);
  }

  private static int skipAtoms(CharSequence text) {
    int start = 0;
    int i = 0;
    while (i < text.length()) {
      int c = Character.codePointAt(text, i);
      if (c == '.' && i > start) {
        start = i + 1;
      } else if (!EmailScanner.isAtomCharacter(c) && !isWordCharacter(c, i == start)) {
        break;
      }
      i += Character.charCount(c);
    }
    return i > start ? i : FAILED;
  }

  private static int skipQuoted(CharSequence text) {
    boolean escaped = false;
    for (int i = 1; i < text.length(); ) {
      int c = Character.codePointAt(text, i);
      if (c == '"' && !escaped) {
        return i + 1;
      }
      boolean printable = c >= ' ' && c <= '~';
      if (!printable && (escaped || !isWordCharacter(c, i == 1))) {
        return FAILED;
      }
      escaped = c == '\\' && !escaped;
      i += Character.charCount(c);
    }
    return FAILED;
  }

  private static boolean endsWithDomain(CharSequence text, int from) {
    boolean dotted = false;
    int label = 0;
    int previous = '.';
    for (int i = from; i < text.length(); ) {
      int c = Character.codePointAt(text, i);
      if (c == '.') {
        if (label == 0 || previous == '-') {
          return false;
        }
        dotted = true;
        label = 0;
      } else {
        boolean allowed = c == '-' ? label > 0 : isWordCharacter(c, label == 0);
        if (!allowed || ++label > HostScanner.MAX_LABEL) {
          return false;
        }
      }
      previous = c;
      i += Character.charCount(c);
    }
    return dotted && label > 0 && previous != '-';
  }

  // Many scripts cannot spell a word without combining marks.
  private static boolean isWordCharacter(int c, boolean first) {
    int type = Character.getType(c);
    boolean mark = type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    return mark ? !first : Character.isLetterOrDigit(c);
  }

  private static int utf8Length(CharSequence text, int end) {
    int bytes = 0;
    for (int i = 0; i < end; i++) {
      char c = text.charAt(i);
      bytes += c < 0x80 ? 1 : (c < 0x800 || Character.isSurrogate(c)) ? 2 : 3;
    }
    return bytes;
  }
}
