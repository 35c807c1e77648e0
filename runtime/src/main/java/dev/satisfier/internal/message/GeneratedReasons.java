package dev.satisfier.internal.message;

import org.jspecify.annotations.Nullable;

/**
 * Shares the reasons of generated rules, whose keys and arguments are constants, so that the
 * message of a rule that has failed before is already worded.
 */
public final class GeneratedReasons {
  private static final int SLOTS = 1024;

  // A reason replaces whichever was in its slot. Threads need no lock, since its fields are final.
  private static final @Nullable Reason[] RECENT = new Reason[SLOTS];

  private GeneratedReasons() {}

  /** Returns the reason with this key and up to two arguments. Null stands for no argument. */
  public static Reason of(String key, @Nullable String first, @Nullable String second) {
    int hash = (key.hashCode() * 31 + hashOf(first)) * 31 + hashOf(second);
    int slot = (hash ^ (hash >>> 16)) & (SLOTS - 1);
    Reason known = RECENT[slot];
    return known != null && known.isMadeOf(key, first, second)
        ? known
        : create(slot, key, first, second);
  }

  private static int hashOf(@Nullable String text) {
    return text == null ? 0 : text.hashCode();
  }

  private static Reason create(
      int slot, String key, @Nullable String first, @Nullable String second) {
    Reason reason =
        first == null
            ? Reason.of(key)
            : second == null ? Reason.of(key, first) : Reason.of(key, first, second);
    RECENT[slot] = reason;
    return reason;
  }
}
