package dev.satisfier.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The shop in a JVM of its own, where jars can be left out and the whole log can be read. */
final class Fork implements AutoCloseable {
  static final String HIBERNATE = "hibernate-validator|spring-boot(-starter)?-validation";
  private static final String UNUSED =
      "spring-(webflux|messaging|jms|kafka|rabbit|amqp|boot-webflux|boot-jackson2)|";
  private static final Pattern PORT = Pattern.compile("Shop port: (\\d+)\\R");

  private final HttpClient client =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();
  private final Path log;
  private final Process process;
  private int port;

  Fork(Path folder, String withoutJars, String main, String... arguments) throws IOException {
    Pattern unwanted = Pattern.compile(UNUSED + withoutJars);
    String classPath =
        classPath()
            .filter(entry -> !unwanted.matcher(new File(entry).getName()).lookingAt())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Duser.language=en",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                classPath,
                main));
    command.addAll(List.of(arguments));
    log = Files.createTempFile(folder, "shop", ".log");
    process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /**
   * Returns the tests' class path, with the jars of another Spring Boot if .ci/spring names one.
   */
  private static Stream<String> classPath() throws IOException {
    Stream<String> own = entriesOf(System.getProperty("java.class.path"));
    String otherBoot = System.getProperty("boot.classpath");
    return otherBoot == null
        ? own
        : Stream.concat(
            own.filter(entry -> !entry.endsWith(".jar") || entry.contains("satisfier-runtime")),
            entriesOf(Files.readString(Path.of(otherBoot))));
  }

  private static Stream<String> entriesOf(String classPath) {
    return Arrays.stream(classPath.strip().split(File.pathSeparator, -1));
  }

  record Reply(int status, String type, String body) {
    JsonNode json() {
      return JsonMapper.shared().readTree(body);
    }

    /** Returns each fault of a problem body as its place and its code. */
    List<String> faults() {
      return entries().map(fault -> placeOf(fault) + " " + fault.get("code").asString()).toList();
    }

    List<String> details() {
      return entries().map(fault -> fault.get("detail").asString()).toList();
    }

    private Stream<JsonNode> entries() {
      assertThat(status).as(body).isEqualTo(400);
      assertThat(type).as(body).startsWith("application/problem+json");
      return json().required("errors").valueStream();
    }

    private static String placeOf(JsonNode fault) {
      return fault.has("pointer")
          ? fault.get("pointer").asString()
          : "?" + fault.get("parameter").asString();
    }
  }

  Reply get(String path) throws Exception {
    return send(path, HttpRequest.newBuilder());
  }

  /** Posts JSON that is written with single quotes. */
  Reply post(String path, String json, String... headers) throws Exception {
    HttpRequest.Builder request =
        HttpRequest.newBuilder()
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')));
    return send(path, headers.length == 0 ? request : request.headers(headers));
  }

  Reply submit(String path, String form) throws Exception {
    return send(
        path,
        HttpRequest.newBuilder()
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(form)));
  }

  String log() throws IOException {
    return new String(Files.readAllBytes(log), java.nio.charset.StandardCharsets.UTF_8);
  }

  int exitCode() throws Exception {
    process.getOutputStream().close();
    assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("has ended").isTrue();
    return process.exitValue();
  }

  int port() throws Exception {
    for (int tries = 0; port == 0; tries++) {
      Matcher started = PORT.matcher(log());
      if (started.find()) {
        port = Integer.parseInt(started.group(1));
      } else if (process.waitFor(100, TimeUnit.MILLISECONDS) || tries > 1800) {
        throw new AssertionError("The shop did not start:\n" + log());
      }
    }
    return port;
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private Reply send(String path, HttpRequest.Builder request) throws Exception {
    HttpResponse<String> response =
        client.send(
            request.uri(URI.create("http://127.0.0.1:" + port() + path)).build(),
            HttpResponse.BodyHandlers.ofString());
    return new Reply(
        response.statusCode(),
        response.headers().firstValue("Content-Type").orElse(""),
        response.body());
  }
}
