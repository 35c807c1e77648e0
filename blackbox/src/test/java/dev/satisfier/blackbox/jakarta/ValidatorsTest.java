package dev.satisfier.blackbox.jakarta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.satisfier.Expectation;
import dev.satisfier.Mismatch;
import dev.satisfier.SpecOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a {@code ConstraintValidator} is given, and what becomes of its messages. */
@Tag("once")
class ValidatorsTest {
  private static final Map<String, String> SOURCES =
      Map.of(
          "Known",
          """
          @Retention(RetentionPolicy.RUNTIME) @Constraint(validatedBy = Known.Check.class)
          public @interface Known {
            String[] in() default {"a\\"", "b"};
            String message() default "must be among {in}";
            Class<?>[] groups() default {};
            Class<? extends Payload>[] payload() default {};

            class Check implements ConstraintValidator<Known, String> {
              public static final List<Known> GIVEN = new ArrayList<>();
              @Override public void initialize(Known rule) { GIVEN.add(rule); }
              @Override public boolean isValid(String text, ConstraintValidatorContext context) {
                if (text.length() > 1) {
                  context.disableDefaultConstraintViolation();
                  context.buildConstraintViolationWithTemplate("does not know " + text).addConstraintViolation();
                }
                return text.equals("b");
              }
            }
          }
          """,
          "Free",
          """
          @Constraint(validatedBy = Free.Check.class)
          public @interface Free {
            String message() default "is taken";
            Class<?>[] groups() default {};
            Class<? extends Payload>[] payload() default {};

            record Check(String taken) implements ConstraintValidator<Free, String> {
              @Override public boolean isValid(String name, ConstraintValidatorContext context) {
                return !name.equals(taken);
              }
            }
          }
          """,
          "Records",
          """
          record Once(@Known String text) {}
          record Open(@Known String text) {}
          record Secret(@Known @Sensitive String text) {}
          record User(@Free String name) {}
          """);

  @AutoClose private static Compiled compiled;

  @BeforeAll
  static void compile(@TempDir Path folder) throws Exception {
    compiled = new Compiled(folder, SOURCES);
  }

  @Test
  void aValidatorIsInitializedOnceWithAnEqualAnnotation() throws Exception {
    List<?> given = (List<?>) compiled.type("Known$Check").getField("GIVEN").get(null);
    given.clear();
    assertThat(messages("Once", "b")).isEmpty();
    assertThat(messages("Once", "c")).containsExactly("must be among [a\", b]");
    Object written = compiled.type("Once").getDeclaredField("text").getAnnotations()[0];
    assertThat(given).hasSize(1);
    assertThat((Object) given.get(0)).isEqualTo(written).hasSameHashCodeAs(written);
    assertThat(written).isEqualTo(given.get(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "${1+1}",
        "{in}",
        "{jakarta.validation.constraints.NotNull.message}",
        "\\{ '{0}' %s"
      })
  void textThatAValidatorPutsInAMessageIsNotEvaluated(String text) throws Exception {
    assertThat(messages("Open", text)).containsExactly("does not know " + text);
  }

  @Test
  void aValidatorCannotQuoteASecret() throws Exception {
    assertThat(messages("Secret", "hush")).containsExactly("must be among [a\", b]");
  }

  @Test
  void servicesComeThroughTheOptions() throws Exception {
    Object validator = compiled.make("Free$Check", "ann");
    Expectation<Object> spec =
        compiled.spec("User", SpecOptions.defaults().instances(type -> validator));
    assertThat(spec.test(compiled.make("User", "bob"))).isTrue();
    assertThat(Hibernate.faults(spec.exec(compiled.make("User", "ann"))))
        .containsExactly("[name] free");
    assertThatThrownBy(() -> messages("User", "bob"))
        .hasMessageContainingAll("Free$Check", "SpecOptions.instances");
  }

  private static List<String> messages(String type, String text) throws Exception {
    return compiled
        .spec(type, SpecOptions.defaults())
        .exec(compiled.make(type, text))
        .mismatches()
        .stream()
        .map(Mismatch::message)
        .toList();
  }
}
