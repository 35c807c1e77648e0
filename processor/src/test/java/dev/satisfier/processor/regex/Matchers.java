package dev.satisfier.processor.regex;

import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.satisfier.processor.emit.pattern.PatternEmitter;
import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import javax.tools.ToolProvider;

/** Compiles the code emitted for many patterns at once, with every warning on, and loads it. */
final class Matchers {
  private Matchers() {}

  /** Returns a test for each pattern. Every other one takes a CharSequence rather than a String. */
  @SuppressWarnings("unchecked") // The generated class implements exactly this type.
  static List<Predicate<String>> compile(List<String> regexes, Path parent) throws Exception {
    TypeSpec.Builder type =
        TypeSpec.classBuilder("Batch")
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .addSuperinterface(
                ParameterizedTypeName.get(BiPredicate.class, Integer.class, String.class));
    MethodSpec.Builder dispatch =
        MethodSpec.methodBuilder("test")
            .addModifiers(Modifier.PUBLIC)
            .returns(boolean.class)
            .addParameter(Integer.class, "index")
            .addParameter(String.class, "text");
    for (int i = 0; i < regexes.size(); i++) {
      Translation translation = Regexes.translate(regexes.get(i));
      assertThat(translation).as(regexes.get(i)).isInstanceOf(Translation.Compiled.class);
      PatternEmitter compiled =
          new PatternEmitter(regexes.get(i), ((Translation.Compiled) translation).plan());
      type.addFields(compiled.fields("m" + i));
      type.addMethods(
          compiled.methods("m" + i, TypeName.get(i % 2 == 0 ? String.class : CharSequence.class)));
      dispatch.addStatement("if (index == $1L) return m$1L(text)", i);
    }
    type.addMethod(dispatch.addStatement("throw new AssertionError(index)").build());
    String source = JavaFile.builder("", type.build()).build().toString();
    assertThat(source.chars().filter(c -> c != '\n' && (c < ' ' || c > '~'))).isEmpty();

    Path directory = Files.createTempDirectory(parent, "batch");
    Path file = Files.writeString(directory.resolve("Batch.java"), source);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] arguments = {
      "-Xlint:all", "-Werror", "-proc:none", "-cp", directory.toString(), file.toString()
    };
    int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments);
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {directory.toUri().toURL()})) {
      var batch =
          (BiPredicate<Integer, String>) loader.loadClass("Batch").getConstructor().newInstance();
      return IntStream.range(0, regexes.size())
          .<Predicate<String>>mapToObj(i -> text -> batch.test(i, text))
          .toList();
    }
  }
}
