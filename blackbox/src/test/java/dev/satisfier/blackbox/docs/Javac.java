package dev.satisfier.blackbox.docs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles against the test class path, whose jars stay open from one compile to the next. */
final class Javac implements AutoCloseable {
  private static final List<String> IMPORTS =
      List.of(
          "java.io.*",
          "java.math.*",
          "java.net.*",
          "java.nio.charset.*",
          "java.nio.file.*",
          "java.time.*",
          "java.time.temporal.*",
          "java.util.*",
          "java.util.concurrent.*",
          "java.util.function.*",
          "java.util.regex.*",
          "java.util.stream.*",
          "org.jspecify.annotations.*",
          "dev.satisfier.*",
          "dev.satisfier.annotation.*",
          // By name, to win over java.util.concurrent's.
          "dev.satisfier.annotation.Future",
          "dev.satisfier.data.*",
          "dev.satisfier.expect.*",
          "dev.satisfier.format.*",
          "dev.satisfier.json.*",
          "dev.satisfier.test.*",
          "static dev.satisfier.data.Shapes.*",
          "static dev.satisfier.expect.Expectations.*",
          "static dev.satisfier.test.SatisfierAssertions.*");

  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager files =
      compiler.getStandardFileManager(null, Locale.ROOT, UTF_8);
  private final Supplier<List<Processor>> processors;
  private final StringBuilder imports = new StringBuilder();

  Javac(Supplier<List<Processor>> processors) throws IOException {
    this.processors = processors;
    for (String name : IMPORTS) {
      if (name.startsWith("java.") || isOnClassPath(name.replaceAll("^static |\\.\\*$", ""))) {
        imports.append("import ").append(name).append("; ");
      }
    }
  }

  /** The imports that every example has, on one line. */
  String imports() {
    return imports.toString();
  }

  List<Diagnostic<? extends JavaFileObject>> compile(List<Source> sources, Path output)
      throws IOException {
    files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(output));
    files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    boolean jakarta =
        sources.stream()
            .anyMatch(
                source ->
                    source.getCharContent(true).toString().contains("import jakarta.validation."));
    List<String> options = jakarta ? List.of("-Asatisfier.jakarta=all") : List.of();
    JavaCompiler.CompilationTask task =
        compiler.getTask(null, files, diagnostics, options, null, sources);
    task.setProcessors(processors.get());
    task.call();
    return diagnostics.getDiagnostics();
  }

  private boolean isOnClassPath(String name) throws IOException {
    JavaFileObject.Kind kind = JavaFileObject.Kind.CLASS;
    return files.getJavaFileForInput(StandardLocation.CLASS_PATH, name, kind) != null
        || files.list(StandardLocation.CLASS_PATH, name, Set.of(kind), false).iterator().hasNext();
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
