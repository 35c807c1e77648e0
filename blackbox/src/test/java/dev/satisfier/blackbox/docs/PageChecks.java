package dev.satisfier.blackbox.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;

/** Makes a test of each example of a page. Every failure starts with the page and line. */
final class PageChecks implements AutoCloseable {
  private final Path root;
  private final Path scratch;
  private final Javac javac;
  private final List<PagePackage> packages = new ArrayList<>();

  PageChecks(Path root, Path scratch, Javac javac) {
    this.root = root;
    this.scratch = scratch;
    this.javac = javac;
  }

  List<DynamicTest> testsOf(String page) throws IOException {
    List<Example> examples;
    try {
      examples = Markdown.examples(page, Files.readString(root.resolve(page)));
    } catch (AssertionError malformed) {
      return List.of(failing(page + " is well formed", malformed));
    }
    List<DynamicTest> tests = new ArrayList<>();
    List<Example> runnable = new ArrayList<>();
    for (Example example : examples) {
      if (example instanceof Example.Diagnosed diagnosed) {
        tests.add(test(page, example, () -> checkDiagnosed(page, diagnosed)));
      } else if (example instanceof Example.Excerpt excerpt) {
        tests.add(test(page, example, () -> checkExcerpt(page, excerpt)));
      } else {
        runnable.add(example);
      }
    }
    if (!runnable.isEmpty()) {
      PagePackage compiled = compile(page, runnable);
      String errors = compiled.report(Diagnostic.Kind.ERROR);
      if (errors.isEmpty()) {
        runnable.forEach(each -> tests.add(test(page, each, () -> checkRun(page, compiled, each))));
      } else {
        tests.add(failing(page + " compiles", new AssertionError(errors)));
      }
    }
    return tests;
  }

  private static void checkRun(String page, PagePackage compiled, Example example)
      throws ReflectiveOperationException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream original = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      if (Boolean.FALSE.equals(compiled.run(example))) {
        throw fault(page, example, "is false: " + example.code().text());
      }
    } finally {
      System.setOut(original);
    }
    if (example instanceof Example.Program program && program.output().isPresent()) {
      String expected = program.output().get();
      String actual = printed.toString(UTF_8);
      if (!actual.lines().toList().equals(expected.lines().toList())) {
        throw fault(page, example, "printed\n" + actual + "\nbut the page shows\n" + expected);
      }
    }
  }

  private void checkDiagnosed(String page, Example.Diagnosed example) throws IOException {
    PagePackage compiled = compile(page, List.of(example));
    String tag = "[Satisfier:" + example.tag() + "]";
    String report = compiled.report(example.kind());
    String errors = compiled.report(Diagnostic.Kind.ERROR);
    boolean stopped = example.kind() != Diagnostic.Kind.ERROR && !errors.isEmpty();
    if (stopped || !report.contains(tag)) {
      String said = (errors + "\n" + compiled.report(Diagnostic.Kind.WARNING)).strip();
      throw fault(
          page,
          example,
          "should raise the "
              + example.kind()
              + " "
              + tag
              + ", but got\n"
              + (said.isEmpty() ? "nothing" : said));
    }
    if (example.message().isPresent() && !words(report).contains(words(example.message().get()))) {
      throw fault(
          page, example, "raised\n" + report + "\nbut the page shows\n" + example.message().get());
    }
  }

  /** A message without its place, which is the reader's own, and however it was wrapped. */
  private static String words(String message) {
    return message.replaceAll("(?m)^\\S+:\\d+: ", "").replaceAll("\\s+", " ").strip();
  }

  private void checkExcerpt(String page, Example.Excerpt excerpt) throws IOException {
    Path file = root.resolve(excerpt.file());
    if (!Files.isRegularFile(file)) {
      throw fault(page, excerpt, "there is no file " + excerpt.file());
    }
    List<String> whole = Files.readString(file).lines().map(String::strip).toList();
    List<String> part = excerpt.code().text().lines().map(String::strip).toList();
    if (Collections.indexOfSubList(whole, part) < 0) {
      throw fault(page, excerpt, "is not an excerpt of " + excerpt.file());
    }
  }

  private PagePackage compile(String page, List<Example> examples) throws IOException {
    PagePackage compiled = new PagePackage(page, examples, javac, scratch);
    packages.add(compiled);
    return compiled;
  }

  private static DynamicTest test(String page, Example example, Executable check) {
    return dynamicTest(page + ":" + example.code().line(), check);
  }

  private static DynamicTest failing(String name, AssertionError failure) {
    return dynamicTest(
        name,
        () -> {
          throw failure;
        });
  }

  private static AssertionError fault(String page, Example example, String problem) {
    return new AssertionError(page + ":" + example.code().line() + ": " + problem);
  }

  @Override
  public void close() throws IOException {
    for (PagePackage compiled : packages) {
      compiled.close();
    }
  }
}
