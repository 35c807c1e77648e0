package dev.satisfier.blackbox.jakarta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.satisfier.SpecOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A parent's class file hides the annotations inside its types. */
@Tag("once")
class CompiledParentTest {
  private static final Map<String, String> PARENT =
      Map.of(
          "Parent",
          "public class Parent { public List<@org.hibernate.validator.constraints.Length(max = 1) String> tags = List.of(\"ab\"); }");
  private static final Map<String, String> CHILD =
      Map.of(
          "Child",
          "public class Child extends Parent { @Size(max = 1) String note; String free; }");

  @Test
  void itsSatisfierChecksThemUnderJakartasRules(@TempDir Path folder) throws Exception {
    new Compiled(Compiled.Compiler.JAVAC, "all", folder, PARENT).close();
    try (Compiled compiled = new Compiled(Compiled.Compiler.JAVAC, "all", folder, CHILD)) {
      assertThat(
              Hibernate.faults(
                  compiled.spec("Child", SpecOptions.defaults()).exec(compiled.make("Child"))))
          .containsExactly("[tags, 0] length");
    }
  }

  /** Spring's and many others' {@code @Nullable} name an enum that is not on the class path. */
  @Test
  void annotationsThatAreNoRulesAreNotLoaded(@TempDir Path folder) throws Exception {
    Map<String, String> library =
        Map.of(
            "When",
            "public enum When { MAYBE }",
            "Meta",
            "@Retention(RetentionPolicy.RUNTIME) public @interface Meta { When value(); }",
            "Maybe",
            "@Meta(When.MAYBE) public @interface Maybe {}",
            "Parent",
            "public class Parent { @Maybe public String getName() { return null; } }");
    new Compiled(Compiled.Compiler.JAVAC, "false", folder, library).close();
    Files.delete(folder.resolve("example/When.class"));
    try (Compiled withoutWarnings = new Compiled(Compiled.Compiler.JAVAC, "all", folder, CHILD)) {
      assertThat(
              withoutWarnings
                  .spec("Child", SpecOptions.defaults())
                  .test(withoutWarnings.make("Child")))
          .isTrue();
    }
  }

  @Test
  void withoutOneTheChildStaysWithTheProvider(@TempDir Path folder) throws Exception {
    new Compiled(Compiled.Compiler.JAVAC, "false", folder, PARENT).close();
    try (Compiled compiled = new Compiled(Compiled.Compiler.JAVAC, "all", folder, CHILD)) {
      assertThatThrownBy(() -> compiled.type("ChildSatisfier"))
          .isInstanceOf(ClassNotFoundException.class);
    }
  }
}
