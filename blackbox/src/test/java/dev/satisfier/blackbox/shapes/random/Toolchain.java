package dev.satisfier.blackbox.shapes.random;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.blackbox.shapes.Build;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** Compiles families with the processor, and fails with the sources that the compiler names. */
enum Toolchain {
  JAVAC {
    @Override
    ClassLoader compile(List<Family> families, Path scratch) {
      Build build = Build.of(families.stream().map(Family::source).toArray(String[]::new));
      assertThat(build.diagnostics())
          .as(() -> namedIn(build.diagnostics().toString(), families))
          .isEmpty();
      return build.loader();
    }
  },

  ECLIPSE {
    @Override
    ClassLoader compile(List<Family> families, Path scratch) throws IOException {
      Path sources = Files.createTempDirectory(scratch, "sources");
      Path out = Files.createTempDirectory(scratch, "out");
      for (Family family : families) {
        Files.writeString(sources.resolve(family.name() + ".java"), family.source());
      }
      String classPath = System.getProperty("java.class.path");
      String[] arguments = {
        "-17",
        "-nowarn",
        "-encoding",
        "UTF-8",
        "-cp",
        classPath,
        "-d",
        out.toString(),
        "-s",
        out.toString(),
        sources.toString()
      };
      StringWriter printed = new StringWriter();
      PrintWriter writer = new PrintWriter(printed, true);
      assertThat(BatchCompiler.compile(arguments, writer, writer, null))
          .as(() -> printed + namedIn(printed.toString(), families))
          .isTrue();
      assertThat(printed.toString()).doesNotContain("[Satisfier:");
      return new URLClassLoader(new URL[] {out.toUri().toURL()}, Family.class.getClassLoader());
    }
  };

  abstract ClassLoader compile(List<Family> families, Path scratch) throws IOException;

  private static String namedIn(String diagnostics, List<Family> families) {
    return families.stream()
        .filter(family -> diagnostics.matches("(?s).*" + family.name() + "[._].*"))
        .map(Family::source)
        .collect(joining("\n"));
  }
}
