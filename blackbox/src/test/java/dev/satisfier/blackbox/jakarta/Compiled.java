package dev.satisfier.blackbox.jakarta;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Expectation;
import dev.satisfier.SpecOptions;
import dev.satisfier.data.ParseOptions;
import dev.satisfier.data.Parsed;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** Types that were compiled with {@code -Asatisfier.jakarta}, on javac without any warning. */
final class Compiled implements AutoCloseable {
  private static final String PROCESS =
      "-processor dev.satisfier.processor.SatisfierProcessor -Asatisfier.jakarta=";
  private static final String LINT = "-Xlint:all,-processing,-path,-classfile,-auxiliaryclass";
  private static final String HEAD =
      """
      package example;
      import jakarta.validation.*;
      import jakarta.validation.constraints.*;
      import jakarta.validation.groups.*;
      import java.lang.annotation.*;
      import java.math.*;
      import java.time.*;
      import java.time.chrono.*;
      import java.util.*;
      import dev.satisfier.annotation.Check;
      import dev.satisfier.annotation.Sensitive;
      import dev.satisfier.annotation.Spec;
      import org.jspecify.annotations.Nullable;
      """;

  enum Compiler {
    JAVAC,
    ECJ
  }

  final URLClassLoader loader;

  Compiled(Path folder, Map<String, String> sourcesByName) throws IOException {
    this(Compiler.JAVAC, folder, sourcesByName);
  }

  /** Compiles into {@code folder}, and against what is there already. */
  Compiled(Compiler compiler, Path folder, Map<String, String> sourcesByName) throws IOException {
    this(compiler, "true", folder, sourcesByName);
  }

  Compiled(Compiler compiler, String mode, Path folder, Map<String, String> sourcesByName)
      throws IOException {
    String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
    List<String> arguments = new ArrayList<>(List.of("-cp", classPath, "-encoding", "UTF-8"));
    arguments.addAll(List.of("-d", folder.toString(), "-s", folder.toString()));
    Path sources = Files.createTempDirectory(folder, "src");
    for (var source : sourcesByName.entrySet()) {
      Path file = sources.resolve(source.getKey() + ".java");
      arguments.add(Files.writeString(file, HEAD + source.getValue()).toString());
    }
    if (compiler == Compiler.JAVAC) {
      run(Compiler.JAVAC, PROCESS + mode + " -Werror " + LINT, arguments);
    } else {
      run(Compiler.ECJ, PROCESS + mode + " -17 -nowarn", arguments);
      // ecj writes some annotations twice and loses others, which misleads Hibernate Validator. So
      // the records come from javac, and only their satisfiers from ecj.
      run(Compiler.JAVAC, "-proc:none", arguments);
    }
    loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
  }

  private static void run(Compiler compiler, String options, List<String> arguments) {
    Stream<String> own = compiler == Compiler.JAVAC ? Stream.of("-sourcepath", "") : Stream.empty();
    String[] line =
        Stream.of(own, Stream.of(options.split(" ", -1)), arguments.stream())
            .flatMap(part -> part)
            .toArray(String[]::new);
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    PrintWriter out = new PrintWriter(said, true, UTF_8);
    boolean passed =
        compiler == Compiler.ECJ
            ? BatchCompiler.compile(line, out, out, null)
            : ToolProvider.getSystemJavaCompiler().run(null, said, said, line) == 0;
    assertThat(passed).as(said.toString(UTF_8)).isTrue();
  }

  Class<?> type(String name) throws ClassNotFoundException {
    return loader.loadClass("example." + name);
  }

  Object make(String name, Object... components) throws ReflectiveOperationException {
    var constructor = type(name).getDeclaredConstructors()[0];
    constructor.setAccessible(true);
    return constructor.newInstance(components);
  }

  @SuppressWarnings("unchecked")
  Expectation<Object> spec(String name, SpecOptions options) throws ReflectiveOperationException {
    var method = type(name + "Satisfier").getMethod("spec", SpecOptions.class);
    method.setAccessible(true);
    return (Expectation<Object>) method.invoke(null, options);
  }

  Parsed<?> parse(String name, Object tree, ParseOptions options)
      throws ReflectiveOperationException {
    var method = type(name + "Satisfier").getMethod("parse", Object.class, ParseOptions.class);
    method.setAccessible(true);
    return (Parsed<?>) method.invoke(null, tree, options);
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
