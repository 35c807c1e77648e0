package dev.satisfier.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AheadOfTimeTest {
  @ParameterizedTest
  @ValueSource(strings = {"", Differential.PROVIDER})
  void aProcessedApplicationChecksItsRequestsAndServices(String absent) throws Exception {
    List<String> path =
        Boot.classPath(
            absent
                + Differential.REACTIVE
                + Differential.BROKERS
                + Differential.JACKSON_2_ON_BOOT_4,
            true);
    Path sources = Boot.newFolder("aot");
    Path classes = Boot.newFolder("aot");
    Path resources = Boot.newFolder("aot");
    try (Jvm processor =
        new Jvm(
            path,
            "org.springframework.boot.SpringApplicationAotProcessor",
            "apps.Ahead",
            sources.toString(),
            resources.toString(),
            classes.toString(),
            "apps",
            "ahead")) {
      assertThat(processor.exitCode()).as(processor::log).isZero();
    }
    path.addAll(List.of(classes.toString(), resources.toString()));
    Boot.compile(sources, classes, path, "-proc:none");

    try (Jvm application = new Jvm(path, "-Dspring.aot.enabled=true", "apps.Ahead")) {
      for (String endpoint : List.of("/body", "/add")) {
        assertThat(application.post(endpoint, Differential.GOOD).status()).isEqualTo(200);
        assertThat(application.post(endpoint, Differential.BREAKS_OURS).body())
            .contains("must start with");
      }
    }
  }
}
