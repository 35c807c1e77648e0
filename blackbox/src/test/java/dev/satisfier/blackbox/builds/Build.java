package dev.satisfier.blackbox.builds;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** One run of javac, with the text of each generated source by its file name. */
record Build(
    List<Diagnostic<? extends JavaFileObject>> diagnostics, Map<String, String> generated) {
  /** Writes types of the package {@code shop}, given by name, and returns their files. */
  static List<Path> write(Path folder, Map<String, String> types) throws IOException {
    String head = "package shop; import dev.satisfier.annotation.*; import java.util.*;\n";
    for (Map.Entry<String, String> type : types.entrySet()) {
      Files.writeString(folder.resolve(type.getKey() + ".java"), head + type.getValue());
    }
    return types.keySet().stream().sorted().map(name -> folder.resolve(name + ".java")).toList();
  }

  /** Compiles into {@code classes}, which is also on the class path, as in a build tool. */
  static Build of(List<Path> sources, Path classes, Processor processor) throws IOException {
    Path generated = Files.createTempDirectory(classes.getParent(), "generated");
    String classPath = classes + File.pathSeparator + System.getProperty("java.class.path");
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null,
              files,
              diagnostics,
              List.of(
                  "-cp",
                  classPath,
                  "-d",
                  Files.createDirectories(classes).toString(),
                  "-s",
                  generated.toString()),
              null,
              files.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(List.of(processor));
      task.call();
    }
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(generated)) {
      for (Path file : walk.filter(Files::isRegularFile).toList()) {
        texts.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return new Build(diagnostics.getDiagnostics(), texts);
  }
}
