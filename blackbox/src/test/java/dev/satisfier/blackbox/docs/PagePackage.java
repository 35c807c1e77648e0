package dev.satisfier.blackbox.docs;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Examples compiled together as one package, with a method for each. */
final class PagePackage implements AutoCloseable {
  private static final String PACKAGE = "example";
  private static final String RUNNER = "PageExamples";

  private final String page;
  private final List<Fragment> header = new ArrayList<>();
  private final List<Source> sources = new ArrayList<>();
  private final List<Diagnostic<? extends JavaFileObject>> diagnostics;
  private final URLClassLoader loader;

  PagePackage(String page, List<Example> examples, Javac javac, Path scratch) throws IOException {
    this.page = page;
    int first = examples.get(0).code().line();
    header.add(new Fragment(first, "package " + PACKAGE + "; " + javac.imports()));
    List<Snippet.Type> types = new ArrayList<>();
    List<Fragment> runner = new ArrayList<>();
    runner.add(new Fragment(first, "public class " + RUNNER + " {"));
    for (Example example : examples) {
      int line = example.code().line();
      String signature = " line" + line + "() throws Throwable {";
      if (example instanceof Example.Row) {
        runner.add(new Fragment(line, "public static boolean" + signature + " return"));
        runner.add(example.code());
        runner.add(new Fragment(line, "; }"));
      } else {
        Snippet snippet = Snippet.of(example.code());
        header.addAll(snippet.imports());
        types.addAll(snippet.types());
        runner.add(new Fragment(line, "public static void" + signature));
        runner.addAll(snippet.statements());
        runner.add(new Fragment(line, "}"));
      }
    }
    runner.add(new Fragment(first, "}"));
    types.forEach(type -> addSource(type.name(), List.of(type.code())));
    addSource(RUNNER, runner);

    Path output = Files.createTempDirectory(scratch, "page");
    diagnostics = javac.compile(sources, output);
    loader = new URLClassLoader(new URL[] {output.toUri().toURL()}, getClass().getClassLoader());
    loader.setDefaultAssertionStatus(true);
  }

  private void addSource(String name, List<Fragment> body) {
    List<Fragment> pieces = new ArrayList<>(header);
    pieces.addAll(body);
    sources.add(new Source(name, pieces));
  }

  /** What the compiler said of this kind, each starting with its place in the page. */
  String report(Diagnostic.Kind kind) {
    String label = ": " + kind.name().toLowerCase(Locale.ROOT) + ": ";
    return diagnostics.stream()
        .filter(diagnostic -> diagnostic.getKind() == kind)
        .map(diagnostic -> place(diagnostic) + label + diagnostic.getMessage(Locale.ROOT))
        .distinct()
        .collect(joining("\n"));
  }

  private String place(Diagnostic<? extends JavaFileObject> diagnostic) {
    JavaFileObject file = diagnostic.getSource();
    if (file instanceof Source source) {
      return page + ":" + source.pageLine(diagnostic.getLineNumber());
    }
    return file == null ? page : page + ", in " + file.getName() + ":" + diagnostic.getLineNumber();
  }

  /** Runs an example, and returns a row's value. */
  Object run(Example example) throws ReflectiveOperationException {
    int line = example.code().line();
    try {
      return loader.loadClass(PACKAGE + "." + RUNNER).getMethod("line" + line).invoke(null);
    } catch (InvocationTargetException e) {
      Throwable thrown = e.getCause();
      throw new AssertionError(page + ":" + lineOf(thrown, line) + ": threw " + thrown, thrown);
    }
  }

  private int lineOf(Throwable thrown, int otherwise) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      for (Source source : sources) {
        if (frame.getClassName().startsWith(PACKAGE + ".")
            && source.fileName().equals(frame.getFileName())) {
          return source.pageLine(frame.getLineNumber());
        }
      }
    }
    return otherwise;
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
