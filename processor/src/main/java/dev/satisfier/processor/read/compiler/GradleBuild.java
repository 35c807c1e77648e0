package dev.satisfier.processor.read.compiler;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** A compilation that Gradle runs, and may later repeat in part. */
public final class GradleBuild {
  /** Gradle names this file when {@code --info} asks why it compiles everything. */
  private static final String REASONS = "satisfier-needs-full-recompilation.txt";

  private static final String WATCHER = "Satisfier_Dependencies";
  private static final int JAVA_17 = 61;
  private static final int CONSTANT_UTF8 = 1;
  private static final int CONSTANT_CLASS = 7;
  private static final int FINAL_AND_SYNTHETIC = 0x1010;

  private final ProcessingEnvironment environment;
  private final Map<String, Boolean> compiledHere = new HashMap<>();

  private GradleBuild(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** Returns null unless the environment is the one that Gradle gives to incremental processors. */
  public static @Nullable GradleBuild of(ProcessingEnvironment environment) {
    return environment.getClass().getName().startsWith("org.gradle.")
        ? new GradleBuild(environment)
        : null;
  }

  /**
   * Returns whether an earlier run left the class file of a top-level type in this run's output.
   */
  public boolean hasCompiled(String type) {
    return compiledHere.computeIfAbsent(type, this::hasClassFile);
  }

  private boolean hasClassFile(String type) {
    String file = type.replace('.', '/') + ".class";
    try {
      return environment
              .getFiler()
              .getResource(StandardLocation.CLASS_OUTPUT, "", file)
              .getLastModified()
          != 0;
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  /**
   * Makes Gradle notice changes to classes of other modules, given by their binary names. It
   * watches only those that a class file here mentions, so this writes an empty class that mentions
   * them. Source code could not name those that are not public.
   */
  public void watch(String inPackage, Collection<String> types) throws IOException {
    String name = (inPackage.isEmpty() ? "" : inPackage + ".") + WATCHER;
    List<String> classes = new ArrayList<>(List.of(name, Object.class.getName()));
    classes.addAll(types);
    try (DataOutputStream out =
        new DataOutputStream(
            create(StandardLocation.CLASS_OUTPUT, inPackage, WATCHER + ".class"))) {
      out.writeInt(0xCAFEBABE);
      out.writeInt(JAVA_17);
      // Each class is two constants, its name and itself. They are numbered from 1.
      out.writeShort(1 + 2 * classes.size());
      for (int i = 0; i < classes.size(); i++) {
        out.writeByte(CONSTANT_UTF8);
        out.writeUTF(classes.get(i).replace('.', '/'));
        out.writeByte(CONSTANT_CLASS);
        out.writeShort(1 + 2 * i);
      }
      out.writeShort(FINAL_AND_SYNTHETIC);
      // The class and its superclass, and then no interfaces, fields, methods or attributes.
      out.writeShort(2);
      out.writeShort(4);
      out.writeLong(0);
    }
  }

  /**
   * Makes Gradle compile the whole source set after the next change. It does so when an isolating
   * processor has written a file without an originating element, since it cannot tell when that
   * file is out of date.
   */
  public void requireFullRecompilation(Collection<String> reasons) throws IOException {
    String text =
        "Gradle compiles this whole source set after each change, because it would miss changes to"
            + " these rules:\n\n"
            + String.join("\n", reasons)
            + "\n";
    try (OutputStream out = create(StandardLocation.SOURCE_OUTPUT, "", REASONS)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  private OutputStream create(StandardLocation location, String inPackage, String file)
      throws IOException {
    return environment.getFiler().createResource(location, inPackage, file).openOutputStream();
  }
}
