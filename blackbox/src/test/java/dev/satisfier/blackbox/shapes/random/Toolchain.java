package dev.satisfier.blackbox.shapes.random;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** A compiler, run with the processor and with its lint warnings on. */
enum Toolchain {
  JAVAC {
    @Override
    List<Diagnostic> compile(List<Path> sources, Path out) throws IOException {
      JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
      DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
      List<String> options = options(out, "-Xdiags:verbose", "-Xlint:all,-processing,-path");
      options.addAll(List.of("-Xmaxerrs", "9999", "-Xmaxwarns", "9999"));
      try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
        JavaCompiler.CompilationTask task =
            javac.getTask(
                null, files, collector, options, null, files.getJavaFileObjectsFromPaths(sources));
        task.setProcessors(
            ServiceLoader.load(Processor.class).stream().map(ServiceLoader.Provider::get).toList());
        task.call();
      }
      return collector.getDiagnostics().stream()
          .map(
              each ->
                  new Diagnostic(
                      each.getSource() == null ? "" : nameOf(each.getSource().getName()),
                      (int) each.getLineNumber(),
                      each.getKind() == javax.tools.Diagnostic.Kind.ERROR,
                      each.getMessage(Locale.ROOT)))
          .toList();
    }
  },

  ECLIPSE {
    @Override
    List<Diagnostic> compile(List<Path> sources, Path out) {
      List<String> arguments = options(out, "-17", "-maxProblems", "9999");
      sources.forEach(source -> arguments.add(source.toString()));
      StringWriter printed = new StringWriter();
      PrintWriter writer = new PrintWriter(printed, true);
      boolean passed =
          BatchCompiler.compile(arguments.toArray(String[]::new), writer, writer, null);
      List<Diagnostic> diagnostics = new ArrayList<>();
      Matcher problem = ECLIPSE_PROBLEM.matcher(printed.toString().replace("\r", ""));
      while (problem.find()) {
        Diagnostic diagnostic =
            new Diagnostic(
                problem.group(2) == null ? "" : nameOf(problem.group(2)),
                problem.group(3) == null ? 0 : Integer.parseInt(problem.group(3)),
                problem.group(1).equals("ERROR"),
                // The lines that begin with a tab quote the source.
                problem.group(4).replaceAll("(?m)^\t.*\n", "").strip());
        // It also warns of the style of the random source, such as an unused import.
        if (diagnostic.isError()
            || !diagnostic.tag().isEmpty()
            || (diagnostic.isInGeneratedCode() && !isUnavoidable(diagnostic))) {
          diagnostics.add(diagnostic);
        }
      }
      if (!passed && diagnostics.stream().noneMatch(Diagnostic::isError)) {
        diagnostics.add(new Diagnostic("", 0, true, printed.toString()));
      }
      return diagnostics;
    }
  };

  private static final Pattern ECLIPSE_PROBLEM =
      Pattern.compile(
          "(?ms)^\\d+\\. (ERROR|WARNING|INFO)(?: in ([^\n]*?) \\(at line (\\d+)\\)|:)"
              + "(.*?)(?=^-{10}$|^\\d+\\. [EWI]|^\\d+ problems? \\(|\\z)");

  /** Writes the classes and the generated sources to {@code out}. */
  abstract List<Diagnostic> compile(List<Path> sources, Path out) throws IOException;

  private static List<String> options(Path out, String... own) {
    List<String> options = new ArrayList<>(List.of(own));
    options.addAll(List.of("-encoding", "UTF-8", "-cp", System.getProperty("java.class.path")));
    options.addAll(List.of("-d", out.toString(), "-s", out.toString()));
    return options;
  }

  /**
   * A satisfier declares the user's type parameters again, and so draws their warning again. And
   * whether a raw argument is unchecked rests on inference, which the processor cannot foresee.
   */
  private static boolean isUnavoidable(Diagnostic warning) {
    return warning.text().contains("should not be bounded by the final type")
        || warning.text().equals("Unnecessary @SuppressWarnings(\"unchecked\")");
  }

  private static String nameOf(String path) {
    return path.replaceAll(".*[/\\\\]", "");
  }
}
