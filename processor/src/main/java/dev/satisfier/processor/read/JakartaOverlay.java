package dev.satisfier.processor.read;

import com.palantir.javapoet.ClassName;
import dev.satisfier.processor.jakarta.Written;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Inside;
import dev.satisfier.processor.model.Shape;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Use;
import dev.satisfier.processor.model.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/**
 * Lays the Jakarta annotations of one component or getter over its shape: adds their constraints
 * and, under Jakarta's rules, cuts off the nesting that no {@code @Valid} asks for.
 */
final class JakartaOverlay {
  private final Context context;
  private final Owner owner;
  private final Element at;
  private final boolean needsValid;
  private final JakartaComposer composer;
  private final JakartaCascades cascades;

  /** How often each annotation was given a place. */
  private final Map<String, Integer> placed = new HashMap<>();

  /** An annotation, and the interface that it is inherited from, if any. */
  record Mark(Annotations.Found found, @Nullable TypeElement host) {}

  JakartaOverlay(Context context, Owner owner, Element at, boolean needsValid) {
    this.context = context;
    this.owner = owner;
    this.at = at;
    this.needsValid = needsValid;
    this.composer = new JakartaComposer(context, owner, at);
    this.cascades = new JakartaCascades(context, owner, at, needsValid);
  }

  /** Takes what stands on the declarations, and the type as each of them spells it. */
  Shape over(Shape shape, List<Mark> declared, List<TypeMirror> spellings) {
    Shape laid = place(shape, declared, spellings, false);
    for (TypeMirror spelling : spellings) {
      Map<String, Integer> left = new HashMap<>(placed);
      for (Annotations.Found found : context.jakarta.within(spelling)) {
        if (left.merge(Annotations.identity(found), -1, Integer::sum) < 0) {
          owner.report(
              Tag.UNREACHABLE_CONSTRAINT.at(
                  new ElementSite(at),
                  Annotations.title(found.mirror())
                      + " stands where the satisfier cannot reach a value of "
                      + shape.where()
                      + ", which is "
                      + shape.type().described()
                      + ".",
                  "Put it on a component, or on a type argument of a component that is a collection, a map or an Optional."));
        }
      }
    }
    return laid;
  }

  /** Reads a place with all that is written before it, which for an array means the array. */
  private Shape place(Shape shape, List<Mark> outer, List<TypeMirror> spellings, boolean valid) {
    List<Mark> marks = new ArrayList<>(outer);
    List<TypeMirror> types = new ArrayList<>();
    for (TypeMirror spelling : spellings) {
      TypeMirror type = spelling;
      if (type.getKind() == TypeKind.WILDCARD) {
        marks.addAll(marksOf(type));
        type = ((WildcardType) type).getExtendsBound();
      }
      if (type != null) {
        types.add(type);
        marks.addAll(marksOf(type));
        marks.addAll(marksOf(leafOf(type)));
      }
    }
    return lay(shape, marks, types, valid);
  }

  private Shape lay(Shape shape, List<Mark> marks, List<TypeMirror> types, boolean outerValid) {
    boolean valid = outerValid;
    List<Written> written = new ArrayList<>();
    // The compiler copies one annotation to several places, and it counts once.
    Map<String, List<Mark>> copies = new LinkedHashMap<>();
    marks.forEach(
        mark ->
            copies
                .computeIfAbsent(Annotations.identity(mark.found()), unused -> new ArrayList<>())
                .add(mark));
    for (Map.Entry<String, List<Mark>> same : copies.entrySet()) {
      placed.merge(same.getKey(), 1, Integer::sum);
      Annotations.Found found = same.getValue().get(0).found();
      if (found.name().equals(JakartaAnnotations.VALID)) {
        valid = true;
      } else {
        written.addAll(
            composer.read(
                found, same.getValue().stream().map(Mark::host).filter(Objects::nonNull).toList()));
      }
    }
    Inside inside = inside(shape, shape.inside(), types, valid);
    // OptionalInt and its kin have no type argument to annotate, so they stand for their content.
    if (inside instanceof Inside.Maybe maybe && maybe.content().type().isPrimitive()) {
      Shape content = with(maybe.content(), written, maybe.content().inside());
      return with(shape, List.of(), new Inside.Maybe(content, maybe.getter()));
    }
    Shape laid = with(shape, written, inside);
    if (laid.refusesNull() || laid.type().isPrimitive()) {
      laid.valid().stream()
          .filter(constraint -> constraint.rule().wantsNull())
          .forEach(constraint -> reportNeverNull(constraint.use(), laid));
    }
    return laid;
  }

