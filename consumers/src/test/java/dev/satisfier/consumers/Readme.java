package dev.satisfier.consumers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The README's Maven and Gradle set-ups, its first example, and what that is said to print. */
public record Readme(String setUp, String gradleSetUp, String example, String output) {
  private static final Pattern DECLARATION = Pattern.compile("import |@|(public )?record ");

  /** Takes the README, and the folder in which to make a project of it. */
  public static void main(String[] args) throws IOException {
    Readme readme = read(Path.of(args[0]));
    Path project = Path.of(args[1]);
    Path sources = Files.createDirectories(project.resolve("src/main/java"));
    Files.writeString(project.resolve("pom.xml"), readme.pom());
    Files.writeString(sources.resolve("Main.java"), readme.program());
  }

  static Readme read(Path file) throws IOException {
    String text = Files.readString(file).replace("\r\n", "\n");
    return new Readme(
        first("xml", text), first("kotlin", text), first("java", text), first("text", text));
  }

  private static String first(String language, String text) {
    Matcher block = Pattern.compile("(?ms)^```" + language + "\n(.*?)^```").matcher(text);
    if (!block.find()) {
      throw new IllegalArgumentException("The README has no " + language + " block.");
    }
    return block.group(1);
  }

  private String pom() {
    return """
        <project xmlns="http://maven.apache.org/POM/4.0.0">
        <modelVersion>4.0.0</modelVersion>
        <groupId>example</groupId>
        <artifactId>readme</artifactId>
        <version>1</version>
        """
        + setUp
        + "</project>\n";
  }

  /** Paragraphs that declare something stay at the top level, and the rest become main. */
  String program() {
    StringBuilder declarations = new StringBuilder();
    StringBuilder statements = new StringBuilder();
    for (String paragraph : example.split("\n\n", -1)) {
      (DECLARATION.matcher(paragraph).lookingAt() ? declarations : statements)
          .append(paragraph)
          .append('\n');
    }
    return declarations
        + "class Main {\npublic static void main(String[] args) {\n"
        + statements
        + "}\n}\n";
  }
}
