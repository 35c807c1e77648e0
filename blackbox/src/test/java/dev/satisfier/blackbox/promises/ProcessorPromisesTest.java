package dev.satisfier.blackbox.promises;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import dev.satisfier.processor.SatisfierProcessor;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("once")
class ProcessorPromisesTest {
  private static final String ENTRY = "the entry classes";

  /** Reading, verifying and emitting know nothing of each other, and meet only in the model. */
  private static final Map<String, Set<String>> MAY_USE =
      Map.of(
          "regex",
          Set.of(),
          "model",
          Set.of("regex"),
          "diagnostic",
          Set.of("model"),
          "read",
          Set.of("model", "diagnostic", "regex"),
          "verify",
          Set.of("model", "regex", "diagnostic"),
          "emit",
          Set.of("model", "regex"),
          ENTRY,
          Set.of("model", "diagnostic", "read", "verify", "emit"));

  private static final JavaClasses PROCESSOR =
      Bytecode.beside(SatisfierProcessor.class)
          .that(DescribedPredicate.not(resideInAnyPackage("..shaded..")));

  @Test
  void onlyReadAndTheEntryClassesTouchElementsAndMirrors() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.satisfier.processor", "dev.satisfier.processor.read..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("javax.lang.model..", "javax.annotation.processing..", "com.sun..")
                // Plain enums: JavaPoet takes the one, and the other knows Java's keywords.
                .and(DescribedPredicate.not(belongToAnyOf(Modifier.class, SourceVersion.class))))
        .check(PROCESSOR);
  }

  @Test
  void onlyEmitSeesJavaPoet() {
    DescribedPredicate<JavaClass> javaPoet = resideInAnyPackage("..javapoet..");
    assertThat(
            PROCESSOR.stream()
                .filter(
                    type ->
                        type.getDirectDependenciesFromSelf().stream()
                            .map(Dependency::getTargetClass)
                            .anyMatch(javaPoet))
                .map(ProcessorPromisesTest::stageOf)
                .distinct())
        .containsExactly("emit");
  }

  @Test
  void readersRecordAndLeaveJudgingToTheVerifier() {
    noClasses()
        .that()
        .resideInAPackage("dev.satisfier.processor.read..")
        .and()
        .haveNameNotMatching(".*\\.read\\.compiler\\.\\w+Printer.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.satisfier.processor.diagnostic")
        .check(PROCESSOR);
  }

  @Test
  void stagesDependOneWay() {
    assertThat(PROCESSOR.stream().map(ProcessorPromisesTest::stageOf).distinct())
        .containsExactlyInAnyOrderElementsOf(MAY_USE.keySet());
    assertThat(
            PROCESSOR.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> PROCESSOR.contain(use.getTargetClass().getName()))
                .filter(
                    use -> !mayUse(stageOf(use.getOriginClass()), stageOf(use.getTargetClass())))
                .map(Dependency::getDescription))
        .isEmpty();
    slices().matching("dev.satisfier.processor.(*)..").should().beFreeOfCycles().check(PROCESSOR);
  }

  private static boolean mayUse(String stage, String other) {
    return stage.equals(other) || MAY_USE.get(stage).contains(other);
  }

  private static String stageOf(JavaClass type) {
    String[] names = type.getPackageName().split("\\.", -1);
    return names.length > 3 ? names[3] : ENTRY;
  }
}
