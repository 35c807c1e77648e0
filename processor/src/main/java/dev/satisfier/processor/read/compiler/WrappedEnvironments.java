package dev.satisfier.processor.read.compiler;

import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import javax.annotation.processing.ProcessingEnvironment;
import org.jspecify.annotations.Nullable;

/**
 * Finds javac's environment inside a build tool's. Gradle hands processors a wrapper that watches
 * the files they write, and javac gives its syntax trees only to its own environment. No API leads
 * from the one to the other, so this reads the wrapper's fields.
 */
public final class WrappedEnvironments {
  private static final int MOST_LAYERS = 8;

  private WrappedEnvironments() {}

  /**
   * Returns the innermost environment that can be reached. Use it for syntax trees alone: a file
   * written through it would be unknown to the build tool.
   */
  public static ProcessingEnvironment innermost(ProcessingEnvironment environment) {
    ProcessingEnvironment found = environment;
    for (int layer = 0; layer < MOST_LAYERS; layer++) {
      ProcessingEnvironment inner =
          heldBy(Proxy.isProxyClass(found.getClass()) ? Proxy.getInvocationHandler(found) : found);
      if (inner == null) {
        break;
      }
      found = inner;
    }
    return found;
  }

  private static @Nullable ProcessingEnvironment heldBy(Object wrapper) {
    // The classes of the JDK's modules are closed, and javac's environment is one of them.
    for (Class<?> type = wrapper.getClass();
        type != null && !type.getModule().isNamed();
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        try {
          if (field.getType().isAssignableFrom(ProcessingEnvironment.class)
              && field.trySetAccessible()
              && field.get(wrapper) instanceof ProcessingEnvironment inner) {
            return inner;
          }
        } catch (IllegalAccessException e) {
          return null;
        }
      }
    }
    return null;
  }
}
