package dev.satisfier.processor;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Stands in for the release's processor in tests that compile records as they run. That processor
 * needs the release's runtime, so it gets a class loader of its own, while what it writes runs on
 * today's.
 */
public final class SatisfierProcessor extends AbstractProcessor {
  private final Processor released;

  public SatisfierProcessor() throws IOException, ReflectiveOperationException {
    URL[] jars = {jar("release.processor"), jar("release.runtime")};
    ClassLoader loader = new URLClassLoader(jars, ClassLoader.getPlatformClassLoader());
    released = (Processor) loader.loadClass(getClass().getName()).getConstructor().newInstance();
  }

  private static URL jar(String property) throws IOException {
    return Path.of(System.getProperty(property)).toUri().toURL();
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    released.init(environment);
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return released.getSupportedAnnotationTypes();
  }

  @Override
  public Set<String> getSupportedOptions() {
    return released.getSupportedOptions();
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return released.getSupportedSourceVersion();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return released.process(annotations, round);
  }
}
