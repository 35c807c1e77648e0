package dev.satisfier.blackbox.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Mismatch;
import dev.satisfier.annotation.StartsWith;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A rule's message is remembered, which must never show in what a later caller reads. */
class RepeatedMessagesTest {
  /** The two prefixes have the same hash code. */
  record Prefixes(@StartsWith("Aa") String first, @StartsWith("BB") String second) {}

  @Test
  void rulesWhoseArgumentsHashAlikeKeepTheirOwnMessages() {
    assertThat(mismatches())
        .extracting(Mismatch::message)
        .containsExactly("must start with \"Aa\"", "must start with \"BB\"");
  }

  @Test
  void eachReadingFollowsItsLocale() {
    Mismatch mismatch = mismatches().get(0);

    assertThat(mismatch.message()).isEqualTo("must start with \"Aa\"");
    assertThat(mismatch.message(Locale.GERMAN)).isEqualTo("muss mit \"Aa\" beginnen");
    assertThat(mismatch.message()).isEqualTo("must start with \"Aa\"");
  }

  @Test
  void eachReadingFollowsTheFilesOfItsApplication(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("SatisfierMessages_en.properties"), "startsWith=lacks {0}");
    Mismatch mismatch = mismatches().get(0);
    assertThat(mismatch.message()).isEqualTo("must start with \"Aa\"");

    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      Thread.currentThread().setContextClassLoader(loader);
      assertThat(mismatch.message()).isEqualTo("lacks \"Aa\"");
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }

    assertThat(mismatch.message()).isEqualTo("must start with \"Aa\"");
  }

  private static List<Mismatch> mismatches() {
    return RepeatedMessagesTest_PrefixesSatisfier.exec(new Prefixes("", "")).mismatches();
  }
}
