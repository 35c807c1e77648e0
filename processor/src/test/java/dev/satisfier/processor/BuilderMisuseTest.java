package dev.satisfier.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuilderMisuseTest {
  private static final int LINE_OF_CALL = 8;

  @Test
  void rightCallsCompile() {
    assertThat(
            compile(
                source(
                    "id(startsWith(\"a\")).count(gt(1)).home(home -> home.zip(\"1\")).tags(every(notBlank()))")))
        .succeeded();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "idd(\"a\")",
        "id(3)",
        "count(\"3\")",
        "count(3.5)",
        "count(startsWith(\"3\"))",
        "count(java.util.regex.Pattern.compile(\"3\"))",
        "id(gt(3))",
        "id(every(notBlank()))",
        "id(null)",
        "home(home -> home.zipp(\"1\"))",
        "home(OrderSatisfier.expect())",
        "tags(every(positive()))",
        "tags(some(HomeSatisfier.expect()))"
      })
  void aWrongNameOrTypeDoesNotCompile(String call) {
    JavaFileObject source = source(call);
    assertThat(compile(source)).hadErrorContaining("").inFile(source).onLine(LINE_OF_CALL);
  }

  private static JavaFileObject source(String call) {
    return JavaFileObjects.forSourceLines(
        "p.Use",
        "package p;",
        "import static dev.satisfier.expect.Expectations.*;",
        "import dev.satisfier.annotation.Spec;",
        "@Spec record Home(String zip) {}",
        "@Spec record Order(String id, int count, Home home, java.util.List<String> tags) {}",
        "class Use {",
        "  Object expected =",
        "      OrderSatisfier.expect()." + call + ";",
        "}");
  }

  private static Compilation compile(JavaFileObject source) {
    return javac().withProcessors(new SatisfierProcessor()).compile(source);
  }
}
