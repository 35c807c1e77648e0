package dev.satisfier.blackbox.jakarta;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.blackbox.shapes.Build;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code -Asatisfier.jakarta=all} breaks no build, and says what it leaves to the provider. */
@Tag("once")
class FallbackTest {
  private static final String HEAD =
      """
      package example;
      import jakarta.validation.*;
      import jakarta.validation.constraints.*;
      import java.util.*;
      class Served { @NotNull String name; }
      """;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          has no getter | class Left { @NotNull private String name; }
          may return something else | class Left { @NotNull private String name; String getName() { return name == null ? "" : name; } }
          has an expression | class Left { @NotNull(message = "${validatedValue}") String name; }
          only that provider | class Left { @org.hibernate.validator.constraints.ISBN String name; }
          names no ConstraintValidator | @Constraint(validatedBy = {}) @interface Mapped {} class Left { @Mapped String name; }
          depend on the value's class | class Left { @Valid Object any; }
          depend on the value's class | interface D { @NotNull String getA(); } enum E implements D { A; public String getA() { return null; } } class Left { @Valid E e; }
          depend on the value's class | abstract class It implements Iterable<Served> {} class Left { @Valid It all; }
          only one @Valid | interface G {} class Left { Map<@Valid Served, @Valid @jakarta.validation.groups.ConvertGroup(to = G.class) Served> m; }
          may return something else | class B { @NotNull private String x; String getX() { return x; } } class Left extends B { private String x = "a"; @Override String getX() { return x; } }
          is private | class Left { @AssertTrue private boolean isFine() { return true; } }
          @GroupSequenceProvider | @org.hibernate.validator.group.GroupSequenceProvider(P.class) class Left { @NotNull String name; } abstract class P implements org.hibernate.validator.spi.group.DefaultGroupSequenceProvider<Left> {}
          """)
  void aTypeIsLeftOutWithThoseThatCascadeIntoIt(String reason, String source) {
    List<String> said =
        said(
            source
                + " record Holder(@Valid Left left) {} class Outer { List<@Valid Holder> all; }");
    assertThat(said)
        .singleElement()
        .asString()
        .contains("NOTE [Satisfier]", "example.Left: ", reason)
        .contains(
            "example.Holder: It cascades into example.Left.",
            "example.Outer: It cascades into example.Holder.");
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          WrongType | 1 of 2 | class C { @Size(max = 1) int n; }
          Contradiction | 2 of 2 | class C { @Min(5) @Max(4) int n; }
          UncheckedRules | 2 of 2 | class C { @NotNull Served held; }
          UncheckedRules | 2 of 2 | @interface Odd { String message() default ""; Class<?>[] groups() default {}; Class<? extends Payload>[] payload() default {}; } class C { @Odd @NotNull String s; }
          UncheckedRules | 3 of 4 | class B { @NotNull private String x; String getX() { return x; } } class S extends B { @Override String getX() { return ""; } } class C { @Valid B held; }
          UncheckedRules | 3 of 3 | class Sub extends Served { @Min(1) int n; } class C { @Valid Served held; }
          """)
  void aMistakeIsAWarning(String tag, String share, String source) {
    assertThat(said(source))
        .satisfiesExactly(
            warning -> assertThat(warning).contains("WARNING [Satisfier:" + tag + "]"),
            note -> assertThat(note).contains("NOTE [Satisfier] " + share));
  }

  @Test
  void whatIsNoConstrainedTypeIsLeftAlone() {
    assertThat(
            said(
                """
                class Bare {}
                class Holder { @Valid Bare bare; @AssertTrue boolean is2faOn() { return true; } @Size(max = 1) String get1st() { return ""; } }
                interface Api { void post(@Valid @NotNull Served body); @NotNull String find(int id); }
                class Shadow extends Served { private static final int name = 1; }
                class Statics { @NotNull static String name; }
                enum Level { LOW; @NotNull private String label; }
                class Locals { Object make() { class Local { @NotNull String s; } return new Served() { @NotNull String t; }; } }
                """))
        .singleElement()
        .asString()
        .endsWith("3 of 3 types with Jakarta constraints have a satisfier (100%).");
  }

  @Test
  void aTypeThatHasAskedForItsSatisfierStillFailsTheBuild() {
    assertThat(
            said("@dev.satisfier.annotation.Spec class C { @NotNull private String name; }").get(0))
        .contains("ERROR [Satisfier:Inaccessible]");
  }

  private static List<String> said(String source) {
    return new Build()
        .option("-Asatisfier.jakarta=all")
        .option("-Xlint:-auxiliaryclass,-classfile")
        .compile(HEAD + source)
        .diagnostics();
  }
}
