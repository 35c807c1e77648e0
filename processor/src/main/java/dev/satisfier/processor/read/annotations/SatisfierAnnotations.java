package dev.satisfier.processor.read.annotations;

import dev.satisfier.annotation.ParseWith;
import dev.satisfier.annotation.Required;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.Trimmed;
import dev.satisfier.processor.model.AnnotationUse;
import dev.satisfier.processor.model.ConstraintKind;
import dev.satisfier.processor.model.SourceSite;
import dev.satisfier.processor.read.elements.AnnotationText;
import dev.satisfier.processor.read.elements.ElementSite;
import dev.satisfier.processor.read.elements.Mirrors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Knows which annotations are ours, and what a user's own annotation stands for. */
public final class SatisfierAnnotations {
  public static final String PACKAGE = Spec.class.getPackageName() + ".";

  /**
   * One of our annotations, with repeats unwrapped and users' annotations expanded.
   *
   * @param written the annotation that stands in the source, which may be a container
   * @param via the user's own annotation that it came from, if any
   */
  public record Found(
      AnnotationMirror mirror, AnnotationMirror written, @Nullable AnnotationMirror via) {
    public String name() {
      return Mirrors.nameOf(mirror);
    }

    /** Returns the annotation that the user wrote, by its name. */
    public String title() {
      return AnnotationText.title(via != null ? via : mirror);
    }

    public boolean is(Class<?> annotation) {
      return name().equals(annotation.getName());
    }
  }

  private final Elements elements;
  private final Map<String, List<AnnotationMirror>> meanings = new HashMap<>();

  public SatisfierAnnotations(Elements elements) {
    this.elements = elements;
  }

  /** Returns those of our annotations that the given ones are or stand for. */
  public List<Found> ours(List<? extends AnnotationMirror> annotations) {
    List<Found> found = new ArrayList<>();
    for (AnnotationMirror written : annotations) {
      for (AnnotationMirror single : unwrap(written)) {
        if (isOurs(single)) {
          found.add(new Found(single, written, null));
        } else {
          meaningOf(single).forEach(meant -> found.add(new Found(meant, written, single)));
        }
      }
    }
    return found;
  }

  /** Returns whether an annotation type is one of ours, or stands for one. */
  public boolean meansOurs(TypeElement annotation) {
    return Mirrors.nameOf(annotation).startsWith(PACKAGE)
        || ours(annotation.getAnnotationMirrors()).stream()
            .anyMatch(found -> found.name().startsWith(PACKAGE) && composes(found.name()));
  }

  /** Returns our annotations on a type and on every type inside it. */
  public List<Found> oursWithin(TypeMirror type) {
    return Mirrors.allOf(type).flatMap(part -> ours(part.getAnnotationMirrors()).stream()).toList();
  }

  public static boolean hasNullable(List<? extends AnnotationMirror> annotations) {
    return annotations.stream()
        .anyMatch(
            annotation ->
                annotation
                    .getAnnotationType()
                    .asElement()
                    .getSimpleName()
                    .contentEquals("Nullable"));
  }

  /** Returns whether a class that the annotation names is not there yet. */
  public static boolean isUnresolved(AnnotationMirror annotation) {
    return annotation.getAnnotationType().getKind() == TypeKind.ERROR
        || annotation.getElementValues().entrySet().stream()
            .anyMatch(
                entry -> isUnresolved(entry.getKey().getReturnType(), entry.getValue().getValue()));
  }

  /** Compilers put the text "<error>", or a value of another type, where they found nothing. */
  private static boolean isUnresolved(TypeMirror wanted, @Nullable Object value) {
    if (value instanceof List<?> items && wanted.getKind() == TypeKind.ARRAY) {
      TypeMirror item = ((ArrayType) wanted).getComponentType();
      return items.stream()
          .anyMatch(next -> isUnresolved(item, ((AnnotationValue) next).getValue()));
    } else if (value instanceof TypeMirror type) {
      return type.getKind() == TypeKind.ERROR;
    }
    return value == null
        || (value instanceof String text
            && (text.equals("<error>") || !Mirrors.textOf(wanted).startsWith("String")));
  }

  /** Returns whether an attribute without a default was left out, which the compiler reports. */
  public boolean isIncomplete(AnnotationMirror annotation) {
    return elements.getElementValuesWithDefaults(annotation).size()
        < ElementFilter.methodsIn(annotation.getAnnotationType().asElement().getEnclosedElements())
            .size();
  }

