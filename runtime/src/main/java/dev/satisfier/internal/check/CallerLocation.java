package dev.satisfier.internal.check;

import java.util.regex.Pattern;

/** The place in a user's code that called the library. The stack is only read when it is shown. */
public final class CallerLocation {
  private static final Pattern LIBRARY =
      Pattern.compile(
          "dev\\.satisfier\\.((internal(\\.\\w+)?|expect|data|support|test)\\.)?[A-Z][\\w$]*");

  private final Throwable stack = new Throwable();

  @Override
  public String toString() {
    for (StackTraceElement frame : stack.getStackTrace()) {
      if (!isOurs(frame.getClassName())) {
        String file = frame.getFileName();
        return "predicate at "
            + (file == null ? frame.getClassName() : file)
            + (frame.getLineNumber() > 0 ? ":" + frame.getLineNumber() : "");
      }
    }
    return "predicate";
  }

  private static boolean isOurs(String type) {
    // Tests may sit in the library's own packages, and they count as users.
    boolean library = LIBRARY.matcher(type).matches() && !type.contains("Test");
    return library || type.startsWith("java.") || type.endsWith("Satisfier$Expect");
  }
}
