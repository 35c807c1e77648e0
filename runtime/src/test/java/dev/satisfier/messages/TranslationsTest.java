package dev.satisfier.messages;

import static dev.satisfier.expect.Expectations.inRange;
import static dev.satisfier.expect.Expectations.startsWith;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Mismatch;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class TranslationsTest {
  static final List<String> LANGUAGES =
      List.of("de", "fr", "es", "pt", "it", "nl", "pl", "ru", "ja", "ko", "zh");

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{[^}]*}");

  @ParameterizedTest
  @FieldSource("LANGUAGES")
  void aLanguageHasTheEnglishKeysAndPlaceholders(String language) throws IOException {
    Properties english = read("");
    Properties translated = read("_" + language);

    assertThat(translated.stringPropertyNames()).hasSameElementsAs(english.stringPropertyNames());
    for (String key : english.stringPropertyNames()) {
      assertThat(translated.getProperty(key)).as(key).isNotBlank().isNotEqualTo(english.get(key));
      assertThat(placeholders(translated.getProperty(key)))
          .as(key)
          .isEqualTo(placeholders(english.getProperty(key)));
    }
  }

  @ParameterizedTest
  @FieldSource("LANGUAGES")
  void neitherAnArgumentNorAValueIsReadAsATemplate(String language) throws IOException {
    Mismatch mismatch = startsWith("{0}{1}'$1").exec("${2*3}{required}").mismatches().get(0);

    assertThat(mismatch.message(Locale.forLanguageTag(language)))
        .isEqualTo(read("_" + language).getProperty("startsWith").replace("{0}", "\"{0}{1}'$1\""));
  }

  @Test
  void aRegionOrAScriptFallsBackToItsLanguage() {
    Mismatch mismatch = inRange(1, 5).exec(0).mismatches().get(0);

    assertThat(mismatch.message(Locale.forLanguageTag("pt-BR")))
        .isEqualTo("deve estar no intervalo [1...5]");
    assertThat(mismatch.message(Locale.forLanguageTag("zh-Hans-CN"))).isEqualTo("必须在 [1...5] 范围内");
    assertThat(mismatch.message(Locale.ROOT)).isEqualTo("must be in [1...5]");
  }

  @Test
  void aCustomTextIsKeptAsItIs() {
    for (String text : List.of("isn't {0}", "{no.such.key}", "{", "${1+1} %s")) {
      assertThat(inRange(1, 5).withMessage(text).exec(0).mismatches().get(0).message(Locale.GERMAN))
          .isEqualTo(text);
    }
  }

  private static List<String> placeholders(String text) {
    return PLACEHOLDER.matcher(text).results().map(found -> found.group()).sorted().toList();
  }

  private static Properties read(String suffix) throws IOException {
    String name = "/dev/satisfier/internal/messages" + suffix + ".properties";
    // A decoder, unlike a charset, refuses bytes that are not UTF-8.
    try (Reader text =
        new InputStreamReader(Mismatch.class.getResourceAsStream(name), UTF_8.newDecoder())) {
      Properties properties = new Properties();
      properties.load(text);
      return properties;
    }
  }
}
