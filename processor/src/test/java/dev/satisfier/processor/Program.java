package dev.satisfier.processor;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.util.function.Supplier;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Runs what a compilation wrote. */
final class Program extends ClassLoader {
  private final Compilation compilation;

  private Program(Compilation compilation) {
    super(Program.class.getClassLoader());
    this.compilation = compilation;
  }

  /** Returns what the snippet's {@code class Main implements Supplier} supplies. */
  static Object resultOf(Compilation compilation) throws ReflectiveOperationException {
    Constructor<?> main = new Program(compilation).loadClass("demo.Main").getDeclaredConstructor();
    main.setAccessible(true);
    return ((Supplier<?>) main.newInstance()).get();
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    JavaFileObject file =
        compilation
            .generatedFile(StandardLocation.CLASS_OUTPUT, name.replace('.', '/') + ".class")
            .orElseThrow(() -> new ClassNotFoundException(name));
    try (InputStream in = file.openInputStream()) {
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
