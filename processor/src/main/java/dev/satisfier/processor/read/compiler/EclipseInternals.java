package dev.satisfier.processor.read.compiler;

import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * What Eclipse's compiler does not offer through the standard API. Its classes are reached by
 * reflection, since the processor does not depend on them.
 */
public final class EclipseInternals {
  private static final String COMPILER = "org.eclipse.jdt.internal.compiler.";
  private static final String IDE = "org.eclipse.jdt.internal.apt.pluggable.";

  private EclipseInternals() {}

  /** Returns whether an element is one of Eclipse's. */
  public static boolean owns(Element element) {
    return element.getClass().getName().startsWith(COMPILER);
  }

  /**
   * Looks a type up by name, and returns null if there is none. If a class file has mentioned the
   * name, as the runtime's do with JSpecify's annotations, Eclipse throws instead.
   */
  public static @Nullable TypeElement lookUp(Supplier<@Nullable TypeElement> lookUp) {
    try {
      return lookUp.get();
    } catch (RuntimeException e) {
      if (e.getClass().getName().equals(COMPILER + "problem.AbortCompilation")) {
        return null;
      }
      throw e;
    }
  }

  /**
   * Prints a message at a record, or at one of its components, and returns whether that worked.
   *
   * <p>Eclipse's messager knows no place for either, and the IDE only logs a message that has no
   * place. So {@code print} is given the record disguised as a class, whose place is for the moment
   * that of the component.
   */
  public static boolean printAtRecord(
      TypeElement record, @Nullable String component, Consumer<Element> print) {
    try {
      Object binding = field(record, "_binding");
      Object declaration = field(field(binding, "scope"), "referenceContext");
      Object factory = call(field(record, "_env"), "getFactory");
      Class<?> bindings =
          Class.forName(COMPILER + "lookup.Binding", false, binding.getClass().getClassLoader());
      Method newElement = factory.getClass().getMethod("newElement", bindings, ElementKind.class);
      Element disguised = (Element) newElement.invoke(factory, binding, ElementKind.CLASS);
      Span own = Span.of(declaration);
      Span wanted = own;
      if (component != null) {
        for (Object each : (Object[]) field(declaration, "recordComponents")) {
          if (component.equals(new String((char[]) field(each, "name")))) {
            wanted = Span.of(each);
          }
        }
      }
      try {
        wanted.giveTo(declaration);
        print.accept(disguised);
      } finally {
        own.giveTo(declaration);
      }
      return true;
    } catch (ReflectiveOperationException | ClassCastException e) {
      // The record is in a class file, or this version of Eclipse is built differently.
      return false;
    }
  }

  /**
   * Has the IDE compile the file of {@code type} again when one of the named types appears, changes
   * or goes. By itself it does so only for the names that are written in the file, and a satisfier
   * is written again only with its file.
   */
  public static void addDependencies(TypeElement type, Collection<String> qualifiedNames) {
    try {
      Object file = call(field(field(type, "_binding"), "scope"), "compilationUnitScope");
      Method record = file.getClass().getDeclaredMethod("recordQualifiedReference", char[][].class);
      record.setAccessible(true);
      for (String name : qualifiedNames) {
        String[] parts = name.split("\\.", -1);
        char[][] compound = new char[parts.length][];
        for (int i = 0; i < parts.length; i++) {
          compound[i] = parts[i].toCharArray();
        }
        record.invoke(file, (Object) compound);
      }
    } catch (ReflectiveOperationException | InaccessibleObjectException e) {
      // This version of Eclipse is built differently. The next full build is right all the same.
    }
  }

  /**
   * Returns a source file that was created earlier in this build, to be written again, or null if
   * that cannot be done. The IDE compiles a file again when it finds that something which the file
   * depends on has changed, but its filer gives out each file only once in a build.
   */
  public static @Nullable JavaFileObject reopen(
      ProcessingEnvironment environment, String name, Element origin) {
    try {
      Class<?> type = environment.getClass();
      Object parent =
          type.getMethod("getEnclosingIFile", Element.class).invoke(environment, origin);
      ClassLoader loader = type.getClassLoader();
      return Class.forName(IDE + "core.filer.IdeOutputJavaFileObject", false, loader)
          .asSubclass(JavaFileObject.class)
          .getConstructor(
              Class.forName(IDE + "core.dispatch.IdeProcessingEnvImpl", false, loader),
              CharSequence.class,
              Collection.class)
          .newInstance(environment, name, parent == null ? Set.of() : Set.of(parent));
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }

  /** Returns whether a type comes from a jar, and not from a project of the workspace. */
  public static boolean isInJar(TypeElement type) {
    try {
      // The name is the jar's, a bar, and the entry's.
      return new String((char[]) call(field(type, "_binding"), "getFileName")).contains("|");
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  /** Returns whether the compiler runs inside the IDE or the language server. */
  public static boolean isInIde(ProcessingEnvironment environment) {
    return environment.getClass().getName().startsWith(IDE);
  }

  /** The offsets of a name in its file. */
  private record Span(Object start, Object end) {
    static Span of(Object node) throws ReflectiveOperationException {
      return new Span(field(node, "sourceStart"), field(node, "sourceEnd"));
    }

    void giveTo(Object node) throws ReflectiveOperationException {
      node.getClass().getField("sourceStart").set(node, start);
      node.getClass().getField("sourceEnd").set(node, end);
    }
  }

  /**
   * Returns a method's statements, or null. Eclipse's compiler has not parsed them yet, so they are
   * cut from the file, unless Lombok has made them.
   */
  static @Nullable String bodyOf(ExecutableElement method) {
    try {
      Object declaration = owns(method) ? call(field(method, "_binding"), "sourceMethod") : null;
      if (declaration == null) {
        return null;
      } else if (declaration.getClass().getField("statements").get(declaration)
          instanceof Object[] statements) {
        return Stream.of(statements).map(Object::toString).collect(Collectors.joining());
      }
      return contentsAround(declaration)
          .substring(
              (int) field(declaration, "bodyStart"), (int) field(declaration, "bodyEnd") + 1);
    } catch (ReflectiveOperationException | RuntimeException e) {
      return null;
    }
  }

  /** Returns the source file of a type, or null. */
  static @Nullable String fileOf(TypeElement type) {
    try {
      return owns(type)
          ? contentsAround(field(field(field(type, "_binding"), "scope"), "referenceContext"))
          : null;
    } catch (ReflectiveOperationException | RuntimeException e) {
      return null;
    }
  }

  private static String contentsAround(Object declaration) throws ReflectiveOperationException {
    Object unit = field(field(declaration, "compilationResult"), "compilationUnit");
    Method contents = unit.getClass().getMethod("getContents");
    contents.setAccessible(true);
    return new String((char[]) contents.invoke(unit));
  }

  private static Object field(Object owner, String name) throws ReflectiveOperationException {
    Object value = owner.getClass().getField(name).get(owner);
    if (value == null) {
      throw new NoSuchFieldException(name);
    }
    return value;
  }

  /** Calls a method without parameters. */
  private static Object call(Object owner, String name) throws ReflectiveOperationException {
    return owner.getClass().getMethod(name).invoke(owner);
  }
}
