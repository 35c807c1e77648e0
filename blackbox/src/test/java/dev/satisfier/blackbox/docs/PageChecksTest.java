package dev.satisfier.blackbox.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageChecksTest {
  private static final String PASSED = "passed";

  @TempDir Path root;

  @Test
  void typesAndImportsServeTheWholePageButVariablesDoNot() throws IOException {
    assertThat(
            outcomes(
                """
                ```java
                import java.util.concurrent.atomic.AtomicInteger;
                var record = new Dot("} class Text {"); // record Comment() {
                public sealed interface Mark permits Dot {}
                @SuppressWarnings({"all"}) record Dot(String name) implements Mark {}
                if (record instanceof Mark) { System.out.println(Dot.class.getSimpleName()); }
                else { throw new IOException(); }
                ```

                ```text
                Dot
                ```
                1. In a list:
                   ```java
                   int[] record = {'{', new AtomicInteger(2).get()};
                   System.out.print(new Dot(\"""
                       ; " }\""").name() + record[1] + Format.DIGITS.test("1"));
                   ```
                   ```text
                   ; " }2true
                   ```
                ````markdown
                ```java
                not Java
                ```
                ````
                """))
        .containsExactly(PASSED, PASSED);
  }

  @Test
  void aCompileErrorNamesItsLine() throws IOException {
    assertThat(
            outcomes(
                """
                ```java
                int fine = 1;
                record Broken(
                    Missing part) {}
                ```
                """))
        .singleElement()
        .asString()
        .startsWith("page.md:4: error: cannot find symbol");
  }

  @Test
  void otherOutputAndExceptionsFailAtTheirLines() throws IOException {
    assertThat(
            outcomes(
                """
                ```java
                System.out.println("a ");
                ```
                ```text
                a
                ```
                ```java
                int fine = 1;
                Optional.empty().orElseThrow();
                ```
                """))
        .containsExactly(
            "page.md:2: printed\na \n\nbut the page shows\na\n",
            "page.md:9: threw java.util.NoSuchElementException: No value present");
  }

  @Test
  void everyRowOfARunTableMustBeTrue() throws IOException {
    assertThat(
            outcomes(
                """
                <!-- run -->
                | what | check |
                |---|---|
                | `false` | `false \\|\\| true` |
                | b | `1 > 2` |

                | not | run |
                |---|---|
                | c | `false` |
                """))
        .containsExactly(PASSED, "page.md:5: is false: 1 > 2");
  }

  @Test
  void aTaggedBlockMustRaiseThatTagAndMessage() throws IOException {
    assertThat(
            outcomes(
                """
                <!-- error: Bad -->
                ```java
                record Bad() {}
                ```
                ```text
                Bad.java:1: error: [Satisfier:Bad] This type
                  is bad.
                ```
                <!-- warning: Odd -->
                ```java
                record Odd() {}
                ```
                <!-- error: Odd -->
                ```java
                record Odd() {}
                ```
                <!-- error: Bad -->
                ```java
                record Bad() {}
                ```
                ```text
                Other words.
                ```
                <!-- warning: Odd -->
                ```java
                record Odd(Missing part) {}
                ```
                """))
        .satisfiesExactly(
            outcome -> assertThat(outcome).isEqualTo(PASSED),
            outcome -> assertThat(outcome).isEqualTo(PASSED),
            outcome -> assertThat(outcome).startsWith("page.md:15: should raise the ERROR"),
            outcome -> assertThat(outcome).startsWith("page.md:19: raised").contains("Other words"),
            outcome ->
                assertThat(outcome).startsWith("page.md:26:").contains("cannot find symbol"));
  }

  @Test
  void anExcerptMustBeConsecutiveLinesOfItsFile() throws IOException {
    Files.writeString(root.resolve("a.xml"), "<a>\r\n  <b/>\r\n  <c/>\r\n</a>\r\n");
    assertThat(
            outcomes(
                """
                <!-- from: a.xml -->
                ```xml
                <b/>
                <c/>
                ```
                <!-- from: a.xml -->
                ```java
                <a>
                <c/>
                ```
                <!-- from: b.xml -->
                ```xml
                <b/>
                ```
                """))
        .containsExactly(
            PASSED, "page.md:8: is not an excerpt of a.xml", "page.md:13: there is no file b.xml");
  }

  @Test
  void anExampleThatCannotBeReadIsNotSkipped() throws IOException {
    assertThat(outcomes("<!-- error: Bad -->\nProse."))
        .containsExactly("page.md:1: no code block follows this comment");
    assertThat(outcomes("<!-- run -->\nProse."))
        .containsExactly("page.md:1: no table follows this comment");
    assertThat(outcomes("<!-- run -->\n| a |\n|---|\n| true |"))
        .containsExactly("page.md:4: the last cell is not an expression in backticks");
    assertThat(outcomes("\n```java\nint a;"))
        .containsExactly("page.md:2: this code block is never closed");
  }

  private List<String> outcomes(String markdown) throws IOException {
    Files.writeString(root.resolve("page.md"), markdown);
    try (Javac javac = new Javac(() -> List.of(new NameJudge()));
        PageChecks checks = new PageChecks(root, root, javac)) {
      return checks.testsOf("page.md").stream()
          .map(test -> catchThrowable(test.getExecutable()::execute))
          .map(failure -> failure == null ? PASSED : failure.getMessage())
          .toList();
    }
  }

  /** Refuses a type called Bad and warns of one called Odd. */
  @SupportedAnnotationTypes("*")
  private static final class NameJudge extends AbstractProcessor {
    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      for (Element type : round.getRootElements()) {
        if (type.getSimpleName().contentEquals("Bad")) {
          say(Diagnostic.Kind.ERROR, "[Satisfier:Bad] This type is bad.", type);
        } else if (type.getSimpleName().contentEquals("Odd")) {
          say(Diagnostic.Kind.WARNING, "[Satisfier:Odd] This type is odd.", type);
        }
      }
      return false;
    }

    private void say(Diagnostic.Kind kind, String message, Element type) {
      processingEnv.getMessager().printMessage(kind, message, type);
    }
  }
}