  private Inside inside(Shape shape, Inside inside, List<TypeMirror> types, boolean valid) {
    cascades.check(shape, inside, valid);
    if (inside instanceof Inside.Elements elements) {
      return new Inside.Elements(
          shape.type().is(ValueType.Category.ARRAY)
              ? dimension(elements.element(), types, valid)
              : argument(elements.element(), types, Iterable.class.getName(), 0, valid));
    } else if (inside instanceof Inside.Entries entries) {
      return new Inside.Entries(
          argument(entries.key(), types, Map.class.getName(), 0, false),
          argument(entries.value(), types, Map.class.getName(), 1, valid));
    } else if (inside instanceof Inside.Maybe maybe) {
      return new Inside.Maybe(
          argument(maybe.content(), types, Optional.class.getName(), 0, valid), maybe.getter());
    } else if (inside instanceof Inside.View view) {
      // Jakarta opens another library's container only through a ValueExtractor.
      if (needsValid) {
        return new Inside.Nothing();
      }
      view.arguments().forEach(argument -> place(argument, List.of(), List.of(), false));
    } else if (inside instanceof Inside.Parameter parameter) {
      Inside bound = parameter.bound();
      return new Inside.Parameter(
          parameter.index(),
          bound instanceof Inside.Nothing ? bound : inside(shape, bound, List.of(), valid),
          valid || !needsValid);
    } else if (needsValid && !valid) {
      return inside instanceof Inside.Variants variants
          ? variants.unchecked()
          : inside instanceof Inside.Nested nested ? nested.unchecked() : inside;
    } else if (inside instanceof Inside.Nested nested) {
      // To Jakarta a record is no container, so nothing may stand on its type arguments.
      List<TypeMirror> containers = needsValid ? List.of() : types;
      List<Shape> arguments = new ArrayList<>();
      for (Shape argument : nested.arguments()) {
        // It was read as Object if the record never holds it, and then no rule would reach it.
        arguments.add(
            argument.type().name().equals(ClassName.OBJECT)
                ? argument
                : argument(
                    argument, containers, nested.type().canonicalName(), arguments.size(), valid));
      }
      return new Inside.Nested(
          nested.type(), nested.satisfier(), List.copyOf(arguments), nested.parseable());
    }
    return inside;
  }

  /** What stands before an array has gone to the outermost one, so the innermost type has none. */
  private Shape dimension(Shape element, List<TypeMirror> arrays, boolean valid) {
    List<Mark> marks = new ArrayList<>();
    List<TypeMirror> types = new ArrayList<>();
    for (TypeMirror array : arrays) {
      if (array.getKind() == TypeKind.ARRAY) {
        TypeMirror type = ((ArrayType) array).getComponentType();
        types.add(type);
        marks.addAll(type.getKind() == TypeKind.ARRAY ? marksOf(type) : List.of());
      }
    }
    return lay(element, marks, types, valid);
  }

  private Shape argument(
      Shape shape, List<TypeMirror> containers, String ancestor, int index, boolean valid) {
    List<TypeMirror> spellings = new ArrayList<>();
    for (TypeMirror container : containers) {
      // Only what is written here counts: a class file hides the annotations on its supertypes.
      if (container.getKind() == TypeKind.DECLARED) {
        DeclaredType written = (DeclaredType) container;
        TypeElement element = Mirrors.elementOf(written);
        List<TypeMirror> passed =
            context.hierarchy.argumentsOf((DeclaredType) element.asType(), ancestor);
        int own =
            index < passed.size() ? Hierarchy.indexOfVariable(passed.get(index), element) : -1;
        if (own >= 0 && own < written.getTypeArguments().size()) {
          spellings.add(written.getTypeArguments().get(own));
        }
      }
    }
    return place(shape, List.of(), spellings, valid);
  }

  private void reportNeverNull(Use use, Shape shape) {
    owner.report(
        Tag.CONTRADICTION.at(
            use.site(),
            use.text() + " wants " + shape.where() + " to be null, which it is not allowed to be.",
            shape.type().isPrimitive() ? "Use the boxed type." : "Mark it @Nullable."));
  }

  private List<Mark> marksOf(TypeMirror type) {
    return context.jakarta.among(type.getAnnotationMirrors()).stream()
        .map(found -> new Mark(found, null))
        .toList();
  }

  private static Shape with(Shape shape, List<Written> written, Inside inside) {
    List<Constraint> constraints = new ArrayList<>(shape.constraints());
    written.forEach(next -> constraints.add(next.on(shape.type())));
    return new Shape(
        shape.type(), shape.where(), shape.presence(), List.copyOf(constraints), inside);
  }

  static TypeMirror leafOf(TypeMirror type) {
    return type.getKind() == TypeKind.ARRAY ? leafOf(((ArrayType) type).getComponentType()) : type;
  }
}
