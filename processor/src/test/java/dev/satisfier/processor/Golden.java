package dev.satisfier.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Files under {@code src/test/resources} that hold expected output. To rewrite them, run {@code mvn
 * -pl processor -am test -Dgolden.update} and review the diff.
 */
final class Golden {
  static final Path ROOT =
      Path.of(System.getProperty("project.root"), "processor", "src", "test", "resources");

  private Golden() {}

  static String read(String name) throws IOException {
    return Files.readString(ROOT.resolve(name)).replace("\r\n", "\n");
  }

  static void assertHolds(String name, String actual) throws IOException {
    if (System.getProperty("golden.update") != null) {
      Files.writeString(ROOT.resolve(name), actual);
    }
    assertThat(actual).as("%s (-Dgolden.update rewrites it)", name).isEqualTo(read(name));
  }
}
