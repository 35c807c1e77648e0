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
    assertThat(Selection.of("feed|Cold", "")).containsExactly("ColdStart");
    assertThat(Selection.of("feed|Cold", feed.toString()))
        .containsExactly("Validation.feed", "ColdStart");
  }

  @Test
  void pickingNothingIsRefusedWithTheNames() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Selection.of("Nothing", ""))
        .withMessageContainingAll("-Donly=Nothing picks nothing", "CompileTime");
  }

  @Test
  void aMissingOrEmptyFeedIsRefusedByName(@TempDir Path folder) throws IOException {
    Path feed = folder.resolve("feed.json");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Selection.of(".", feed.toString()))
        .withMessage("-Dfeed=" + feed + " does not exist.");
    Files.writeString(feed, "{}");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Selection.of(".", feed.toString()))
        .withMessageEndingWith("it has no \"features\"");
  }
}
