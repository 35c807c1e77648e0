package dev.satisfier.blackbox.jakarta;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Expectation;
import dev.satisfier.SpecOptions;
import jakarta.validation.groups.Default;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Classes, inheritance, validators and sequences, against the real Hibernate Validator. */
@Tag("once")
@ParameterizedClass
@EnumSource(Compiled.Compiler.class)
class ClassAgreementTest {
  private static final String SOURCE =
      """
      interface Create {}
      interface Update {}
      @GroupSequence({Create.class, Default.class, Update.class}) interface Steps {}

      class Leaf {
        @NotBlank private String name;
        @Min(value = 1, groups = Create.class) Integer count;
        @Size(max = 2, groups = Update.class) protected String code;
        private String unread;
        public String getName() { return name; }
      }
      class Bare { String anything; }
      @SuppressWarnings("Satisfier:UncheckedRules")
      class Holder {
        @Valid private Leaf marked;
        Leaf unmarked;
        @Valid Bare bare;
        List<@NotNull @Valid Leaf> list;
        @Valid Map<String, Leaf> map;
        private Leaf byGetter;
        @AssertTrue private boolean accepted;
        Leaf getMarked() { return this.marked; }
        @Valid public Leaf getByGetter() { return byGetter; }
        boolean isAccepted() { return accepted; }
      }
      record OfClasses(@Valid Leaf leaf, List<@Valid Leaf> leaves) {
        @Valid Leaf getFixed() { return new Leaf(); }
      }
      class Trimming {
        @Size(min = 1) String text;
        public String getText() { return text == null ? "none" : text.trim(); }
      }

      interface Named { @NotNull String getName(); }
      abstract class Base<T> implements Named {
        @NotNull(groups = Update.class) private T id;
        @Size(min = 2) private String name;
        private Integer rank;
        List<@NotBlank String> tags;
        public T getId() { return id; }
        @Override public String getName() { return name; }
        @Min(0) public Integer getRank() { return rank; }
      }
      abstract class Middle extends Base<Leaf> {}
      class Derived extends Middle {
        @Positive int own;
        @Override @Max(1) public Integer getRank() { return super.getRank(); }
      }
      class Unchanged extends Leaf {}
      interface Valued<T> { @NotNull T getValue(); }
      record Wrapping<T>(T held) implements Valued<T> {
        @Override public T getValue() { return held; }
        @Size(max = 1) List<T> getAll() { return Collections.singletonList(held); }
      }
      class Hiding extends Trimming { @NotNull String text; }

      sealed abstract class Pet permits Cat, Fish { @NotNull String name; }
      final class Cat extends Pet { @Min(1) int lives; }
      final class Fish extends Pet {}
      class Home { @Valid Pet pet; }
      class Node { @NotNull(groups = Create.class) @Size(max = 2) String name; List<@Valid Node> kids; }

      @Retention(RetentionPolicy.RUNTIME) @Constraint(validatedBy = {ShortText.class, Small.class, Any.class})
      @Target({ElementType.FIELD, ElementType.METHOD, ElementType.TYPE_USE, ElementType.ANNOTATION_TYPE})
      @interface Under {
        int value();
        String[] except() default {};
        Class<?> kind() default Void.class;
        DayOfWeek day() default DayOfWeek.MONDAY;
        String message() default "must be under {value}";
        Class<?>[] groups() default {};
        Class<? extends Payload>[] payload() default {};
      }
      @Retention(RetentionPolicy.RUNTIME) @Constraint(validatedBy = {}) @Under(3) @NotEmpty
      @interface Word {
        String message() default "";
        Class<?>[] groups() default {};
        Class<? extends Payload>[] payload() default {};
        @OverridesAttribute(constraint = Under.class, name = "value") int under() default 3;
      }
      class Custom {
        @Under(value = 2, except = "abc") String text;
        @Under(value = 1, groups = Create.class) int number;
        @Under(0) Bare other;
        List<@Under(3) String> texts;
        @Word(under = 2) String word;
      }
      record CustomRecord(@Under(2) String text, @Under(value = 1, groups = Update.class) Integer number) {}

      @Retention(RetentionPolicy.RUNTIME) @Constraint(validatedBy = InOrder.class)
      @interface Ordered {
        String message() default "is not in order";
        Class<?>[] groups() default {};
        Class<? extends Payload>[] payload() default {};
      }
      @Ordered class Span implements Bounds {
        int low;
        @Max(1) int high;
        @Override public int low() { return low; }
        @Override public int high() { return high; }
      }
      class Longer extends Span { @NotNull String name; }
      @Ordered record SpanRecord(int low, int high) implements Bounds {}
      class Spans { List<@Valid SpanRecord> all; @Valid Longer one; }

      @GroupSequence({Create.class, Staged.class}) class Staged {
        @NotNull(groups = Create.class) String first;
        @Size(max = 2) String second;
        @NotNull(groups = Update.class) String apart;
        @Valid Leaf leaf;
      }
      class Converting {
        @Valid @ConvertGroup(to = Create.class) Leaf created;
        List<@Valid @ConvertGroup(from = Update.class, to = Default.class) Leaf> updated;
        @Valid Leaf plain;
      }
      """;

