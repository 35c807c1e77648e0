package dev.satisfier.consumers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A small project before and after one edit, with each file's source by its name. */
record Edit(
    String name, boolean isIncremental, Map<String, String> before, Map<String, String> after) {
  private static final String IMPORTS =
      "import dev.satisfier.annotation.*; import java.lang.annotation.*; import java.util.*;"
          + " import java.util.function.*;\n";

  /** Reads the cases of {@code edits.txt}, whose head explains the format. */
  static List<Edit> all() throws IOException {
    List<Edit> edits = new ArrayList<>();
    Path file = Built.ROOT.resolve("consumers/src/test/resources/edits.txt");
    for (String line : Files.readAllLines(file)) {
      if (line.startsWith("== ")) {
        String[] words = line.split(" ", -1);
        edits.add(
            new Edit(words[1], words[2].equals("incremental"), new HashMap<>(), new HashMap<>()));
      } else if (!line.isBlank() && !line.startsWith("#")) {
        Edit edit = edits.get(edits.size() - 1);
        String[] parts = line.replaceFirst("^[-+] ", "").split(": ", 2);
        if (!line.startsWith("+")) {
          edit.before.put(parts[0], parts[1]);
        }
        if (!line.startsWith("-")) {
          edit.after.put(parts[0], parts[1]);
        }
      }
    }
    return edits;
  }

  /** Writes the files as they are before the edit, into a package of the case's name. */
  void writeBefore(Path project) throws IOException {
    for (Map.Entry<String, String> type : before.entrySet()) {
      write(project, type.getKey(), type.getValue());
    }
  }

  /** Makes the edit, and touches no other file. Returns the files that it wrote or deleted. */
  List<Path> apply(Path project) throws IOException {
    List<Path> changed = new ArrayList<>();
    for (String type : before.keySet()) {
      if (!after.containsKey(type)) {
        Files.delete(fileOf(project, type));
        changed.add(fileOf(project, type));
      }
    }
    for (Map.Entry<String, String> type : after.entrySet()) {
      if (!type.getValue().equals(before.get(type.getKey()))) {
        write(project, type.getKey(), type.getValue());
        changed.add(fileOf(project, type.getKey()));
      }
    }
    return changed;
  }

  Edit undone() {
    return new Edit(name, isIncremental, /* before= */ after, /* after= */ before);
  }

  private Path fileOf(Path project, String type) {
    String sourceSet = type.startsWith("test/") ? "test" : "main";
    return project.resolve(
        Path.of("src", sourceSet, "java", name, type.replace("test/", "") + ".java"));
  }

  private void write(Path project, String type, String source) throws IOException {
    Built.write(fileOf(project, type), "package " + name + "; " + IMPORTS + source + "\n");
  }

  @Override
  public String toString() {
    return name;
  }
}
