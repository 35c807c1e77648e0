package dev.satisfier.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class MetadataTest {
  @Test
  void anEditorIsOfferedEveryValueOfTheSetting() {
    JsonNode metadata =
        JsonMapper.shared()
            .readTree(Path.of("target/classes/META-INF/spring-configuration-metadata.json"));

    assertThat(metadata.findValuesAsString("name"))
        .containsOnly(Problems.SETTING, UnboundBodies.SETTING);
    assertThat(metadata.at("/hints/0/values").findValuesAsString("value"))
        .map(value -> Problems.Scope.valueOf(value.toUpperCase(Locale.ROOT)))
        .containsExactly(Problems.Scope.values());
  }
}