  /** Returns the annotation as data. {@code classes} describes each class that it names. */
  public AnnotationUse use(Found found, Element at, Function<TypeMirror, Object> classes) {
    Map<String, Object> values = new HashMap<>();
    elements
        .getElementValuesWithDefaults(found.mirror())
        .forEach(
            (method, value) ->
                values.put(method.getSimpleName().toString(), data(value.getValue(), classes)));
    AnnotationMirror via = found.via();
    if (via != null) {
      // A user's annotation with a message of its own words all that it stands for.
      elements
          .getElementValuesWithDefaults(via)
          .forEach(
              (method, value) -> {
                if (method.getSimpleName().contentEquals("message")
                    && value.getValue() instanceof String text
                    && !text.isEmpty()) {
                  values.put("message", text);
                }
              });
    }
    return new AnnotationUse(
        found.name(),
        Map.copyOf(values),
        AnnotationText.source(found.mirror()),
        via == null ? null : AnnotationText.title(via),
        site(found, at));
  }

  public AnnotationUse use(Found found, Element at) {
    return use(found, at, Mirrors::textOf);
  }

  public static SourceSite site(Found found, Element at) {
    return new ElementSite(at, found.via() != null ? found.via() : found.mirror(), null);
  }

  /** Returns a text that is equal for annotations that say the same. */
  public static String identity(Found found) {
    AnnotationMirror via = found.via();
    return found.name()
        + AnnotationText.values(found.mirror(), true)
        + (via == null ? "" : Mirrors.nameOf(via) + AnnotationText.values(via, true));
  }

  private static Object data(Object value, Function<TypeMirror, Object> classes) {
    if (value instanceof List<?> items) {
      return items.stream()
          .map(item -> data(((AnnotationValue) item).getValue(), classes))
          .toList();
    } else if (value instanceof TypeMirror type) {
      return classes.apply(type);
    }
    return value instanceof VariableElement constant ? constant.getSimpleName().toString() : value;
  }

  private static boolean isOurs(AnnotationMirror annotation) {
    return Mirrors.nameOf(annotation).startsWith(PACKAGE);
  }

  /** Returns the repeats inside a container, or the annotation itself. */
  private static List<AnnotationMirror> unwrap(AnnotationMirror annotation) {
    List<AnnotationMirror> repeats =
        Mirrors.items(annotation, "value").stream()
            .filter(AnnotationMirror.class::isInstance)
            .map(AnnotationMirror.class::cast)
            .toList();
    boolean emptyContainer = isOurs(annotation) && Mirrors.nameOf(annotation).endsWith(".All");
    if (isOurs(annotation)) {
      return repeats.isEmpty() && !emptyContainer ? List.of(annotation) : repeats;
    }
    // A user's annotation may hold others and stand for constraints as well.
    return Stream.concat(Stream.of(annotation), repeats.stream()).toList();
  }

  private List<AnnotationMirror> meaningOf(AnnotationMirror annotation) {
    return meanings.computeIfAbsent(
        Mirrors.nameOf(annotation),
        name -> {
          List<AnnotationMirror> meaning = new ArrayList<>();
          expand(annotation, new HashSet<>(), meaning);
          return meaning;
        });
  }

  private static void expand(
      AnnotationMirror annotation, Set<String> seen, List<AnnotationMirror> meaning) {
    TypeElement type = Mirrors.elementOf(annotation.getAnnotationType());
    if (Mirrors.isJdk(type) || !seen.add(Mirrors.nameOf(type))) {
      return;
    }
    for (AnnotationMirror meta : type.getAnnotationMirrors()) {
      for (AnnotationMirror single : unwrap(meta)) {
        if (!isOurs(single)) {
          expand(single, seen, meaning);
        } else if (composes(Mirrors.nameOf(single))) {
          meaning.add(single);
        }
      }
    }
  }

  /** Returns whether one of ours means something on a user's annotation. */
  public static boolean composes(String name) {
    return isRule(name)
        || name.equals(Sensitive.class.getName())
        || name.equals(Trimmed.class.getName())
        || name.equals(ParseWith.class.getName());
  }

  /** Returns whether one of ours is a constraint or {@code @Required}. */
  public static boolean isRule(String name) {
    return (name.startsWith(PACKAGE) && ConstraintKind.of(name) != null)
        || name.equals(Required.class.getName());
  }
}
