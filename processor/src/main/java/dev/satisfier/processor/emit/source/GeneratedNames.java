package dev.satisfier.processor.emit.source;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.SourceVersion;

/**
 * The names that generated code declares. Users' code and other satisfiers rely on those of the
 * members.
 */
public final class GeneratedNames {
  public static final String EXPECT = "Expect";
  public static final String INTERNAL = "Internal";
  public static final String TYPE = "TYPE";
  public static final String HOLDS = "holds";
  public static final String EXPLAIN = "explain";
  public static final String HOLDS_OWN = "holdsOwn";
  public static final String EXPLAIN_OWN = "explainOwn";
  public static final String LOADING = "LOADING";

  /** The members of {@code Internal} that one named after a component could clash with. */
  static final List<String> MEMBERS =
      List.of(
          TYPE,
          EXPLAIN_OWN,
          LOADING,
          "testRules",
          "explainRules",
          "explainPart",
          "explainPlace",
          "explainChecks");

  /**
   * The variables that generated methods declare, and the packages that they may have to spell out.
   */
  static final List<String> VARIABLES =
      List.of(
          "scope",
          "outer",
          "report",
          "mark",
          "overflow",
          "thrown",
          "entry",
          "i",
          "options",
          "fields",
          "java",
          "dev",
          "org");

  /** The variables with fixed names that are in scope where another satisfier is called. */
  static final Set<String> AROUND_CALLS =
      Set.of("scope", "outer", "report", "mark", "builder", "fields");

  private static final Set<String> INHERITED_BY_BUILDERS =
      Set.of(
          "test",
          "exec",
          "require",
          "describe",
          "explain",
          "and",
          "or",
          "negate",
          "withMessage",
          "equals",
          "hashCode",
          "toString",
          "getClass",
          "clone",
          "finalize",
          "notify",
          "notifyAll",
          "wait");

  private GeneratedNames() {}

  /**
   * Returns whether a builder has a method of this name before any component gives it one, or
   * cannot have one.
   */
  public static boolean isInheritedByBuilders(String name) {
    return INHERITED_BY_BUILDERS.contains(name) || !SourceVersion.isName(name);
  }

  public static String upper(String name) {
    int first = name.offsetByCodePoints(0, 1);
    return name.substring(0, first).toUpperCase(Locale.ROOT) + name.substring(first);
  }

  public static String lower(String name) {
    if (name.equals(name.toUpperCase(Locale.ROOT))) {
      return name.toLowerCase(Locale.ROOT);
    }
    int first = name.offsetByCodePoints(0, 1);
    return name.substring(0, first).toLowerCase(Locale.ROOT) + name.substring(first);
  }

  /** Turns "shipTo" into "SHIP_TO". */
  public static String constant(String name) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      boolean word =
          i > 0
              && Character.isUpperCase(name.charAt(i))
              && Character.isLowerCase(name.charAt(i - 1));
      out.append(word ? "_" : "").append(name.charAt(i));
    }
    return out.toString().toUpperCase(Locale.ROOT);
  }
}
