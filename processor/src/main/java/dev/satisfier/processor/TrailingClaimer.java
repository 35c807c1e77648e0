package dev.satisfier.processor;

import com.google.auto.service.AutoService;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Claims Satisfier's own annotations and no others, so that {@code -Xlint:processing} does not call
 * them unclaimed. It must run after {@link SatisfierProcessor}: the service file is sorted by name.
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
    return true;
  }
}
