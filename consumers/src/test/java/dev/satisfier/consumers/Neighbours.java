package dev.satisfier.consumers;

import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Other people's processors. Each says which annotations it was given. */
public final class Neighbours {
  private Neighbours() {}

  @SupportedAnnotationTypes("*")
  public static final class WantsAll extends Neighbour {}

  @SupportedAnnotationTypes("dev.satisfier.annotation.NotBlank")
  public static final class WantsOurs extends Neighbour {}

  @SupportedAnnotationTypes("java.lang.Deprecated")
  public static final class WantsDeprecated extends Neighbour {}

  @SupportedAnnotationTypes("*")
  public static final class ClaimsAll extends Claimer {}

  @SupportedAnnotationTypes("java.lang.Deprecated")
  public static final class ClaimsDeprecated extends Claimer {}

  abstract static class Neighbour extends AbstractProcessor {
    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      for (TypeElement annotation : annotations) {
        processingEnv
            .getMessager()
            .printMessage(Diagnostic.Kind.NOTE, "saw " + annotation.getSimpleName());
      }
      return false;
    }
  }

  abstract static class Claimer extends Neighbour {
    @Override
    @SuppressWarnings("DoNotClaimAnnotations")
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      return true;
    }
  }
}
