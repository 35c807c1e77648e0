package dev.satisfier.processor.read.elements;

import dev.satisfier.processor.model.SourceSite;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** An element, and perhaps an annotation in its declaration and one of that one's attributes. */
public record ElementSite(
    Element element, @Nullable AnnotationMirror annotation, @Nullable String attribute)
    implements SourceSite {

  public ElementSite(Element element) {
    this(element, null, null);
  }

  @Override
  public SourceSite attribute(String name) {
    return Mirrors.written(annotation, name) == null
        ? this
        : new ElementSite(element, annotation, name);
  }
}
