package dev.satisfier.processor.read.compiler;

import dev.satisfier.processor.read.elements.Mirrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;

/** Searches a type's source or class file, for what elements do not show. */
public final class TypeContents {
  private static final Pattern DESCRIPTOR = Pattern.compile("\\x00(?s:.)L((?!java/)[\\w/$]+);");

  private final Filer filer;
  private final Elements elements;
  private final SourceText source;
  private final Map<TypeElement, String> known = new HashMap<>();
  private final Map<String, Boolean> mayBeRule = new HashMap<>();

  public TypeContents(ProcessingEnvironment environment, SourceText source) {
    this.filer = environment.getFiler();
    this.elements = environment.getElementUtils();
    this.source = source;
  }

  /**
   * Returns whether a type names something that starts with a qualified name. If it cannot be read,
   * it does not.
   */
  public boolean mentions(TypeElement type, String name) {
    String contents = known.computeIfAbsent(type, this::read);
    return contents.contains(name) || contents.contains(name.replace('.', '/'));
  }

  /**
   * Returns whether the type of this name may be a constraint or stand for some, without loading
   * it.
   */
  public boolean mayBeRule(String name) {
    return mayBeRule.computeIfAbsent(
        name,
        unused -> {
          int dot = name.lastIndexOf('.');
          String bytes = classFile(name.substring(0, Math.max(dot, 0)), name.substring(dot + 1));
          return bytes.isEmpty()
              || bytes.contains("jakarta/validation/")
              || bytes.contains("javax/validation/")
              || bytes.contains("dev/satisfier/annotation/");
        });
  }

  /**
   * Returns the types that a class file names on their own, as it does its annotations, and that
   * may be rules.
   */
  public Stream<TypeElement> possibleRulesIn(TypeElement type) {
    return DESCRIPTOR
        .matcher(known.computeIfAbsent(type, this::read))
        .results()
        .map(found -> found.group(1).replace('/', '.').replace('$', '.'))
        .filter(this::mayBeRule)
        .flatMap(
            name ->
                Stream.ofNullable(EclipseInternals.lookUp(() -> elements.getTypeElement(name))));
  }

  private String read(TypeElement type) {
    String text = source.fileOf(type);
    if (text != null) {
      return text;
    }
    String inPackage = Mirrors.packageName(type);
    String name =
        elements
            .getBinaryName(type)
            .toString()
            .substring(inPackage.isEmpty() ? 0 : inPackage.length() + 1);
    return classFile(inPackage, name);
  }

  private String classFile(String inPackage, String name) {
    try (InputStream bytes =
        filer
            .getResource(StandardLocation.CLASS_PATH, inPackage, name + ".class")
            .openInputStream()) {
      return new String(bytes.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException | RuntimeException e) {
      // It is on the module path, or the compiler gives out no class files.
      return "";
    }
  }
}
