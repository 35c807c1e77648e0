package dev.satisfier.internal.parse;

/** What the place of a record changes about its keys. */
record KeySettings(IgnoredKeys filter, boolean isUnwrapped, String prefix, String suffix) {
  static final KeySettings USUAL = new KeySettings(IgnoredKeys.NONE, false, "", "");

  KeySettings filteredBy(IgnoredKeys more) {
    return new KeySettings(filter.and(more), isUnwrapped, prefix, suffix);
  }

  /** Returns these settings for a record whose keys stand among those of the one around it. */
  KeySettings unwrapped(String before, String after) {
    return new KeySettings(filter, true, before, after);
  }
}
