package dev.satisfier.consumers;

import static dev.satisfier.consumers.Built.jar;
import static dev.satisfier.consumers.Built.write;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Eclipse's language server, the {@code jdtls} on the PATH, with one project that has the processor
 * and no JSpecify. It is spoken to as an editor would, and builds only when asked.
 */
final class LanguageServer implements AutoCloseable {
  private static final int CHANGED = 2;
  private static final int DELETED = 3;

  final Path project;
  private final Path errors;
  private final Process process;
  private final Map<String, JsonNode> diagnostics = new TreeMap<>();
  private boolean ready;
  private int requests;
  private int edits;

  /** Skips the calling test if there is no {@code jdtls}, or none that can start. */
  LanguageServer(Path folder) throws IOException, URISyntaxException {
    Path program = Built.programOrSkip("jdtls");
    project = Files.createDirectories(folder.resolve("shop")).toRealPath();
    errors = folder.resolve("errors.txt");
    writeProject();
    process =
        new ProcessBuilder(
                program.toString(),
                "--jvm-arg=-XX:TieredStopAtLevel=1",
                "-configuration",
                folder.resolve("configuration").toString(),
                "-data",
                folder.resolve("workspace").toString())
            .redirectError(errors.toFile())
            .start();
  }

  void start() throws IOException {
    Map<String, Object> off = Map.of("enabled", false);
    Map<String, Object> java =
        Map.of("autobuild", off, "import", Map.of("gradle", off, "maven", off));
    try {
      request(
          "initialize",
          Map.of(
              "processId", ProcessHandle.current().pid(),
              "rootUri", project.toUri().toString(),
              "capabilities", Map.of(),
              "initializationOptions", Map.of("settings", Map.of("java", java))));
    } catch (IOException e) {
      String said = Files.readString(errors);
      assumeFalse(said.contains("requires at least Java"), "jdtls needs a newer Java: " + said);
      throw new IOException("jdtls did not start: " + said, e);
    }
    send(Map.of("method", "initialized", "params", Map.of()));
    while (!ready) {
      receive();
    }
  }

  /** Reports files as changed or deleted, and builds what that affects. */
  void buildAfterChanging(Collection<Path> files) throws IOException, InterruptedException {
    // The server takes changes in the background, in order. This last one shows when it is done.
    String mark = "edit" + ++edits + "x";
    Path marker = project.resolve("src/main/java/Marker.java");
    write(marker, "class Marker { private int " + mark + "; }");
    List<Map<String, Object>> changes = new ArrayList<>();
    for (Path file : files) {
      changes.add(
          Map.of("uri", file.toUri().toString(), "type", Files.exists(file) ? CHANGED : DELETED));
    }
    changes.add(Map.of("uri", marker.toUri().toString(), "type", CHANGED));
    send(Map.of("method", "workspace/didChangeWatchedFiles", "params", Map.of("changes", changes)));
    do {
      Thread.sleep(500);
      request("java/buildWorkspace", false);
    } while (diagnostics.values().stream().noneMatch(each -> each.toString().contains(mark)));
    request("java/buildWorkspace", false);
  }

  void buildEverything() throws IOException {
    request("java/buildWorkspace", true);
  }

  /** Returns what the editor shows, such as {@code Line.java:3:9 error: ...}. */
  List<String> problems() {
    List<String> problems = new ArrayList<>();
    diagnostics.forEach(
        (uri, all) -> {
          for (JsonNode each : all) {
            problems.add(
                "%s:%d:%d %s: %s"
                    .formatted(
                        uri.substring(uri.lastIndexOf('/') + 1),
                        each.at("/range/start/line").asInt() + 1,
                        each.at("/range/start/character").asInt() + 1,
                        each.path("severity").asInt() == 1 ? "error" : "warning",
                        each.path("message").asString()));
          }
        });
    return problems;
  }

