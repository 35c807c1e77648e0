package dev.satisfier.blackbox.jakarta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.SpecOptions;
import dev.satisfier.data.ParseOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Hibernate Validator is no oracle for: messages, parsing, and the deliberate differences. */
@Tag("once")
class JakartaBehaviourTest {
  private static final String SOURCE =
      """
      interface Update {}
      record Leaf(@NotBlank String name, @NotNull(groups = Update.class) Integer id) {}
      record Box<T>(@NotNull T content) {}
      record Form(@Valid List<Leaf> leaves, Optional<@NotNull String> note, @Min(1) OptionalInt count) {
        @AssertTrue boolean isSingle() { return leaves == null || leaves.size() < 2; }
      }

      @Spec record Ours(@NotNull @NotBlank @Size(min = 2) String name,
          @Nullable @NotBlank(groups = Update.class) String note, Leaf leaf, Box<Leaf> box) {}
      @Spec record Asked(@NotBlank(message = "blank") @NotNull(message = "name it") String name,
          @NotNull @NotEmpty(message = "add one") List<@NotNull(message = "gap") String> tags,
          @NotNull String plain) {}
      record Checked(@Min(1) int low) {
        @AssertTrue boolean isEven() { return low % 2 == 0; }
        @Check boolean small() { return low < 9; }
      }

      record Words(
          @Size(min = 2, max = 4, message = "{min} to {max}, \\\\{min\\\\} \\\\\\\\ {unknown} {") String escapes,
          @Min(value = 5, message = "from ${value}, not \\\\${x}") int price,
          @Pattern(regexp = "[{flags}{acme.unit}\\\\\\\\]", message = "like {regexp}") String pattern,
          @Size(max = 1, message = "Sorry: {acme.long}!") String keyed,
          @Max(3) int overridden,
          @DecimalMin(value = "0.5", inclusive = false) double usual,
          @Pattern(regexp = "a", message = "{jakarta.validation.constraints.NotBlank.message}") String lent,
          @Null(message = "{acme.loop}") String loop) {}

      record Scripted(@Max(value = 1, message = "{acme.script}") int n) {}

      record Login(@NotNull String user, @Sensitive @Size(min = 8) String password) {
        @Size(min = 20) String getBoth() { return user + password; }
      }
      record Logins(@Size(max = 0) List<Login> all) {}

      interface Named { @Size(min = 2) String name(); }
      record Stricter(String name, String code, List<? extends @NotBlank String> bounded,
          List<@Size(min = 1) int[]> arrays, @Valid List<List<Leaf>> deep) implements Named {
        @Size(min = 2) public String code() { return code; }
      }
      @NotBlank @interface Filled {}
      record Unusual(@Filled String meta, String parameter, String @Size(min = 1) [] array, @NotNull String read) {
        Unusual(String meta, @NotNull String parameter, String[] array, String read) {
          this.meta = meta; this.parameter = parameter; this.array = array; this.read = read;
        }
        public String read() { return read == null ? "none" : read; }
      }
      record Amount(@Digits(integer = 2, fraction = 2) double real,
          @Digits(integer = 2, fraction = 2) @Max(5) String text) {}
      record Lengthy(@Email String email, @Pattern(regexp = "(a|bc)*") String compiled,
          @Pattern(regexp = "(?=a)(a|bc)*") String interpreted) {}
      """;

  @TempDir static Path folder;
  @AutoClose private static Compiled compiled;

  @BeforeAll
  static void compile() throws Exception {
    Files.writeString(
        folder.resolve("ValidationMessages.properties"),
        """
        acme.long=more than {max} {acme.unit}
        acme.unit=letters
        acme.script=${validatedValue} is over {value}
        acme.loop=again {acme.loop}
        jakarta.validation.constraints.Max.message=tops out at {value}
        """);
    Files.writeString(folder.resolve("ValidationMessages_de.properties"), "acme.unit=Zeichen");
    compiled = new Compiled(folder, Map.of("Records", SOURCE));
  }

  @Test
  void ourNullRuleReportsRequiredAndNothingElse() throws Exception {
    assertThat(Hibernate.faults(exec("Ours", null, null, null, null)))
        .containsExactly("[box] required", "[leaf] required", "[name] required");
  }

  @Test
  void ourNullRuleKeepsTheMessageOfAConstraintAgainstNull() throws Exception {
    Result parsed = compiled.parse("Asked", Map.of(), ParseOptions.defaults()).result();
    for (Result result : List.of(exec("Asked", null, null, null), parsed)) {
      assertThat(result.mismatches().stream().map(each -> each.code() + ": " + each.message()))
          .containsExactly("required: name it", "required: add one", "required: is required");
    }
    assertThat(exec("Asked", "a", Collections.singletonList(null), "a").mismatches())
        .map(Mismatch::toString)
        .containsExactly("tags[0] gap");
  }

