package dev.satisfier.benchmarks;

/** Puts a run's tables into the manual's page. */
final class Page {
  private Page() {}

  /** Replaces each of the page's tables by the new one with the same head. All must be there. */
  static String withTables(String page, String tables) {
    String updated = page;
    for (String table : tables.strip().split("\n\n", -1)) {
      String head = table.substring(0, table.indexOf('\n') + 1);
      int start = updated.indexOf(head);
      if (start < 0) {
        throw new IllegalArgumentException("The page has no table that starts with " + head);
      }
      updated =
          updated.substring(0, start)
              + table
              + updated.substring(updated.indexOf("|\n\n", start) + 1);
    }
    return updated;
  }
}
