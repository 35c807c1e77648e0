package dev.satisfier.blackbox.shapes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Matches;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

@SuppressWarnings({
  "UnicodeInCode",
  "TypeParameterNaming",
  "TypeNameShadowing",
  "JavaLangClash",
  "AvoidCommonTypeNames",
  "IdentifierName"
})
class NamesTest {
  record Api(
      @NotBlank String builder,
      @NotBlank String from,
      @NotBlank String test,
      @NotBlank String test_,
      @NotBlank String expect,
      @NotBlank String value,
      @NotBlank String result,
      @NotBlank String describe) {}

  @Test
  void componentsMayBeNamedLikeTheApi() {
    Api api = new Api("a", "b", "c", "d", "e", "f", "", "h");
    assertThat(Faults.of(NamesTest_ApiSatisfier.spec(), api)).containsExactly("result notBlank");
    assertThat(
            Faults.of(
                NamesTest_ApiSatisfier.expect()
                    .builder("a")
                    .from("b")
                    .test__("c")
                    .test_("d")
                    .expect("e")
                    .value("f")
                    .describe_("x"),
                api))
        .containsExactly("describe equalTo");
  }

  record Locals<T>(
      List<List<@NotBlank String>> element,
      Map<@NotBlank String, Map<String, T>> value,
      Address scope,
      Address report,
      @InRange(min = 1) int i,
      Map<String, Address> entry,
      Optional<Address> content,
      T tRules,
      @NotBlank String locals,
      @NotBlank String example,
      @NotBlank String java,
      @NotBlank String dev,
      @NotBlank String TYPE,
      @NotBlank String type,
      @NotBlank String Internal,
      @NotBlank String Expect,
      @NotBlank String AddressSatisfier,
      @NotBlank String Rules,
      @NotBlank String yield,
      @NotBlank String Class) {}

  @Test
  void componentsMayBeNamedLikeGeneratedLocalsMembersAndPackages() {
    Locals<String> locals =
        new Locals<>(
            List.of(List.of("")),
            Map.of("k", Map.of()),
            Address.GOOD,
            Address.BAD,
            1,
            Map.of(),
            Optional.empty(),
            "t",
            "a",
            "a",
            "a",
            "a",
            "",
            "a",
            "a",
            "a",
            "a",
            "",
            "a",
            "a");
    assertThat(Faults.of(NamesTest_LocalsSatisfier.spec(), locals))
        .containsExactly(
            "element[0][0] notBlank", "report.zip length", "TYPE notBlank", "Rules notBlank");
    assertThat(Faults.of(NamesTest_LocalsSatisfier.like(locals).i(2), locals))
        .containsExactly("i equalTo");
  }

  record Größe(
      @NotBlank String 名前,
      @Matches("é+") String ß,
      @InRange(min = 1) int $a$,
      @NotBlank String İ) {}

  @Test
  void namesNeedNotBeAscii() {
    Größe size = new Größe("", "e", 0, "");
    assertThat(NamesTest_GrößeSatisfier.exec(size).mismatches())
        .map(mismatch -> mismatch.path().segments().get(0))
        .containsExactly("名前", "ß", "$a$", "İ");
    assertThat(NamesTest_GrößeSatisfier.expect().ß("e").$a$(0).test(size)).isTrue();
    assertThat(NamesTest_GrößeSatisfier.parse(Map.of("名前", "a", "ß", "é", "$a$", 1, "İ", "a")).ok())
        .isTrue();
  }

  record Variables<
      Expect,
      Internal,
      Result,
      Scope,
      Report,
      Argument,
      Object,
      Override,
      dev,
      java,
      NamesTest_VariablesSatisfier>(
      List<Expect> a,
      Internal b,
      Result c,
      Scope d,
      Report e,
      Argument f,
      Object g,
      Override h,
      dev i,
      java j,
      NamesTest_VariablesSatisfier k,
      @NotBlank String l,
      GenericsTest.Page<@Size(min = 1) List<Result>> m) {}

  @Test
  void typeVariablesMayBeNamedLikeOurTypes() {
    var variables =
        new Variables<>(
            List.of(1),
            2,
            3,
            4,
            5,
            6,
            7,
            8,
            9,
            10,
            11,
            "",
            new GenericsTest.Page<>(List.of(List.<Integer>of())));
    assertThat(Faults.of(NamesTest_VariablesSatisfier.exec(variables)))
        .containsExactly("l notBlank", "m.items[0] size");
    assertThat(NamesTest_VariablesSatisfier.like(variables).b(3).test(variables)).isFalse();
  }
}
