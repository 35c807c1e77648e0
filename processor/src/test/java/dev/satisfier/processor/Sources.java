package dev.satisfier.processor;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.util.List;
import java.util.Locale;
import javax.tools.JavaFileObject;

/** Compiles snippets as a strict user's build does. */
final class Sources {
  private static final String HEADER =
      "package demo; import dev.satisfier.annotation.*; import dev.satisfier.format.*;"
          + " import java.math.*; import java.time.*; import java.util.*;"
          + " import java.util.function.*; import org.jspecify.annotations.*;\n";

  private Sources() {}

  /** Returns a file whose second line is the snippet's first. */
  static JavaFileObject file(String snippet) {
    return JavaFileObjects.forSourceString("demo.Demo", HEADER + snippet);
  }

  static Compiler javac() {
    return Compiler.javac()
        .withProcessors(new SatisfierProcessor(), new TrailingClaimer())
        .withOptions("-Xlint:all,-processing,-auxiliaryclass", "-Xmaxerrs", "1000");
  }

  static Compilation compile(String snippet) {
    return javac().compile(file(snippet));
  }

  static List<String> messages(Compilation compilation) {
    return compilation.diagnostics().stream().map(each -> each.getMessage(Locale.ROOT)).toList();
  }
}
