package dev.satisfier.blackbox.shapes.random;

import dev.satisfier.Result;
import java.util.List;

/** What is compared of a mismatch. */
record Fault(List<Object> path, boolean isKey, String code) {
  static List<Fault> in(Result result) {
    return result.mismatches().stream()
        .map(each -> new Fault(each.path().segments(), each.path().isKey(), each.code()))
        .toList();
  }
}
