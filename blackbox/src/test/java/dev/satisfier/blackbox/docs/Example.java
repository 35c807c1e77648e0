package dev.satisfier.blackbox.docs;

import java.util.Optional;
import javax.tools.Diagnostic;

/** Something that a page claims, and that can be checked. */
sealed interface Example {
  Fragment code();

  /** A block that compiles and runs, and prints {@code output} if there is one. */
  record Program(Fragment code, Optional<String> output) implements Example {}

  /** A block that, compiled alone, raises a tagged error or warning. */
  record Diagnosed(Fragment code, Diagnostic.Kind kind, String tag, Optional<String> message)
      implements Example {}

  /** A block that is a part of a file in the repository. */
  record Excerpt(Fragment code, String file) implements Example {}

  /** A table cell whose expression is true. */
  record Row(Fragment code) implements Example {}
}
