package dev.satisfier.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelectionTest {
  @Test
  void theFeedIsMeasuredOnlyIfThereIsOne(@TempDir Path folder) throws IOException {
    Path feed = Files.writeString(folder.resolve("feed.json"), "{\"features\": [{}]}");
    assertThat(Selection.of("feed|Cold", "", "")).containsExactly("ColdStart");
    assertThat(Selection.of("feed|Cold", feed.toString(), ""))
        .containsExactly("Validation.feed", "ColdStart");
  }

  @Test
  void pickingNothingIsRefusedWithTheNames() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Selection.of("Nothing", "", ""))
        .withMessageContainingAll("-Donly=Nothing picks nothing", "CompileTime");
  }

  @Test
  void aMissingOrEmptyFeedIsRefusedByName(@TempDir Path folder) throws IOException {
    Path feed = folder.resolve("feed.json");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Selection.of(".", feed.toString(), ""))
        .withMessage("-Dfeed=" + feed + " does not exist.");
    Files.writeString(feed, "{}");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Selection.of(".", feed.toString(), ""))
        .withMessageEndingWith("it has no \"features\"");
  }

  @Test
  void theBaselineIsMeasuredOnlyIfItsFolderHasBothJars(@TempDir Path folder) throws IOException {
    assertThat(Selection.of("Baseline|Cold", "", "")).containsExactly("ColdStart");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Selection.of("Baseline", "", folder.resolve("none").toString()))
        .withMessageEndingWith("none is not a readable folder.");
    Files.createFile(folder.resolve("satisfier-runtime-0.1.0.jar"));
    Files.createFile(folder.resolve("satisfier-processor-0.1.0-sources.jar"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Selection.of("Baseline", "", folder.toString()))
        .withMessageEndingWith("needs one jar of satisfier-processor, but has 0.");
    Files.createFile(folder.resolve("satisfier-processor-0.1.0.jar"));
    assertThat(Selection.of("Baseline", "", folder.toString())).containsExactly("Baseline");
  }
}
