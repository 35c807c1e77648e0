package dev.satisfier.blackbox.promises;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.satisfier.Expectation;
import java.lang.invoke.MethodHandles;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("once")
class RuntimePromisesTest {
  private static final String CORE = "dev.satisfier";
  private static final String ACCESS = "dev.satisfier.internal.access";

  /** Each may use only those before it, except that the core implements {@code CoreAccess}. */
  private static final List<String> PACKAGES =
      List.of(
          "dev.satisfier.internal",
          "dev.satisfier.internal.value",
          "dev.satisfier.internal.message",
          "dev.satisfier.internal.report",
          "dev.satisfier.internal.compare",
          "dev.satisfier.internal.check",
          CORE,
          ACCESS,
          "dev.satisfier.format",
          "dev.satisfier.annotation",
          "dev.satisfier.expect",
          "dev.satisfier.data",
          "dev.satisfier.internal.jakarta",
          "dev.satisfier.internal.json",
          "dev.satisfier.internal.parse",
          "dev.satisfier.support");

  private static final JavaClasses RUNTIME = Bytecode.beside(Expectation.class);

  @Test
  void usesNoReflection() {
    Bytecode.NO_REFLECTION.check(RUNTIME);
  }

  @Test
  void ruleFindsEachKindOfReflection() {
    JavaClasses culprit = new ClassFileImporter().importClasses(Reflective.class);

    assertThat(Bytecode.NO_REFLECTION.evaluate(culprit).getFailureReport().getDetails()).hasSize(5);
  }

  @Test
  void needsOnlyJavaBase() throws URISyntaxException {
    Path location =
        Path.of(Expectation.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ModuleDescriptor module =
        ModuleFinder.of(location).find("dev.satisfier").orElseThrow().descriptor();

    assertThat(module.requires())
        .filteredOn(needs -> !needs.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
        .extracting(ModuleDescriptor.Requires::name)
        .containsExactly("java.base");
    assertThat(module.uses()).isEmpty();
  }

  @Test
  void packagesDependOneWay() {
    assertThat(RUNTIME.stream().map(JavaClass::getPackageName).distinct())
        .containsExactlyInAnyOrderElementsOf(PACKAGES);
    for (int i = 1; i < PACKAGES.size(); i++) {
      String allowed = PACKAGES.get(i).equals(ACCESS) ? CORE + ".CoreFactory" : "";
      noClasses()
          .that()
          .resideInAnyPackage(PACKAGES.subList(0, i).toArray(String[]::new))
          .and()
          .doNotHaveFullyQualifiedName(allowed)
          .should()
          .dependOnClassesThat()
          .resideInAPackage(PACKAGES.get(i))
          .check(RUNTIME);
    }
  }

  @Test
  void supportHoldsOnlyPublicTypes() {
    assertThat(RUNTIME.stream())
        .filteredOn(type -> type.getPackageName().equals("dev.satisfier.support"))
        .filteredOn(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
        .isNotEmpty()
        .allMatch(type -> type.getModifiers().contains(JavaModifier.PUBLIC));
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(RUNTIME.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }

  interface Reflective {
    static List<Object> ways(Class<?> type, ClassLoader loader) throws ClassNotFoundException {
      return List.of(
          Class.forName("a"),
          loader.loadClass("a"),
          type.getRecordComponents(),
          MethodHandles.lookup(),
          ServiceLoader.load(type));
    }
  }
}
