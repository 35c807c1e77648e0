package dev.satisfier.processor.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import org.jspecify.annotations.Nullable;

/** The annotations that are meant for one place in a type. */
record Marks(List<Annotations.Found> found, boolean nullable) {
  static final Marks NONE = new Marks(List.of(), false);

  static Marks of(List<? extends AnnotationMirror> written, Annotations annotations) {
    return new Marks(annotations.ours(written), Annotations.hasNullable(written));
  }

  /** The compiler copies one annotation to several places, and it counts once. */
  Marks plus(Marks other) {
    Map<String, Annotations.Found> distinct = new LinkedHashMap<>();
    Stream.concat(found.stream(), other.found.stream())
        .forEach(next -> distinct.putIfAbsent(Annotations.identity(next), next));
    return new Marks(List.copyOf(distinct.values()), nullable || other.nullable);
  }

  Marks only(Predicate<Annotations.Found> wanted) {
    return new Marks(found.stream().filter(wanted).toList(), nullable);
  }

  Marks withNullable(boolean value) {
    return new Marks(found, value);
  }

  Annotations.@Nullable Found find(Class<?> annotation) {
    return found.stream().filter(next -> next.is(annotation)).findFirst().orElse(null);
  }
}