  private void writeProject() throws IOException, URISyntaxException {
    Files.createDirectories(project.resolve("src/test/java"));
    write(project.resolve("src/main/java/Marker.java"), "class Marker {}");
    write(
        project.resolve(".project"),
        """
        <projectDescription>
          <name>shop</name>
          <buildSpec><buildCommand><name>org.eclipse.jdt.core.javabuilder</name></buildCommand></buildSpec>
          <natures><nature>org.eclipse.jdt.core.javanature</nature></natures>
        </projectDescription>""");
    write(
        project.resolve(".classpath"),
        """
        <classpath>
          <classpathentry kind="src" path="src/main/java"/>
          <classpathentry kind="src" path="src/test/java"/>
          <classpathentry kind="con" path="org.eclipse.jdt.launching.JRE_CONTAINER"/>
          <classpathentry kind="lib" path="%s"/>
          <classpathentry kind="lib" path="%s"/>
          <classpathentry kind="output" path="classes"/>
        </classpath>"""
            .formatted(jar("runtime"), Built.locationOf(jakarta.validation.Valid.class)));
    write(
        project.resolve(".factorypath"),
        """
        <factorypath>
          <factorypathentry kind="EXTJAR" id="%s" enabled="true" runInBatchMode="false"/>
          <factorypathentry kind="EXTJAR" id="%s" enabled="true" runInBatchMode="false"/>
        </factorypath>"""
            .formatted(jar("processor"), jar("runtime")));
    write(
        project.resolve(".settings/org.eclipse.jdt.apt.core.prefs"),
        """
        org.eclipse.jdt.apt.aptEnabled=true
        org.eclipse.jdt.apt.genSrcDir=generated
        """);
    write(
        project.resolve(".settings/org.eclipse.jdt.core.prefs"),
        """
        org.eclipse.jdt.core.compiler.processAnnotations=enabled
        org.eclipse.jdt.core.compiler.compliance=17
        org.eclipse.jdt.core.compiler.source=17
        org.eclipse.jdt.core.compiler.codegen.targetPlatform=17
        org.eclipse.jdt.core.compiler.problem.unusedImport=ignore
        """);
  }

  private void request(String method, Object parameters) throws IOException {
    int id = ++requests;
    send(Map.of("id", id, "method", method, "params", parameters));
    JsonNode message;
    do {
      message = receive();
    } while (message.has("method") || message.path("id").asInt(0) != id);
    if (message.has("error")) {
      throw new IOException(method + " failed: " + message);
    }
  }

  private void send(Map<String, Object> message) throws IOException {
    Map<String, Object> whole = new HashMap<>(message);
    whole.put("jsonrpc", "2.0");
    byte[] body = JsonMapper.shared().writeValueAsBytes(whole);
    OutputStream out = process.getOutputStream();
    out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(US_ASCII));
    out.write(body);
    out.flush();
  }

  private JsonNode receive() throws IOException {
    InputStream in = process.getInputStream();
    StringBuilder head = new StringBuilder();
    while (head.indexOf("\r\n\r\n") < 0) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException("jdtls has ended");
      }
      head.append((char) next);
    }
    int length =
        Integer.parseInt(head.toString().replaceAll("(?s).*Content-Length: (\\d+).*", "$1"));
    JsonNode message = JsonMapper.shared().readTree(new String(in.readNBytes(length), UTF_8));
    JsonNode parameters = message.path("params");
    switch (message.path("method").asString("")) {
      case "textDocument/publishDiagnostics" ->
          diagnostics.put(parameters.path("uri").asString(), parameters.path("diagnostics"));
      case "language/status" -> ready |= parameters.path("type").asString().equals("ServiceReady");
      default -> {}
    }
    return message;
  }

  @Override
  public void close() {
    List<ProcessHandle> all = new ArrayList<>(process.descendants().toList());
    all.add(process.toHandle());
    all.forEach(ProcessHandle::destroyForcibly);
    all.forEach(each -> each.onExit().join());
  }
}
