package dev.satisfier.processor.model;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides which types stay with the Jakarta provider under {@code -Asatisfier.jakarta=all}. */
public interface Fallback {
  /** Returns their qualified names, as far as they are known. */
  Set<String> leftOut();

  /**
   * Judges one reading, and returns whether more types are left out than before.
   *
   * @param declined why some types could not be read, by their names
   */
  boolean leavesOutMore(List<TypeModel> models, Map<String, Observation> declined);
}
