package dev.satisfier.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.satisfier.processor.model.Inside;
import dev.satisfier.processor.model.Presence;
import dev.satisfier.processor.model.Shape;
import dev.satisfier.processor.model.ValueType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads what a collection, a map or another library's container holds. */
final class ContainerReader {
  private final Context context;
  private final Owner owner;
  private final UncheckedRules unchecked;
  private final ShapeReader shapes;

  // Users' containers being read, and those that came back, as in "Tree extends ArrayList<Tree>".
  private final List<DeclaredType> unfolding = new ArrayList<>();
  private final Set<TypeElement> endless = new HashSet<>();

  ContainerReader(Context context, Owner owner, UncheckedRules unchecked, ShapeReader shapes) {
    this.context = context;
    this.owner = owner;
    this.unchecked = unchecked;
    this.shapes = shapes;
  }

  Inside read(
      DeclaredType type, Containers.Ancestor ancestor, String where, boolean checkedByUser) {
    TypeElement element = Mirrors.elementOf(type);
    // The JDK's containers hold only their arguments, so they cannot unfold for ever.
    if (Mirrors.isJdk(element)) {
      return open(type, ancestor, where);
    } else if (comesBack(type)) {
      endless.add(element);
      return new Inside.Nothing();
    }
    unfolding.add(type);
    Inside inside = open(type, ancestor, where);
    unfolding.remove(unfolding.size() - 1);
    boolean outermost = unfolding.stream().map(Mirrors::elementOf).noneMatch(element::equals);
    if (outermost && endless.remove(element) && inside.hasRules() && !checkedByUser) {
      unchecked.inOwnKind(type, where);
    }
    if (!checkedByUser) {
      unchecked.besideContent(type, ancestor, where);
    }
    return inside;
  }

  /**
   * A class may be its own argument, as in {@code Bag<Bag<String>>}. That ends, since each inner
   * type is smaller.
   */
  private boolean comesBack(DeclaredType type) {
    long size = Mirrors.allOf(type).count();
    List<String> noLarger =
        unfolding.stream()
            .filter(outer -> outer.asElement().equals(type.asElement()))
            .filter(outer -> Mirrors.allOf(outer).count() <= size)
            .map(Mirrors::textOf)
            .toList();
    return noLarger.contains(Mirrors.textOf(type)) || noLarger.size() > 2;
  }

  private Inside open(DeclaredType type, Containers.Ancestor ancestor, String where) {
    List<String> roles =
        switch (ancestor.form()) {
          case ELEMENTS -> List.of("an element");
          case ENTRIES, MULTIMAP -> List.of("a key", "a value");
          case TABLE -> List.of("a row's key", "a column's key", "a value");
          case OPTIONAL -> List.of("the content");
        };
    boolean optional = owner.allowsNulls() || ancestor.form() == Containers.Form.OPTIONAL;
    List<Shape> parts =
        IntStream.range(0, roles.size())
            .mapToObj(
                i -> readContent(type, ancestor.name(), i, roles.get(i) + " of " + where, optional))
            .toList();
    Shape first = parts.get(0);
    String method = ancestor.method();
    if (method == null) {
      return parts.size() == 1
          ? new Inside.Elements(first)
          : new Inside.Entries(first, parts.get(1));
    }
    Shape result =
        switch (ancestor.form()) {
          case ELEMENTS, OPTIONAL -> first;
          case ENTRIES -> mapOf(first, parts.get(1), where);
          case MULTIMAP ->
              mapOf(
                  first,
                  unwritten(Collection.class, new Inside.Elements(parts.get(1)), where),
                  where);
          case TABLE -> mapOf(first, mapOf(parts.get(1), parts.get(2), where), where);
        };
    return new Inside.View(ClassName.bestGuess(ancestor.name()), method, result, parts);
  }

  private static Shape mapOf(Shape key, Shape value, String where) {
    return unwritten(Map.class, new Inside.Entries(key, value), where);
  }

  /**
   * Returns the shape of a container that the user's type does not spell, and that so takes no
   * constraint.
   */
  private static Shape unwritten(Class<?> container, Inside inside, String where) {
    TypeName name =
        TypeNames.parameterized(
            ClassName.get(container),
            inside.children().stream().map(part -> part.type().name()).toList());
    ValueType type =
        new ValueType(
            name,
            container.getSimpleName(),
            ValueType.Category.OTHER,
            container.getName(),
            List.of(),
            false);
    return new Shape(type, where, new Presence(true, null), List.of(), inside);
  }

  /** Reads a type argument that a container gives to its ancestor. */
  private Shape readContent(
      DeclaredType type, String ancestor, int index, String where, boolean optional) {
    TypeElement element = Mirrors.elementOf(type);
    List<TypeMirror> given = context.hierarchy.argumentsOf(type, ancestor);
    List<TypeMirror> declared =
        context.hierarchy.argumentsOf((DeclaredType) element.asType(), ancestor);
    if (Mirrors.isJdk(element) || declared.isEmpty()) {
      return shapes.readPart(
          index < given.size() ? given.get(index) : shapes.object(), where, optional);
    }
    int passed = Hierarchy.indexOfVariable(declared.get(index), element);
    if (passed >= 0) {
      return shapes.readArgument(element, type.getTypeArguments(), passed, where, optional);
    }
    // A raw type forgets what its supertypes hold, but they hold it all the same.
    TypeMirror content = declared.get(index);
    boolean open = Mirrors.allOf(content).anyMatch(part -> part.getKind() == TypeKind.TYPEVAR);
    return shapes.readPart(
        !given.isEmpty() ? given.get(index) : open ? context.types.erasure(content) : content,
        where,
        optional);
  }
}
