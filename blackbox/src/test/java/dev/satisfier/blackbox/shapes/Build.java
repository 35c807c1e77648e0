package dev.satisfier.blackbox.shapes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** One run of javac with the processor and every lint warning, in memory. */
public final class Build {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

  // Shared, so that the jars are opened once.
  private static final StandardJavaFileManager FILES =
      JAVAC.getStandardFileManager(null, Locale.ROOT, UTF_8);

  private static final Pattern FIRST_TYPE =
      Pattern.compile("(?:class|record|interface|enum) (\\S+?)[ <(]");

  private final List<String> options = new ArrayList<>(List.of("-Xlint:all,-processing,-path"));
  private final List<Processor> processors = new ArrayList<>();
  private final Map<String, Output> outputs = new HashMap<>();
  private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
  private final ClassLoader loader = new Loader();

  /** Compiles files, each of which is named after its first type. */
  public static Build of(String... sources) {
    return new Build().compile(sources);
  }

  public Build option(String option) {
    options.add(option);
    return this;
  }

  Build after(Processor other) {
    processors.add(other);
    return this;
  }

  public Build compile(String... sources) {
    ServiceLoader.load(Processor.class).forEach(processors::add);
    try {
      FILES.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<JavaFileObject> files = Arrays.stream(sources).map(Build::source).toList();
    JavaCompiler.CompilationTask task =
        JAVAC.getTask(null, new Memory(), diagnostics, options, null, files);
    task.setProcessors(processors);
    task.call();
    return this;
  }

  /** Returns each diagnostic as "File.java:line KIND text". */
  public List<String> diagnostics() {
    return diagnostics.getDiagnostics().stream()
        .map(
            each ->
                (each.getSource() == null ? "" : each.getSource().getName().replaceAll(".*/", ""))
                    + ":"
                    + each.getLineNumber()
                    + " "
                    + each.getKind()
                    + " "
                    + each.getMessage(Locale.ROOT))
        .toList();
  }

  public String generatedSource(String className) {
    return outputs.get(className + ".java").bytes.toString(UTF_8);
  }

  long generatedSources() {
    return outputs.keySet().stream().filter(name -> name.endsWith(".java")).count();
  }

  /** Returns the classes of a build that has raised nothing. */
  public ClassLoader loader() {
    assertThat(diagnostics()).isEmpty();
    return loader;
  }

  /** Returns what a public {@code Supplier} class of the build supplies. */
  Object run(String name) throws ReflectiveOperationException {
    return ((Supplier<?>) loader().loadClass(name).getConstructor().newInstance()).get();
  }

  private static JavaFileObject source(String text) {
    Matcher type = FIRST_TYPE.matcher(text);
    String name = type.find() ? type.group(1) : "package-info";
    return new SimpleJavaFileObject(
        URI.create("memory:///" + Integer.toHexString(text.hashCode()) + "/" + name + ".java"),
        JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreErrors) {
        return text;
      }
    };
  }

  private static final class Output extends SimpleJavaFileObject {
    final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Output(String name, Kind kind) {
      super(URI.create("memory:///" + name.replace('.', '/') + kind.extension), kind);
    }

    @Override
    public OutputStream openOutputStream() {
      return bytes;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreErrors) {
      return bytes.toString(UTF_8);
    }
  }

  private final class Memory extends ForwardingJavaFileManager<JavaFileManager> {
    Memory() {
      super(FILES);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
      return outputs.computeIfAbsent(name + kind.extension, unused -> new Output(name, kind));
    }

    @Override
    public boolean isSameFile(FileObject a, FileObject b) {
      return a.toUri().equals(b.toUri());
    }
  }

  private final class Loader extends ClassLoader {
    Loader() {
      super(Build.class.getClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      Output output = outputs.get(name + ".class");
      if (output == null) {
        throw new ClassNotFoundException(name);
      }
      return defineClass(name, output.bytes.toByteArray(), 0, output.bytes.size());
    }
  }
}
