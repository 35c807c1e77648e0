package dev.satisfier.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.json.JsonMapper;

/** A JVM in which an application listens on a loopback port. */
final class Jvm implements AutoCloseable {
  private static final Pattern OUTCOME = Pattern.compile("Host: (\\S+)\\R");
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();

  private final Path log;
  private final Process process;
  private int logStart;

  Jvm(List<String> classPath, String... arguments) throws IOException {
    Path folder = Boot.newFolder("jvm");
    log = folder.resolve("log");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Duser.language=en"));
    command.addAll(
        List.of("-Djava.io.tmpdir=" + folder, "-cp", String.join(File.pathSeparator, classPath)));
    command.addAll(List.of(arguments));
    process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  record Reply(int status, String type, String body) {
    /** Returns each fault of a problem body as its place and its code. */
    List<String> faults() {
      assertThat(type).as(toString()).startsWith("application/problem+json");
      return JsonMapper.shared()
          .readTree(body)
          .required("errors")
          .valueStream()
          .map(
              fault ->
                  fault.path("pointer").asString("?" + fault.path("parameter").asString(""))
                      + " "
                      + fault.get("code").asString())
          .toList();
    }
  }

  /** Has {@code apps.Host} end the last application and start this one. */
  void start(String application) throws IOException {
    logStart = Boot.read(log).length();
    process.getOutputStream().write((application + "\n").getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
  }

  /** Waits for the application's port, for a slice's result or for "failed". */
  String outcome() throws InterruptedException {
    for (int tries = 0; ; tries++) {
      Matcher outcome = OUTCOME.matcher(log());
      if (outcome.find()) {
        return outcome.group(1);
      }
      if (process.waitFor(50, TimeUnit.MILLISECONDS) || tries > 3600) {
        throw new AssertionError("No application started:\n" + log());
      }
    }
  }

  int exitCode() throws InterruptedException {
    assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("has ended").isTrue();
    return process.exitValue();
  }

  /** Returns what the present application has logged. */
  String log() {
    return Boot.read(log).substring(logStart);
  }

  /**
   * Posts JSON that is written with single quotes, or else a form. Headers may replace the type.
   */
  Reply post(String path, String body, String... headers) throws Exception {
    assertThat(outcome()).as(this::log).isNotEqualTo("failed");
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + outcome() + path))
            .header(
                "Content-Type",
                body.matches("(?s)[{\\[].*")
                    ? "application/json"
                    : "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')));
    for (int i = 0; i < headers.length; i += 2) {
      request.setHeader(headers[i], headers[i + 1]);
    }
    HttpResponse<String> response =
        CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    return new Reply(
        response.statusCode(),
        response.headers().firstValue("Content-Type").orElse(""),
        response.body());
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
