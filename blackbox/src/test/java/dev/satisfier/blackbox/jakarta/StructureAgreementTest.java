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

/** Nesting, containers, groups, composition and getters, against the real Hibernate Validator. */
@Tag("once")
@ParameterizedClass
@EnumSource(Compiled.Compiler.class)
class StructureAgreementTest {
  private static final String SOURCE =
      """
      interface Create {}
      interface Update {}
      interface Import extends Create, Default {}

      record Leaf(@NotBlank String name, @Min(value = 1, groups = Create.class) Integer count) {}
      record Plain(String anything, Leaf unmarked) {}
      record Nest(@Valid Leaf marked, Leaf unmarked, @Valid Plain plain, @Valid String text,
          @NotNull(groups = Update.class) @Valid Leaf grouped) {}
      record Elements(
          List<@NotNull @Size(max = 2) String> list, Set<@NotBlank String> set,
          Map<@Size(min = 2) String, @NotEmpty List<@Positive Integer>> map,
          Optional<@NotBlank String> optional, Iterable<@NotNull String> iterable,
          List<Optional<@NotNull(groups = Create.class) String>> optionals,
          List<@NotBlank ? extends String> bounded, @NotNull Optional<String> box) {}
      record Cascades(
          List<@Valid Leaf> inner, @Valid List<Leaf> outer, @Valid Map<String, Leaf> values,
          @Valid Leaf[] array, @Valid Optional<Leaf> optional, List<Leaf> unmarked,
          Map<String, List<@NotNull @Valid Leaf>> deep) {}
      record Groups(
          @Null(groups = Create.class) @NotNull(groups = Update.class) Integer id,
          @Size(max = 1) @Size(min = 3, groups = {Create.class, Update.class}) String code,
          @NotEmpty(groups = {Default.class, Update.class}) String both,
          @NotNull(groups = Import.class) String imported) {}
      record Repeats(@Size(min = 2) @Size(min = 2) String twice, List<@NotNull @NotNull String> inside,
          @Pattern.List({@Pattern(regexp = "a.*"), @Pattern(regexp = ".*b", groups = Create.class)}) String listed) {}
      record Tree(@NotNull(groups = Create.class) @Size(max = 2) String name, List<@Valid Tree> kids) {}

      sealed interface Pet permits Cat, Fish {}
      record Cat(@NotNull String name) implements Pet {}
      record Fish(String name) implements Pet {}
      record Home(@Valid Pet pet, Pet stray) {}

      @SuppressWarnings("Satisfier:UncheckedRules")
      record Page<T>(@Size(max = 1, groups = Update.class) List<@Valid T> items, @NotNull T first) {}
      record Box<T>(@NotNull T content) {}
      record Generic(@Valid Page<Leaf> page, Page<Leaf> unmarked, @Valid Box<Leaf> box) {}

      @Retention(RetentionPolicy.RUNTIME) @Constraint(validatedBy = {})
      @Target({ElementType.FIELD, ElementType.TYPE_USE})
      @NotNull(groups = Update.class) @Size(min = 2) @Pattern(regexp = "a.*") @Pattern(regexp = ".*")
      @interface Code {
        String message() default "";
        Class<?>[] groups() default {};
        Class<? extends Payload>[] payload() default {};
        @OverridesAttribute(constraint = Size.class) int max() default 3;
        @OverridesAttribute(constraint = Pattern.class, name = "regexp", constraintIndex = 1)
        String ending() default ".*";
      }
      @Retention(RetentionPolicy.RUNTIME) @Constraint(validatedBy = {})
      @ReportAsSingleViolation @Code @NotBlank
      @interface ShortCode {
        String message() default "is no code";
        Class<?>[] groups() default {};
        Class<? extends Payload>[] payload() default {};
        @OverridesAttribute(constraint = Code.class, name = "max") int value() default 2;
      }
      record Composed(@Code String plain, @Code(max = 2, ending = ".*b", groups = Create.class) String tuned,
          @ShortCode String single, @ShortCode(value = 3, groups = Update.class) String longer,
          List<@Code String> list) {}

      interface Titled {
        String title();
        @NotBlank default String getHeading() { return title(); }
        @Min(1) Integer getRank();
      }
      record Getters(String title, Integer low, Integer high) implements Titled {
        @AssertTrue boolean isOrdered() { return low == null || high == null || low <= high; }
        @AssertFalse(groups = Create.class) boolean hasGap() { return low == null; }
        @NotNull String getURL() { return title; }
        @Override @Max(1) public Integer getRank() { return high; }
      }
      """;

  private static Compiled compiled;
  private static final Hibernate HIBERNATE = new Hibernate(Hibernate.CLOCK);

  @Parameter Compiled.Compiler compiler;

  @BeforeParameterizedClassInvocation
  static void compile(Compiled.Compiler compiler, @TempDir Path folder) throws Exception {
    compiled = new Compiled(compiler, folder, Map.of("Records", SOURCE));
  }

  @AfterParameterizedClassInvocation
  static void close() throws Exception {
    compiled.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Nest",
        "Elements",
        "Cascades",
        "Groups",
        "Repeats",
        "Tree",
        "Home",
        "Generic",
        "Composed",
        "Getters"
      })
  void verdictsAndPathsAreThoseOfHibernateValidator(String name) throws Exception {
    Class<?> create = compiled.type("Create");
    Class<?> update = compiled.type("Update");
    Class<?>[][] choices = {
      {},
      {create},
      {update},
      {compiled.type("Import")},
      {Default.class, update},
      {compiled.type("Titled")}
    };
    RandomValues values = new RandomValues(compiled.type("Leaf"));
    Set<Boolean> verdicts = new HashSet<>();
    for (Class<?>[] groups : choices) {
      Expectation<Object> spec = compiled.spec(name, SpecOptions.defaults().groups(groups));
      for (int i = 0; i < 150; i++) {
        Object record = values.some(compiled.type(name));
        List<String> theirs = HIBERNATE.faults(record, groups);
        assertThat(Hibernate.faults(spec.exec(record)))
            .as("%s in %s", record, List.of(groups))
            .isEqualTo(theirs);
        assertThat(spec.test(record))
            .as("%s in %s", record, List.of(groups))
            .isEqualTo(theirs.isEmpty());
        verdicts.add(theirs.isEmpty());
      }
    }
    assertThat(verdicts).contains(true, false);
  }
}
