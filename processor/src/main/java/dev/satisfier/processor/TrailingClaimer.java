package dev.satisfier.processor;

import com.google.auto.service.AutoService;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Claims Satisfier's own annotations and no others, so that {@code -Xlint:processing} does not call
 * them unclaimed. It must run after {@link SatisfierProcessor}: the service file is sorted by name.
 *
 * <p>A claim hides the annotations from every later processor, and javac does not even start those
 * once all is claimed. So it claims only if it is the last on the processor path.
 */
@AutoService(Processor.class)
public final class TrailingClaimer extends AbstractProcessor {
  /** Called by the compiler. */
  public TrailingClaimer() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("dev.satisfier.annotation.*", "dev.satisfier.support.*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations")
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return isLast();
  }

  /** The compiler finds processors in the same way, and so in the same order. */
  private static boolean isLast() {
    try {
      return ServiceLoader.load(Processor.class, TrailingClaimer.class.getClassLoader()).stream()
          .dropWhile(provider -> provider.type() != TrailingClaimer.class)
          .skip(1)
          .findAny()
          .isEmpty();
    } catch (ServiceConfigurationError | LinkageError broken) {
      // Unless all is claimed, the compiler reaches the broken processor and reports it.
      return false;
    }
  }
}
