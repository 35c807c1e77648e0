package dev.satisfier.blackbox.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.annotation.Spec;
import dev.satisfier.blackbox.shapes.Build;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Where {@code parse} cannot do as Jackson would, those who call it are told, and nobody else is.
 */
@Tag("once")
class JacksonNotHonouredTest {
  private static final String IMPORTS =
      "package p; import dev.satisfier.annotation.*; import com.fasterxml.jackson.annotation.*; import java.util.*;"
          + " import tools.jackson.databind.*; import tools.jackson.databind.annotation.*; ";

  /** Each declares a type {@code X}, in which {@code #} stands for a number of its own. */
  private static final List<String> TYPES =
      List.of(
          "record X#(@JsonDeserialize(using = Custom.class) String s) {}",
          "record X#(@JsonDeserialize(contentUsing = Custom.class) List<String> s) {}",
          "@JsonDeserialize(builder = Object.class) record X#(String s) {}",
          "@JsonNaming(Shouting.class) record X#(String s) {}",
          "record X#(@JacksonInject String s) {}",
          "@JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class) record X#(String s) {}",
          "@JsonFormat(shape = JsonFormat.Shape.ARRAY) record X#(String s) {}",
          "record X#(@JsonFormat(pattern = \"MINUTES\") java.time.Duration s) {}",
          "record X#(@JsonFormat(shape = JsonFormat.Shape.STRING, radix = 16) int s) {}",
          "record X#(@JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) Object s) {}",
          "@JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) sealed interface X# { @Spec record Y() implements X# {} }",
          "@JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION) sealed interface X# { @Spec record Y() implements X# {} }",
          "record X#(String s) { @JsonCreator private static X# of(@JsonProperty(\"s\") String s) { return new X#(s); } }",
          "record X#(String s) { @JsonCreator static X# of(JsonNode node) { return new X#(\"\"); } }",
          "record X#(String s) { @JsonAnySetter void set(String key, Object value) {} }",
          "record X#(@JsonDeserialize(converter = FromNode.class) String s) {}",
          "record X#(@JsonUnwrapped X# s) {}",
          "record X#(@JsonSetter(\"b\") String a, String b) {}",
          "record X#(String s) { @JsonCreator(mode = JsonCreator.Mode.DISABLED) X# {} }",
          "record X#(String s) implements I# {} @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) interface I# {}",
          "record X#(@JsonAnySetter Map<String, Object> a, @JsonAnySetter Map<String, Object> b) {}",
          "record X#(@Key(\"k\") String s) { @JsonCreator static X# of(@JsonProperty(\"q\") String q) { return new X#(q); } }",
          "record X#(@JsonFormat(with = JsonFormat.Feature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE) java.time.OffsetDateTime s) {}",
          "record X#(E s) { @JsonDeserialize(using = Custom.class) enum E { A } }");

  private static final String HELPERS =
      "abstract static class Custom extends ValueDeserializer<String> {} @SuppressWarnings(\"serial\") abstract static class Shouting extends PropertyNamingStrategy {}"
          + " static class FromNode extends tools.jackson.databind.util.StdConverter<JsonNode, String> { @Override public String convert(JsonNode node) { return \"\"; } }";

  @Test
  void parseIsDeprecatedThereAndInWhatHoldsItButTheRestIsNot() {
    StringBuilder types = new StringBuilder(IMPORTS + "class T { " + HELPERS);
    StringBuilder calls = new StringBuilder("package p; class Calls { void run() {");
    for (int i = 0; i < TYPES.size(); i++) {
      String number = String.valueOf(i);
      types.append(
          ("@Spec " + TYPES.get(i) + " @Spec record H#(List<X#> all) {}").replace("#", number));
      calls.append(
          "\nT_X#Satisfier.parse(null); T_H#Satisfier.parser(); T_H#Satisfier.test(null); T_X#Satisfier.expect();"
              .replace("#", number));
    }
    List<String> diagnostics = Build.of(types + "}", calls + "} }").diagnostics();

    assertThat(diagnostics)
        .hasSize(2 * TYPES.size())
        .allMatch(
            each ->
                each.matches("Calls.java:\\d+ MANDATORY_WARNING parser?\\(.* has been deprecated"));
  }

  @Test
  void theJavadocNamesTheAnnotationAndTheRemedy() {
    Build build =
        Build.of(
            IMPORTS
                + "class T { "
                + HELPERS
                + " @Spec "
                + TYPES.get(0).replace("#", "")
                + " @Spec record H(X x) {} }");
    assertThat(build.generatedSource("p.T_HSatisfier"))
        .contains(
            "@deprecated It cannot honour {@code @JsonDeserialize(using) on X.s}.",
            "{@code @ParseWith}");
  }

  @Test
  void aTypeThatHadNoParseGetsNoneAndWhoeverInsistsIsToldWhy() {
    String types =
        IMPORTS
            + "class T { "
            + HELPERS
            + " @Spec%s record X(@JsonDeserialize(using = Custom.class) String s, Locale locale) {} }";
    assertThat(Build.of(types.formatted("")).generatedSource("p.T_XSatisfier"))
        .contains(" exec(")
        .doesNotContain(" parse(", " parser(");
    assertThat(Build.of(types.formatted("(parse = true)")).diagnostics())
        .singleElement()
        .asString()
        .contains("[Satisfier:NotParseable] parse cannot honour @JsonDeserialize(using) on X.s.");
  }

  @Test
  void ourAnnotationOnWhatACreatorComputesIsAnError() {
    assertThat(
            Build.of(
                    IMPORTS
                        + "record X(@JsonValue @Trimmed String s) { @JsonCreator static X of(String s) { return new X(s); } }")
                .diagnostics())
        .singleElement()
        .asString()
        .contains("[Satisfier:Misplaced] @Trimmed or @ParseWith has no input to work on in s");
  }

  @Spec
  record Compiled(@com.fasterxml.jackson.annotation.JacksonInject String s) {}

  @Test
  void aSatisfierInAJarPassesItOn() {
    Build build =
        Build.of(
            "package dev.satisfier.blackbox.parsing; @dev.satisfier.annotation.Spec record H(JacksonNotHonouredTest.Compiled c) {}");
    assertThat(build.generatedSource("dev.satisfier.blackbox.parsing.HSatisfier"))
        .contains("It cannot honour {@code @JacksonInject on Compiled}");
  }
}
