package dev.satisfier.blackbox.shapes.random;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;

/** Random declarations nested in one class, and the way to their compiled forms. */
record Family(long seed, List<Declaration> declarations) {
  static Family draw(long seed) {
    // Neighbouring seeds would otherwise start alike.
    return new Family(seed, new RandomDeclarations(new Random(seed * 0x9E3779B97F4A7C15L)).draw());
  }

  String name() {
    return "F" + seed;
  }

  String source() {
    return "package p; import dev.satisfier.annotation.*; import java.math.*; import java.time.*; import java.util.*; import org.jspecify.annotations.Nullable;\n"
        + "public class "
        + name()
        + " { private "
        + name()
        + "() {}\n"
        + declarations.stream().map(Declaration::source).collect(joining("\n"))
        + "\n}";
  }
}
