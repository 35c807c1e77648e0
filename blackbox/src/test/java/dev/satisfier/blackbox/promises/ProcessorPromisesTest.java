package dev.satisfier.blackbox.promises;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import dev.satisfier.processor.SatisfierProcessor;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("once")
class ProcessorPromisesTest {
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
  void stagesDependOneWay() {
    slices().matching("dev.satisfier.processor.(*)..").should().beFreeOfCycles().check(PROCESSOR);
  }
}
