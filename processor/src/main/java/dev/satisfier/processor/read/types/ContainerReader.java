package dev.satisfier.processor.read.types;

import dev.satisfier.annotation.Required;
import dev.satisfier.annotation.Satisfies;
import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.Presence;
import dev.satisfier.processor.model.TypeRef;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.read.annotations.PlacedAnnotations;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeHierarchy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads what a collection, a map or another library's container holds. */
final class ContainerReader {
  private final RoundContext context;
  private final TypeBeingRead owner;
  private final UnreachedRules unreached;
  private final ShapeReader shapes;

  // Users' containers being read, and those that came back, as in "Tree extends ArrayList<Tree>".
  private final List<DeclaredType> unfolding = new ArrayList<>();
  private final Set<TypeElement> endless = new HashSet<>();

  ContainerReader(
      RoundContext context, TypeBeingRead owner, UnreachedRules unreached, ShapeReader shapes) {
    this.context = context;
    this.owner = owner;
    this.unreached = unreached;
    this.shapes = shapes;
  }

  Content read(
      DeclaredType type,
      KnownContainers.Ancestor ancestor,
      PlacedAnnotations placed,
      TypePosition position) {
    // Jakarta opens another library's container only through a ValueExtractor.
    if (ancestor.method() != null && owner.needsValid()) {
      return new Content.Nothing();
    }
    boolean checkedByUser = placed.has(Satisfies.class);
    String where = position.where();
    TypeElement element = Mirrors.elementOf(type);
    // The JDK's containers hold only their arguments, so they cannot unfold for ever.
    if (Mirrors.isJdk(element)) {
      return open(type, ancestor, placed, position);
    } else if (comesBack(type)) {
      endless.add(element);
      return new Content.Nothing();
    }
    unfolding.add(type);
    Content content = open(type, ancestor, placed, position);
    unfolding.remove(unfolding.size() - 1);
    boolean outermost = unfolding.stream().map(Mirrors::elementOf).noneMatch(element::equals);
    if (outermost && endless.remove(element) && content.hasRules() && !checkedByUser) {
      unreached.inOwnKind(type, where);
    }
    if (!checkedByUser) {
      unreached.besideContent(type, ancestor, where);
    }
    return content;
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

  private Content open(
      DeclaredType type,
      KnownContainers.Ancestor ancestor,
      PlacedAnnotations placed,
      TypePosition position) {
    String where = position.where();
    List<String> roles =
        switch (ancestor.form()) {
          case ELEMENTS -> List.of("an element");
          case ENTRIES, MULTIMAP -> List.of("a key", "a value");
          case TABLE -> List.of("a row's key", "a column's key", "a value");
          case OPTIONAL, OMISSIBLE -> List.of("the content");
        };
    boolean isOptional = ancestor.form() == KnownContainers.Form.OPTIONAL;
    PlacedAnnotations handedOn =
        isOptional
            ? placed.only(mark -> mark.annotation().is(Required.class)).withNullable(false)
            : PlacedAnnotations.NONE;
    List<TypeShape> parts = new ArrayList<>();
    for (int i = 0; i < roles.size(); i++) {
      TypePosition inner =
          position.inner(
              roles.get(i),
              isOptional || owner.allowsNulls(),
              position.writtenArguments(context.hierarchy, ancestor.name(), i));
      // @Valid on a map means its values alone.
      parts.add(
          readContent(
              type,
              ancestor.name(),
              i,
              handedOn,
              inner.valid(
                  inner.isMarkedValid() && i == roles.size() - 1 && ancestor.method() == null)));
    }
    TypeShape first = parts.get(0);
    String method = ancestor.method();
    if (method == null) {
      return parts.size() == 1
          ? new Content.Elements(first)
          : new Content.Entries(first, parts.get(1));
    }
    TypeShape result =
        switch (ancestor.form()) {
          case ELEMENTS, OPTIONAL, OMISSIBLE -> first;
          case ENTRIES -> mapOf(first, parts.get(1), where);
          case MULTIMAP ->
              mapOf(
                  first,
                  unwritten(Collection.class, new Content.Elements(parts.get(1)), where),
                  where);
          case TABLE -> mapOf(first, mapOf(parts.get(1), parts.get(2), where), where);
        };
    return new Content.View(ClassRef.parse(ancestor.name()), method, result, List.copyOf(parts));
  }

  private static TypeShape mapOf(TypeShape key, TypeShape value, String where) {
    return unwritten(Map.class, new Content.Entries(key, value), where);
  }

  /**
   * Returns the shape of a container that the user's type does not spell, and that so takes no
   * constraint.
   */
  private static TypeShape unwritten(Class<?> container, Content content, String where) {
    TypeRef name =
        ClassRef.of(container)
            .with(content.children().stream().map(part -> part.type().name()).toList());
    ValueType type =
        new ValueType(
            name,
            container.getSimpleName(),
            ValueType.Category.OTHER,
            container.getName(),
            List.of(),
            false);
    return new TypeShape(type, where, Presence.OPTIONAL, List.of(), content);
  }

  /** Reads a type argument that a container gives to its ancestor. */
  private TypeShape readContent(
      DeclaredType type,
      String ancestor,
      int index,
      PlacedAnnotations outer,
      TypePosition position) {
    TypeElement element = Mirrors.elementOf(type);
    List<TypeMirror> given = context.hierarchy.argumentsOf(type, ancestor);
    List<TypeMirror> declared =
        context.hierarchy.argumentsOf((DeclaredType) element.asType(), ancestor);
    if (Mirrors.isJdk(element) || declared.isEmpty()) {
      return shapes.readPart(
          index < given.size() ? given.get(index) : shapes.object(), outer, position);
    }
    int passed = TypeHierarchy.indexOfVariable(declared.get(index), element);
    if (passed >= 0) {
      return shapes.readArgument(element, type.getTypeArguments(), passed, outer, position);
    }
    // A raw type forgets what its supertypes hold, but they hold it all the same.
    TypeMirror content = declared.get(index);
    boolean open = Mirrors.allOf(content).anyMatch(part -> part.getKind() == TypeKind.TYPEVAR);
    return shapes.readPart(
        !given.isEmpty() ? given.get(index) : open ? context.types.erasure(content) : content,
        outer,
        position);
  }
}