  @Test
  void ourRecordNestsWithoutValidAndPassesGroupsOn() throws Exception {
    Object leaf = compiled.make("Leaf", " ", null);
    Object ours = compiled.make("Ours", "a", null, leaf, compiled.make("Box", leaf));
    assertThat(Hibernate.faults(compiled.spec("Ours", SpecOptions.defaults()).exec(ours)))
        .containsExactly("[box, content, name] notBlank", "[leaf, name] notBlank", "[name] size");
    assertThat(Hibernate.faults(compiled.spec("Ours", update()).exec(ours)))
        .containsExactly("[box, content, id] notNull", "[leaf, id] notNull", "[note] notBlank");
  }

  @Test
  void aGetterIsAlwaysCheckedButACheckWaitsForTheComponents() throws Exception {
    assertThat(Hibernate.faults(exec("Checked", -1)))
        .containsExactly("[even] assertTrue", "[low] min");
    assertThat(Hibernate.faults(exec("Checked", 11)))
        .containsExactly("[] check", "[even] assertTrue");
  }

  @Test
  void parseChecksTheChosenGroups() throws Exception {
    Map<String, Object> tree = Map.of("leaves", List.of(Map.of()), "count", 0);
    assertThat(Hibernate.faults(compiled.parse("Form", tree, ParseOptions.defaults()).result()))
        .containsExactly("[count] min", "[leaves, 0, name] notBlank", "[note] notNull");
    ParseOptions update = ParseOptions.defaults().specOptions(update());
    assertThat(Hibernate.faults(compiled.parse("Form", tree, update).result()))
        .containsExactly("[leaves, 0, id] notNull");
  }

  @Test
  void parseChecksGettersOnceTheRecordIsMade() throws Exception {
    Map<String, Object> leaf = Map.of("name", "a");
    Map<String, Object> tree = Map.of("leaves", List.of(leaf, leaf), "note", "");
    assertThat(Hibernate.faults(compiled.parse("Form", tree, ParseOptions.defaults()).result()))
        .containsExactly("[single] assertTrue");
    assertThat(compiled.parse("Form", Map.of("note", "n"), ParseOptions.defaults()).value())
        .isEqualTo(compiled.make("Form", null, Optional.of("n"), OptionalInt.empty()));
  }

