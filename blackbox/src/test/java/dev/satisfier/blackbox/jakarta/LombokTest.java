package dev.satisfier.blackbox.jakarta;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lombok's classes. Each compiler has a JVM of its own, since Lombok rewrites it. */
@Tag("once")
class LombokTest {
  private static final String LOMBOK =
      Path.of("target/tools/lombok.jar").toAbsolutePath().toString();
  private static final String OURS = "dev.satisfier.processor.SatisfierProcessor";
  private static final String THEIRS =
      "lombok.launch.AnnotationProcessorHider$AnnotationProcessor,lombok.launch.AnnotationProcessorHider$ClaimingProcessor";

  private static final String SOURCE =
      """
      package example;
      import jakarta.validation.Valid;
      import jakarta.validation.constraints.*;
      import java.util.*;
      import lombok.*;
      import lombok.experimental.Accessors;
      import lombok.experimental.SuperBuilder;

      @Data class Plain { @NotNull private String name; @AssertTrue private boolean isOpen; @NotNull private Boolean shut; @NotNull private String uName; }
      @Value class Fixed { @NotNull String name; }
      @Getter(AccessLevel.PACKAGE) class Levels { @NotNull private String name; @Getter(AccessLevel.NONE) @NotNull String bare; }
      @Getter @Accessors(fluent = true) class Fluent { @NotNull private String name; }
      @Getter @Accessors(prefix = "m") class Prefixed { @NotNull private String mName; }
      @Getter @SuperBuilder class Base { @NotNull private String id; @Singular private List<@NotBlank String> tags; }
      @Getter @SuperBuilder class Built extends Base { @NotNull private String name; }
      @Getter class Hidden { @Getter(AccessLevel.PRIVATE) @NotNull private String name; }
      @Getter class ByConfiguration { @NotNull String name; }
      record Holder(@Valid Fixed fixed) {}
      @Data class Money { private long cents; }
      class Unruled { int count; }
      @dev.satisfier.annotation.SpecFor({Money.class, Unruled.class}) class Builders {}

      public class Main implements java.util.function.Supplier<String> {
        @Override public String get() {
          return java.util.stream.Stream.of(
                  PlainSatisfier.exec(new Plain()), LevelsSatisfier.exec(new Levels()), FluentSatisfier.exec(new Fluent()),
                  PrefixedSatisfier.exec(new Prefixed()), BuiltSatisfier.exec(Built.builder().tag(" ").build()),
                  ByConfigurationSatisfier.exec(new ByConfiguration()), HolderSatisfier.exec(new Holder(new Fixed(null))),
                  FixedSatisfier.expect().name("a").exec(new Fixed("b")))
              .map(result -> result.mismatches().stream().map(one -> one.path().toString()).toList())
              .toList()
              .toString();
        }
      }
      """;

  @ParameterizedTest
  @ValueSource(strings = {"Satisfier first", "Lombok first", "ecj"})
  void gettersAreFoundHoweverLombokNamesThem(String build, @TempDir Path folder) throws Exception {
    Path source = Files.writeString(folder.resolve("Main.java"), SOURCE);
    Files.writeString(
        folder.resolve("lombok.config"),
        "lombok.getter.noIsPrefix = true\nlombok.accessors.capitalization = beanspec\n");
    Path out = Files.createDirectory(folder.resolve("out"));
    String path = LOMBOK + File.pathSeparator + System.getProperty("java.class.path");
    Path tools = Path.of(System.getProperty("java.home"), "bin");
    List<String> command = new ArrayList<>();
    if (build.equals("ecj")) {
      command.addAll(
          List.of(
              tools.resolve("java").toString(),
              "-XX:TieredStopAtLevel=1",
              "-javaagent:" + LOMBOK + "=ECJ",
              "-cp",
              path,
              "org.eclipse.jdt.internal.compiler.batch.Main",
              "-17",
              "-processor",
              OURS));
    } else {
      command.addAll(
          List.of(
              tools.resolve("javac").toString(),
              "-J-XX:TieredStopAtLevel=1",
              "-sourcepath",
              "",
              "-processor",
              build.equals("Lombok first") ? THEIRS + "," + OURS : OURS + "," + THEIRS));
    }
    command.addAll(
        List.of(
            "-Asatisfier.jakarta=all",
            "-cp",
            path,
            "-d",
            out.toString(),
            "-s",
            out.toString(),
            source.toString()));
    Process compiler = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(compiler.getInputStream().readAllBytes(), UTF_8);
    assertThat(compiler.waitFor()).as(said).isZero();
    assertThat(said).contains("9 of 10 types", "example.Hidden: The field name has a rule");
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {out.toUri().toURL()}, getClass().getClassLoader())) {
      Object paths =
          ((Supplier<?>) loader.loadClass("example.Main").getConstructor().newInstance()).get();
      assertThat(paths)
          .isEqualTo(
              "[[name, isOpen, shut, uName], [name, bare], [name], [mName], [id, tags[0], name], [name], [fixed.name], [name]]");
    }
  }
}
