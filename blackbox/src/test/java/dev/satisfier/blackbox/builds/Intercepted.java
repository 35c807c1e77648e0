package dev.satisfier.blackbox.builds;

import dev.satisfier.processor.SatisfierProcessor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** The processor in a wrapped environment, as Gradle runs it. A listener sees each call first. */
final class Intercepted extends AbstractProcessor {
  private final Processor processor = new SatisfierProcessor();
  private final BiConsumer<String, List<Object>> listener;

  Intercepted(BiConsumer<String, List<Object>> listener) {
    this.listener = listener;
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    processor.init(wrap(ProcessingEnvironment.class, environment));
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return processor.getSupportedAnnotationTypes();
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return processor.getSupportedSourceVersion();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    processor.process(annotations, round);
    return false;
  }

  private <T> T wrap(Class<T> type, T target) {
    return type.cast(
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              listener.accept(method.getName(), arguments == null ? List.of() : List.of(arguments));
              try {
                Object result = method.invoke(target, arguments);
                if (result instanceof Filer filer) {
                  return wrap(Filer.class, filer);
                }
                return result instanceof Elements found ? wrap(Elements.class, found) : result;
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            }));
  }
}
