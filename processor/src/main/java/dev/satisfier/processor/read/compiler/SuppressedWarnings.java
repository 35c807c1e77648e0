package dev.satisfier.processor.read.compiler;

import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.util.Elements;

/** Fits the names in a satisfier's {@code @SuppressWarnings} to the tools that will read it. */
public final class SuppressedWarnings {
  private static final Set<String> JAVAC_ONLY = Set.of("auxiliaryclass", "exports", "overloads");

  // NullAway runs from the same path as this processor, and unless it is told otherwise it checks
  // generated code too.
  private static final boolean HAS_NULLAWAY =
      SuppressedWarnings.class.getResource("/com/uber/nullaway/NullAway.class") != null;

  private SuppressedWarnings() {}

  /** Eclipse's compiler warns of each name that it does not know. */
  public static Set<String> knownToCompiler(Set<String> lints, Elements elements) {
    Set<String> known = new TreeSet<>(lints);
    if (isEclipse(elements)) {
      known.removeAll(JAVAC_ONLY);
    } else if (HAS_NULLAWAY) {
      known.add("NullAway");
    }
    return known;
  }

  public static boolean isEclipse(Elements elements) {
    return elements.getClass().getName().startsWith("org.eclipse.");
  }
}