  @Test
  void messagesAreFilledInWhenAskedForInALocale() throws Exception {
    List<Mismatch> found = exec("Words", "{", 0, "{regexp}", "{max}", 4, 0.5, "", "").mismatches();
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(compiled.loader);
    try {
      assertThat(found.stream().map(Mismatch::message))
          .containsExactly(
              "2 to 4, {min} \\ {unknown} {",
              "from $5, not ${x}",
              "like [{flags}{acme.unit}\\\\]",
              "Sorry: more than 1 letters!",
              "tops out at 3",
              "must be greater than 0.5",
              "must not be blank",
              "again {acme.loop}");
      assertThat(exec("Scripted", 2).mismatches().get(0).message())
          .isEqualTo("${validatedValue} is over 1");
      assertThat(found.get(3).message(Locale.GERMANY)).isEqualTo("Sorry: more than 1 Zeichen!");
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void aSensitiveComponentKeepsJakartasNullRuleAndStaysHidden() throws Exception {
    assertThat(Hibernate.faults(exec("Login", "u".repeat(20), null))).isEmpty();
    Result login = exec("Login", "ann", "hunter2");
    Result logins = exec("Logins", List.of(compiled.make("Login", "ann", "hunter2")));
    assertThat(Hibernate.faults(login)).containsExactly("[both] size", "[password] size");
    assertThat(Hibernate.faults(logins)).containsExactly("[all] size");
    for (Result result : List.of(login, logins)) {
      assertThat(result.toString()).doesNotContain("hunter2");
      assertThat(result.mismatches())
          .noneMatch(next -> String.valueOf(next.actual()).contains("hunter2"));
    }
  }

  @Test
  void annotationsThatHibernateValidatorPassesOverAreEnforced() throws Exception {
    List<?> deep = List.of(List.of(compiled.make("Leaf", null, null)));
    assertThat(
            Hibernate.faults(
                exec("Stricter", "a", "a", List.of(" "), Arrays.asList(new int[0], null), deep)))
        .containsExactly(
            "[arrays, 0] size",
            "[bounded, 0] notBlank",
            "[code] size",
            "[deep, 0, 0, name] notBlank",
            "[name] size");
    assertThat(Hibernate.faults(exec("Unusual", " ", null, new String[0], "")))
        .containsExactly("[array] size", "[meta] notBlank", "[parameter] notNull");
  }

  @Test
  void hibernateValidatorDiffersWhereTheManualSays() throws Exception {
    Hibernate hibernate = new Hibernate(Hibernate.CLOCK);
    List<?> deep = List.of(List.of(compiled.make("Leaf", null, null)));
    assertThat(
            hibernate.faults(
                compiled.make("Stricter", "a", "a", List.of(" "), List.of(new int[0]), deep)))
        .isEmpty();
    assertThat(hibernate.faults(compiled.make("Unusual", " ", null, new String[0], null)))
        .containsExactly("[read] notNull");
    assertThat(hibernate.faults(compiled.make("Amount", 0.0, "1e2147483647")))
        .containsExactly("[text] max");
    assertThatThrownBy(() -> hibernate.faults(compiled.make("Amount", Double.NaN, null)))
        .hasCauseInstanceOf(NumberFormatException.class);
    String padded = "a@b" + "\u00ad".repeat(5000);
    assertThat(hibernate.faults(compiled.make("Lengthy", padded, null, null))).isEmpty();
    assertThat(Hibernate.faults(exec("Lengthy", padded, null, null)))
        .containsExactly("[email] email");
  }

  @Test
  void aComponentIsReadThroughItsAccessor() throws Exception {
    assertThat(Hibernate.faults(exec("Unusual", "a", "", null, null))).isEmpty();
  }

  @Test
  void digitsRefusesWhatHibernateValidatorThrowsOrOverflowsOn() throws Exception {
    assertThat(Hibernate.faults(exec("Amount", Double.NaN, "1e2147483647")))
        .containsExactly("[real] digits", "[text] digits", "[text] max");
    assertThat(
            Hibernate.faults(
                exec("Amount", Double.POSITIVE_INFINITY, "4." + "9".repeat(2_000_000))))
        .containsExactly("[real] digits", "[text] digits");
  }

  @Test
  void longTextsNeverOverflowTheStack() throws Exception {
    String text = "a".repeat(1_000_000);
    for (String email :
        List.of(
            "a@" + "b.".repeat(500_000) + "c",
            "a.".repeat(500_000) + "a@b",
            "a@" + "\u00e9".repeat(1_000_000))) {
      assertThat(Hibernate.faults(exec("Lengthy", email, text, null)))
          .containsExactly("[email] email");
    }
    Mismatch overflow = exec("Lengthy", null, null, text).mismatches().get(0);
    assertThat(overflow.code()).isEqualTo("pattern");
    assertThat(overflow.message()).contains("ran out of stack");
  }

  @Test
  void aRecordCompiledAloneGetsTheSatisfierOfACleanBuild(@TempDir Path classes) throws Exception {
    String holder =
        """
        record Holder(@Valid Tags tags, Tags unmarked, @Valid Bare bare, List<@Valid Pet> pets,
            @Code(groups = Step.class) String name, @Valid Page<Tags> page) implements Named {}
        """;
    String neighbours =
        """
        interface Step {}
        interface Named { @NotNull String name(); @Min(1) default int getRank() { return 1; } }
        record Tags(List<@NotBlank String> tags) implements Pet {}
        record Bare(String text) implements Pet {}
        sealed interface Pet permits Tags, Bare {}
        @SuppressWarnings("Satisfier:UncheckedRules") record Page<T>(List<@Valid T> items) {}
        @Constraint(validatedBy = {}) @Size(min = 1) @Pattern(regexp = "a+") @Pattern(regexp = ".")
        @interface Code {
          Class<?>[] groups() default {};
          @OverridesAttribute(constraint = Size.class) int max() default 3;
        }
        """;
    Path generated = classes.resolve("example/HolderSatisfier.java");
    new Compiled(classes, Map.of("Holder", holder, "Neighbours", neighbours)).close();
    String clean = Files.readString(generated);
    Files.delete(generated);
    new Compiled(classes, Map.of("Holder", holder)).close();
    assertThat(generated).hasContent(clean);
    assertThat(clean).contains("TagsSatisfier.Internal.holds", "getRank()", "Step.class");
  }

  private static SpecOptions update() throws ClassNotFoundException {
    return SpecOptions.defaults().groups(compiled.type("Update"));
  }

  private static Result exec(String name, Object... components) throws Exception {
    return compiled.spec(name, SpecOptions.defaults()).exec(compiled.make(name, components));
  }
}