  private static final Map<String, String> SOURCES =
      Map.of(
          "Classes",
          SOURCE,
          "Bounds",
          "public interface Bounds { int low(); int high(); }",
          "ShortText",
          """
          public class ShortText implements ConstraintValidator<Under, CharSequence> {
            private Under rule;
            @Override public void initialize(Under rule) { this.rule = rule; }
            @Override public boolean isValid(CharSequence text, ConstraintValidatorContext context) {
              return text == null || text.length() < rule.value() || List.of(rule.except()).contains(text);
            }
          }
          """,
          "Small",
          """
          public class Small implements ConstraintValidator<Under, Number> {
            private int limit;
            @Override public void initialize(Under rule) { limit = rule.value(); }
            @Override public boolean isValid(Number n, ConstraintValidatorContext context) {
              return n == null || n.intValue() < limit;
            }
          }
          """,
          "Any",
          """
          public class Any implements ConstraintValidator<Under, Object> {
            @Override public boolean isValid(Object any, ConstraintValidatorContext context) { return any != null; }
          }
          """,
          "InOrder",
          """
          public class InOrder implements ConstraintValidator<Ordered, Bounds> {
            @Override public boolean isValid(Bounds span, ConstraintValidatorContext context) {
              if (span.low() > span.high() + 1) {
                context.disableDefaultConstraintViolation();
                context.buildConstraintViolationWithTemplate("far").addPropertyNode("high").addConstraintViolation();
                context.buildConstraintViolationWithTemplate("deep").addPropertyNode("parts")
                    .addPropertyNode("size").inIterable().atIndex(2).addConstraintViolation();
              }
              return span.low() <= span.high();
            }
          }
          """);

  private static Compiled compiled;
  private static final Hibernate HIBERNATE = new Hibernate(Hibernate.CLOCK);

  @Parameter Compiled.Compiler compiler;

  @BeforeParameterizedClassInvocation
  static void compile(Compiled.Compiler compiler, @TempDir Path folder) throws Exception {
    compiled = new Compiled(compiler, "all", folder, SOURCES);
  }

  @AfterParameterizedClassInvocation
  static void close() throws Exception {
    compiled.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Leaf",
        "Holder",
        "OfClasses",
        "Trimming",
        "Derived",
        "Unchanged",
        "Hiding",
        "Wrapping",
        "Home",
        "Node",
        "Custom",
        "CustomRecord",
        "Span",
        "Longer",
        "Spans",
        "Staged",
        "Converting"
      })
  void verdictsAndPathsAreThoseOfHibernateValidator(String name) throws Exception {
    Class<?> create = compiled.type("Create");
    Class<?> update = compiled.type("Update");
    Class<?>[][] choices = {
      {},
      {create},
      {update},
      {Default.class, update},
      {compiled.type("Steps")},
      {compiled.type("Named")}
    };
    RandomValues values = new RandomValues(compiled.type("Leaf"));
    Set<Boolean> verdicts = new HashSet<>();
    for (Class<?>[] groups : choices) {
      Expectation<Object> spec = compiled.spec(name, SpecOptions.defaults().groups(groups));
      for (int i = 0; i < 150; i++) {
        Object value = values.some(compiled.type(name));
        List<String> theirs = HIBERNATE.faults(value, groups);
        assertThat(Hibernate.faults(spec.exec(value)))
            .as("%s %d in %s", name, i, List.of(groups))
            .isEqualTo(theirs);
        assertThat(spec.test(value))
            .as("test of %s %d in %s", name, i, List.of(groups))
            .isEqualTo(theirs.isEmpty());
        verdicts.add(theirs.isEmpty());
      }
    }
    assertThat(verdicts).contains(true, false);
  }
}
