package dev.satisfier.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** One jar serves every Spring Boot, so it may call only what each of them has. */
class LinkageTest {
  // A line of javap's constant pool. Boot 3 has no Jackson 3, whose package is "tools".
  private static final Pattern CALL =
      Pattern.compile(
          "Methodref .*// ((?:org|com|jakarta|reactor)/\\S+)\\.\"?([\\w<>$]+)\"?:(\\S+)");

  @Test
  void everyMethodThatTheStarterCallsExists() throws Exception {
    List<URL> urls = new ArrayList<>();
    for (String entry : Boot.classPath("$", true)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    List<String> missing = new ArrayList<>();
    List<MatchResult> calls = CALL.matcher(disassembledStarter()).results().toList();
    try (URLClassLoader boot =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      for (MatchResult call : calls) {
        Class<?> owner = boot.loadClass(call.group(1).replace('/', '.'));
        if (signaturesOf(owner).noneMatch((call.group(2) + call.group(3))::equals)) {
          missing.add(call.group());
        }
      }
    }
    assertThat(calls).hasSizeGreaterThan(300);
    assertThat(missing).isEmpty();
  }

  private static String disassembledStarter() throws IOException {
    String jar = Boot.own("satisfier-spring-boot-starter");
    List<String> arguments = new ArrayList<>(List.of("-v", "-cp", jar));
    try (JarFile starter = new JarFile(jar)) {
      starter.stream()
          .map(JarEntry::getName)
          .filter(name -> name.matches("dev/.*\\.class"))
          .forEach(name -> arguments.add(name.replace(".class", "")));
    }
    StringWriter text = new StringWriter();
    PrintWriter output = new PrintWriter(text);
    ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(output, output, arguments.toArray(String[]::new));
    return text.toString();
  }

  private static Stream<String> signaturesOf(Class<?> type) {
    return Stream.of(
            Stream.of(type.getDeclaredConstructors())
                .map(one -> signature("<init>", void.class, one)),
            Stream.of(type.getDeclaredMethods())
                .map(one -> signature(one.getName(), one.getReturnType(), one)),
            Stream.concat(
                    Stream.ofNullable(type.isInterface() ? Object.class : type.getSuperclass()),
                    Stream.of(type.getInterfaces()))
                .flatMap(LinkageTest::signaturesOf)
                .filter(inherited -> !inherited.startsWith("<init>")))
        .flatMap(signatures -> signatures);
  }

  private static String signature(String name, Class<?> result, Executable member) {
    return name
        + MethodType.methodType(result, member.getParameterTypes()).toMethodDescriptorString();
  }
}
