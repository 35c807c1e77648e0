package dev.satisfier.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import tools.jackson.core.json.JsonFactory;

/** The build runs this module's tests twice: on its own Jackson, and on the oldest that works. */
class JacksonVersionTest {
  @Test
  void theTestsRunOnTheJacksonThatTheBuildAskedFor() {
    assertThat(new JsonFactory().version()).hasToString(System.getProperty("jackson.version"));
  }

  @Test
  void theManualNamesTheOldestJacksonThatIsTested() {
    assertThat(Path.of(System.getProperty("project.root"), "docs", "json.md"))
        .content(UTF_8)
        .contains("jackson-core` " + System.getProperty("oldest-jackson.version") + " or later");
  }
}
