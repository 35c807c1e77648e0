package dev.satisfier.blackbox.promises;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Matches;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.support.Generated;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Looks at the satisfier of every record in this suite. */
@Tag("once")
class GeneratedPromisesTest {
  record Tree(
      @Matches("[a-z]+") String name,
      Map<@NotBlank String, @InRange(min = 0) Integer> counts,
      List<Tree> children) {}

  private static final JavaClasses GENERATED =
      Bytecode.beside(Tree.class).that(describe("generated", GeneratedPromisesTest::isGenerated));

  @Test
  void usesNoReflection() {
    Bytecode.NO_REFLECTION.check(GENERATED);
  }

  @Test
  void usesNothingThatTheRuntimeDoesNotExport() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.satisfier.internal..", "dev.satisfier.processor..")
        .check(GENERATED);
  }

  @Test
  void hasNoLambdaOrOtherInvokedynamic() {
    assertThat(hasBootstrapMethods(new ClassFileImporter().importClass(Tree.class)))
        .as("a record's toString is an invokedynamic")
        .isTrue();
    assertThat(GENERATED.contain(GeneratedPromisesTest_TreeSatisfier.Expect.class)).isTrue();
    assertThat(GENERATED.stream().filter(GeneratedPromisesTest::hasBootstrapMethods)).isEmpty();
  }

  private static boolean isGenerated(JavaClass type) {
    return type.isAnnotatedWith(Generated.class)
        || type.getEnclosingClass().filter(GeneratedPromisesTest::isGenerated).isPresent();
  }

  /** Every invokedynamic has an entry in the class file's attribute of this name. */
  private static boolean hasBootstrapMethods(JavaClass type) {
    try {
      Path file = Path.of(type.getSource().orElseThrow().getUri());
      return Files.readString(file, ISO_8859_1).contains("BootstrapMethods");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
