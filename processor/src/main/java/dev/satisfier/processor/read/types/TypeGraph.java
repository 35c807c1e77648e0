package dev.satisfier.processor.read.types;

import dev.satisfier.processor.model.TypeModel;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeHierarchy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Which types can hold which. It looks only at what class files keep, so that one record compiled
 * alone gets the same answers as in a clean build.
 */
public final class TypeGraph {
  /** What is true of a type, given all that it can hold. */
  public static final class Node {
    private final TypeElement type;
    private final List<TypeElement> held = new ArrayList<>();
    private int order;
    private int lowest;
    private int next;
    private boolean settled;
    private boolean inCycle;
    private boolean reachesCycle;
    private @Nullable TypeElement unresolved;

    private Node(TypeElement type) {
      this.type = type;
    }

    TypeModel.Recursion recursion() {
      return inCycle
          ? TypeModel.Recursion.RECURSIVE
          : reachesCycle ? TypeModel.Recursion.HOLDS : TypeModel.Recursion.NONE;
    }

    /** Returns a type within reach that names something which does not exist yet, if any. */
    public @Nullable TypeElement unresolved() {
      return unresolved;
    }

    public List<TypeElement> held() {
      return held;
    }
  }

  private final TypeHierarchy hierarchy;
  private final Predicate<TypeElement> hasUnresolvedAnnotation;
  private final Map<TypeElement, Node> nodes = new HashMap<>();

  private final Predicate<TypeElement> isCheckedClass;
  private final Function<TypeElement, Stream<TypeMirror>> besideComponents;

  /**
   * Starts with no type known.
   *
   * @param isCheckedClass whether a class or an interface has a satisfier
   * @param besideComponents the types of what a satisfier reads that is no record's component
   */
  public TypeGraph(
      TypeHierarchy hierarchy,
      Predicate<TypeElement> hasUnresolvedAnnotation,
      Predicate<TypeElement> isCheckedClass,
      Function<TypeElement, Stream<TypeMirror>> besideComponents) {
    this.isCheckedClass = isCheckedClass;
    this.besideComponents = besideComponents;
    this.hierarchy = hierarchy;
    this.hasUnresolvedAnnotation = hasUnresolvedAnnotation;
  }

  public boolean recurses(TypeMirror type) {
    return holders(type).anyMatch(holder -> of(holder).reachesCycle);
  }

  /** Finds cycles by Tarjan's algorithm, without recursion, since a chain of types can be long. */
  public Node of(TypeElement root) {
    Node known = nodes.get(root);
    if (known != null) {
      return known;
    }
    Deque<Node> path = new ArrayDeque<>();
    Deque<Node> unsettled = new ArrayDeque<>();
    Node first = visit(root, path, unsettled);
    while (!path.isEmpty()) {
      Node node = path.element();
      if (node.next == node.held.size()) {
        path.pop();
        if (node.lowest == node.order) {
          settle(node, unsettled);
        }
        continue;
      }
      Node held = nodes.get(node.held.get(node.next));
      if (held == null) {
        visit(node.held.get(node.next), path, unsettled);
        continue;
      }
      node.next++;
      if (!held.settled) {
        node.lowest = Math.min(node.lowest, held.lowest);
        node.inCycle = true;
      }
      node.reachesCycle |= held.reachesCycle;
      node.unresolved = node.unresolved != null ? node.unresolved : held.unresolved;
    }
    return first;
  }

  private static void settle(Node head, Deque<Node> unsettled) {
    List<Node> members = new ArrayList<>();
    do {
      members.add(unsettled.pop());
    } while (!members.get(members.size() - 1).type.equals(head.type));
    for (Node member : members) {
      member.settled = true;
      member.inCycle = head.inCycle;
      member.reachesCycle = head.inCycle || head.reachesCycle;
      member.unresolved = member.unresolved != null ? member.unresolved : head.unresolved;
    }
  }

  private Node visit(TypeElement type, Deque<Node> path, Deque<Node> unsettled) {
    Node node = new Node(type);
    node.order = nodes.size();
    node.lowest = node.order;
    nodes.put(type, node);
    List<TypeMirror> named = new ArrayList<>();
    type.getTypeParameters().forEach(parameter -> named.addAll(parameter.getBounds()));
    if (Mirrors.isRecord(type)) {
      // A field's type is brought up to date in later rounds, and a component's may not be.
      ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
          .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
          .forEach(field -> named.add(field.asType()));
      if (named.isEmpty()) {
        type.getRecordComponents().forEach(component -> named.add(component.asType()));
      }
    } else {
      named.addAll(
          Mirrors.isClosed(type) || isCheckedClass.test(type)
              ? type.getPermittedSubclasses()
              : TypeHierarchy.parentsOf(type));
      TypeHierarchy.parentsOf(type).stream()
          .filter(parent -> parent.getKind() == TypeKind.ERROR)
          .forEach(named::add);
    }
    besideComponents.apply(type).forEach(named::add);
    named.stream().flatMap(this::holders).distinct().forEach(node.held::add);
    if (named.stream().flatMap(Mirrors::allOf).anyMatch(part -> part.getKind() == TypeKind.ERROR)
        || hasUnresolvedAnnotation.test(type)) {
      node.unresolved = type;
    }
    path.push(node);
    unsettled.push(node);
    return node;
  }

  /** Returns the users' types, anywhere in a type, that a satisfier might look into. */
  private Stream<TypeElement> holders(TypeMirror type) {
    return Mirrors.allOf(type)
        .filter(part -> part.getKind() == TypeKind.DECLARED)
        .map(Mirrors::elementOf)
        .filter(element -> !Mirrors.isJdk(element))
        .filter(
            element ->
                Mirrors.isRecord(element)
                    || Mirrors.isClosed(element)
                    || isCheckedClass.test(element)
                    || hierarchy.isA(element, Collection.class)
                    || hierarchy.isA(element, Map.class)
                    // It may turn out to be a collection once its supertype has been generated.
                    || TypeHierarchy.parentsOf(element).stream()
                        .anyMatch(parent -> parent.getKind() == TypeKind.ERROR));
  }
}
