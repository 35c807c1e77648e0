package dev.satisfier.processor;

import static com.google.testing.compile.Compiler.javac;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JakartaDiagnosticsTest {
  private static final String ON = "-Asatisfier.jakarta=true";
  private static final String UNSET = "-g";
  private static final String HEAD =
      """
      package example;
      import jakarta.validation.*;
      import jakarta.validation.constraints.*;
      import jakarta.validation.groups.*;
      import java.util.*;
      import dev.satisfier.annotation.InRange;
      import dev.satisfier.annotation.Spec;
      import dev.satisfier.annotation.SpecFor;
      interface A {}
      interface B {}
      interface First {}
      interface Early extends First {}
      @GroupSequence(Early.class) interface Steps {}
      class Bean { @NotNull String name; }
      abstract class Judge implements ConstraintValidator<Custom, Object> {}
      @Constraint(validatedBy = Judge.class) @interface Custom {}
      """;

  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          WrongType | use @Min and @Max | record R(@Size(max = 1) int n) {}
          WrongType | List<@NotBlank String> | record R(@NotBlank List<String> tags) {}
          WrongType | Optional<@Size(max = 1) String> | record R(@Size(max = 1) Optional<String> note) {}
          WrongType | use @NotEmpty | record R(@NotBlank String[] tags) {}
          WrongType | numbers | record R(@Min(1) char c) {}
          WrongType | dates and times | record R(@Past java.time.Duration time) {}
          WrongType | getA() is a String | record R() { @AssertTrue String getA() { return ""; } }
          WrongType | @S checks text | @ReportAsSingleViolation @NotNull @Email @interface S {} record R(@S int n) {}
          EmptyRange | Swap the bounds | record R(@Size(min = 2, max = 1) String s) {}
          ImpossibleRange | No byte | record R(@Min(128) byte n) {}
          ImpossibleRange | even 0 | record R(@Digits(integer = 0, fraction = 2) int n) {}
          InvalidBound | is not a number | record R(@DecimalMin("1,5") double n) {}
          InvalidBound | negative | record R(@Digits(integer = 1, fraction = -1) double n) {}
          InvalidRegex | Unclosed group | record R(@Pattern(regexp = "(a") String s) {}
          InvalidRegex | Unclosed group | record R(@Email(regexp = "(a") String s) {}
          Contradiction | @Min(5) and @Max(4) | record R(@Min(5) @Max(4) int n) {}
          Contradiction | @Positive and @Negative | record R(@Positive @Negative String n) {}
          Contradiction | @InRange(max = 4) and @Min(value = 5 | record R(@InRange(max = 4) @Min(value = 5, groups = A.class) int n) {}
          Contradiction | @Size(min = 4) and @Size(max = 3) | record R(@Size(min = 4) @Size(max = 3) String s) {}
          Contradiction | @Null | record R(@Null(groups = {A.class, B.class}) @NotBlank(groups = B.class) String s) {}
          Contradiction | @AssertTrue and @AssertFalse | record R(@AssertTrue @AssertFalse boolean b) {}
          Contradiction | @PastOrPresent and @Future | record R(@PastOrPresent @Future Date d) {}
          Contradiction | Mark it @Nullable | @Spec record R(@Null String s) {}
          ExpressionLanguage | such as {min} | record R(@NotNull(message = "${validatedValue} is bad") String s) {}
          UnsupportedGroups | once for each step | record R(@NotNull(groups = Steps.class) String s) {}
          UnsupportedGroups | R cannot name | class H { @GroupSequence({Default.class, A.class}) private interface S {} } record R(@NotNull @Email(groups = A.class) String s) {}
          UnsupportedGroups | its own class | @GroupSequence(A.class) record R(@NotNull String s) {}
          UnsupportedGroups | @ConvertGroup to a sequence | record R(List<@Valid @ConvertGroup(to = Steps.class) R> next) {}
          UnsupportedGroups | not an interface | record R(@NotNull(groups = Bean.class) String s) {}
          UnsupportedConstraint | it is abstract | record R(@Custom String s) {}
          UnsupportedConstraint | @Custom (from @C) | @Constraint(validatedBy = {}) @Custom @interface C {} record R(@C String s) {}
          UnsupportedConstraint | ConstraintValidator | @Constraint(validatedBy = {}) @interface C {} record R(@C String s) {}
          UnsupportedConstraint | checked by Judge | @Custom record R(String s) {}
          UnsupportedConstraint | checked by Judge | @Custom interface I {} record R(String s) implements I {}
          UnsupportedConstraint | @ConstraintComposition | @org.hibernate.validator.constraints.ConstraintComposition(org.hibernate.validator.constraints.CompositionType.OR) @Null @Email @interface C {} record R(@C String s) {}
          UnsupportedConstraint | type argument | record R(@NotNull(payload = jakarta.validation.valueextraction.Unwrapping.Unwrap.class) List<String> s) {}
          UnsupportedConstraint | no such attribute | @Size @interface C { @OverridesAttribute(constraint = Size.class) int most() default 1; } record R(@C String s) {}
          UnsupportedConstraint | provider's own | record R(@org.hibernate.validator.constraints.ISBN String s) {}
          MissingSatisfier | -Asatisfier.jakarta=all | record R(@Valid Bean bean) {}
          MissingSatisfier | an element of beans | @Spec record R(@Valid List<Bean> beans) {}
          UnsupportedValid | leads to Object | record R(Map<String, @Valid Object> values) {}
          UnreachableConstraint | cannot reach | record R(Comparable<@NotNull String> c) {}
          UnreachableConstraint | cannot reach | record G<T>(@NotNull T t) {} record R(@Valid G<@Email String> g) {}
          UnreachableConstraint | type variable | record R<T>() { @Valid R<T> getSelf() { return this; } }
          UnreachableConstraint | cannot be inherited | interface I { List<@NotNull String> all(); } record R(List<String> all) implements I {}
          Inaccessible | package-private | record R() { @AssertTrue private boolean isOk() { return true; } }
          Inaccessible | The group G | record R(@NotNull(groups = G.class) String s) { private interface G {} }
          Misplaced | Name it get | record R() { @AssertTrue boolean ordered() { return true; } }
          Misplaced | type parameter T | record R<T extends @NotNull Number>(T t) {}
          """)
  void whatCannotBeCompiledFaithfullyIsOneErrorThatSaysWhy(String tag, String says, String source) {
    Compilation compilation = compile(source, ON);
    assertThat(said(compilation))
        .singleElement()
        .asString()
        .startsWith("[Satisfier:" + tag + "]")
        .contains(says);
    assertThat(compilation.status()).isEqualTo(Compilation.Status.FAILURE);
  }

  @Test
  void whatHibernateValidatorAcceptsRaisesNothing() {
    Compilation compilation =
        compile(
            """
            record Groups(@Min(value = 5, groups = A.class) @Max(value = 4, groups = B.class) @Max(1) int n,
                @Null(groups = A.class) @NotNull(groups = B.class) Long id) {}
            record Idle(@NotNull int n, @Size String s, @Max(1000) byte b, @Pattern(regexp = "(?s).*") String t) {}
            record Bare(String s) {}
            record Values(@Valid Bare bare, @Valid List<String> texts, @Valid Thread.State state, Bean bean) {}
            record Names(@NotNull String scope, @Email String Jakarta) {
              @AssertTrue boolean isDefault() { return true; }
              @NotNull String getScope() { return scope; }
              static Names of(@NotNull String text) { return null; }
            }
            class Controller { @Custom @Valid Bean post(@Valid @Min(1) Bean body) { return body; } }
            """,
            ON);
    assertThat(said(compilation)).isEmpty();
    assertThat(compilation.generatedSourceFiles()).hasSize(4);
  }

  @Test
  void aDefaultAnswersOnlyToTheRulesOfTheDefaultGroup() {
    String source = "record R(@dev.satisfier.annotation.Default(\"0\") @Min(%s) int n) {}";
    assertThat(said(compile(source.formatted("value = 1, groups = A.class"), ON))).isEmpty();
    assertThat(said(compile(source.formatted("1"), ON)))
        .singleElement()
        .asString()
        .startsWith("[Satisfier:InvalidDefault]");
  }

  @Test
  void withoutTheOptionAJakartaRecordIsLeftAlone() {
    for (String option : List.of(UNSET, "-Asatisfier.jakarta=false")) {
      Compilation compilation =
          compile("@Custom record R(@Size(max = 1) int n, @Valid Bean b) {}", option);
      assertThat(said(compilation)).isEmpty();
      assertThat(compilation.generatedSourceFiles()).isEmpty();
    }
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MissingSatisfier | @Spec record R(@Valid J j) {}
          UncheckedRules | @Spec record R(List<J> all) {}
          UncheckedRules | record Between(J j) {} @Spec record R(Between between) {}
          UncheckedRules | sealed interface S {} record K(@Min(1) int n) implements S {} @Spec record R(S s) {}
          UncheckedRules | @Spec sealed interface S {} record K(@Min(1) int n) implements S {}
          UncheckedRules | @SpecFor(J.class) class Holder {}
          """)
  void withoutTheOptionAJakartaRecordInsideOursIsNotSkippedInSilence(String tag, String source) {
    assertThat(said(compile("record J(List<@NotNull String> s) {} " + source, UNSET)))
        .singleElement()
        .asString()
        .startsWith("[Satisfier:" + tag + "]")
        .contains("-Asatisfier.jakarta=all");
  }

  @Test
  void validOnATypeVariableWarnsThatItNeedsAHolder() {
    assertThat(said(compile("record Page<T>(List<@Valid T> items) {}", ON)))
        .singleElement()
        .asString()
        .startsWith("[Satisfier:UncheckedRules]");
  }

  @Test
  void aHiddenSequenceThatSharesOnlyTheDefaultGroupWarns() {
    String source =
        "class H { @GroupSequence({Default.class, A.class}) private interface S {} } record R(@Min(1) int n) {}";
    Compilation compilation = compile(source, ON);
    assertThat(compilation.status()).isEqualTo(Compilation.Status.SUCCESS);
    assertThat(said(compilation))
        .singleElement()
        .asString()
        .startsWith("[Satisfier:UncheckedRules] S is a @GroupSequence");
    assertThat(said(compile("@SuppressWarnings(\"Satisfier:UncheckedRules\") " + source, ON)))
        .isEmpty();
    assertThat(said(compile(source, UNSET))).isEmpty();
  }

  @Test
  void theOptionTakesOnlyItsThreeValues() {
    assertThat(said(compile("", "-Asatisfier.jakarta=yes")))
        .singleElement()
        .asString()
        .contains("true, all or false");
  }

  private static Compilation compile(String source, String option) {
    return javac()
        .withProcessors(new SatisfierProcessor())
        .withOptions(option)
        .compile(JavaFileObjects.forSourceString("example.Records", HEAD + source));
  }

  private static List<String> said(Compilation compilation) {
    return compilation.diagnostics().stream().map(next -> next.getMessage(Locale.ROOT)).toList();
  }
}
