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
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;

/** Records that were compiled with {@code -Asatisfier.jakarta=true}, and without any warning. */
final class Compiled implements AutoCloseable {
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

  final URLClassLoader loader;

  /** Compiles into {@code folder}, and against what is there already. */
  Compiled(Path folder, Map<String, String> sourcesByName) throws IOException {
    String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
    List<String> arguments =
        new ArrayList<>(List.of("-cp", classPath, "-d", folder.toString(), "-encoding", "UTF-8"));
    arguments.addAll(List.of("-processor", "dev.satisfier.processor.SatisfierProcessor"));
    arguments.addAll(List.of("-sourcepath", "", "-Asatisfier.jakarta=true", "-Werror"));
    arguments.add("-Xlint:all,-processing,-path,-classfile,-auxiliaryclass");
    Path sources = Files.createTempDirectory(folder, "src");
    for (var source : sourcesByName.entrySet()) {
      Path file = sources.resolve(source.getKey() + ".java");
      arguments.add(Files.writeString(file, HEAD + source.getValue()).toString());
    }
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, said, said, arguments.toArray(new String[0]));
    assertThat(status).as(said.toString(UTF_8)).isZero();
    loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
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
