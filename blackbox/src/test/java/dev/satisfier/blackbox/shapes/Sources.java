package dev.satisfier.blackbox.shapes;

import dev.satisfier.Result;
import java.util.List;

/** The text of small source files. */
final class Sources {
  static final String IMPORTS =
      "import dev.satisfier.annotation.*; import java.lang.annotation.*; import java.util.*; ";

  private Sources() {}

  /** Returns a file of the package {@code p}, with imports on its first line. */
  static String inP(String declarations) {
    return "package p; " + IMPORTS + declarations;
  }

  /** Returns the faults in the results that the probe of {@code p} supplies. */
  static List<String> faults(Build build) throws ReflectiveOperationException {
    return faults(build, "p.Probe");
  }

  static List<String> faults(Build build, String probe) throws ReflectiveOperationException {
    return ((List<?>) build.run(probe))
        .stream().flatMap(result -> Faults.of((Result) result).stream()).toList();
  }

  /** Returns a class that supplies the results of the expressions, whatever its package hides. */
  static String probe(String... results) {
    return "public class Probe implements java.util.function.Supplier<java.lang.Object> { public Probe() {} public java.lang.Object get() { return java.util.List.of("
        + String.join(", ", results)
        + "); } }";
  }
}
