package dev.satisfier.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Satisfies;
import dev.satisfier.annotation.Spec;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

class ClassesTest {
  record Directory(String taken) {}

  @Constraint(validatedBy = FreeName.class)
  @interface Free {
    String message() default "is taken";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  record FreeName(Directory directory) implements ConstraintValidator<Free, String> {
    @Override
    public boolean isValid(String name, ConstraintValidatorContext context) {
      return !name.equals(directory.taken());
    }
  }

  record Listed(Directory directory) implements Predicate<String> {
    @Override
    public boolean test(String name) {
      return name.equals(directory.taken());
    }
  }

  record Line(@InRange(min = 1) int quantity) {}

  @Spec
  static class SignUp {
    @Free String name = "ann";

    @Satisfies(Listed.class)
    String sponsor = "bob";

    Line line = new Line(0);
  }

  @Test
  void aClassIsCheckedOnceWithItsServices() {
    try (var context = new AnnotationConfigApplicationContext()) {
      context.registerBean(Directory.class, () -> new Directory("ann"));
      context.refresh();
      Checks checks = new Checks(context);
      for (SignUp value : List.of(new SignUp(), new SignUp() {})) {
        assertThat(checks.findIn(value, List.of()))
            .map(finding -> finding.route().field() + " " + finding.mismatch().code())
            .containsExactly("name free", "sponsor satisfies", "line.quantity inRange");
      }
    }
  }

  @Test
  void aClassWithOnlyJakartasRulesIsCheckedOnlyWhereValidLeads(@TempDir Path folder)
      throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Sale.java"),
            """
        package till;
        class Buyer { @jakarta.validation.constraints.NotNull String name; }
        record Item(@dev.satisfier.annotation.InRange(min = 1) int count) {}
        public class Sale {
          @jakarta.validation.Valid Buyer marked = new Buyer();
          Buyer unmarked = new Buyer();
          Object any = new Buyer();
          Item item = new Item(0);
        }
        """);
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                said,
                said,
                "-processor",
                "dev.satisfier.processor.SatisfierProcessor",
                "-Asatisfier.jakarta=all",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder.toString(),
                source.toString());
    assertThat(status).as(said.toString(StandardCharsets.UTF_8)).isZero();
    try (var loader =
            new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
        var context = new AnnotationConfigApplicationContext(Object.class)) {
      Object sale = loader.loadClass("till.Sale").getConstructor().newInstance();
      assertThat(new Checks(context).findIn(sale, List.of()))
          .map(finding -> finding.route().field())
          .containsExactly("marked.name", "item.count");
    }
  }
}
