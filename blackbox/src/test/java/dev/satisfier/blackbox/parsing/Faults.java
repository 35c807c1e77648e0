package dev.satisfier.blackbox.parsing;

import dev.satisfier.data.Parsed;
import dev.satisfier.json.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows what a parser found in a form that is short to write in a test. */
final class Faults {
  private Faults() {}

  /** Returns "path:code" for each mismatch. */
  static List<String> of(Parsed<?> parsed) {
    return parsed.result().mismatches().stream()
        .map(mismatch -> mismatch.path() + ":" + mismatch.code())
        .toList();
  }

  /** Reads JSON that is written with single quotes. */
  static @Nullable Object json(String text) {
    return Json.read(text.replace('\'', '"'));
  }
}
