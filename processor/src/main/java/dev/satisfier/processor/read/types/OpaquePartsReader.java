package dev.satisfier.processor.read.types;

import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.OpaqueParts;
import dev.satisfier.processor.read.elements.Mirrors;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Finds the classes in a type's components whose own {@code toString} could show a secret. */
final class OpaquePartsReader {
  private final RoundContext context;
  private final TypeBeingRead owner;
  private final Set<ClassRef> satisfiers = new LinkedHashSet<>();
  private final Set<ClassRef> enclosing = new LinkedHashSet<>();
  private final Set<TypeElement> seen = new HashSet<>();
  private boolean holdSecret;

  OpaquePartsReader(RoundContext context, TypeBeingRead owner) {
    this.context = context;
    this.owner = owner;
  }

  OpaqueParts read() {
    context.declarationsOf(owner.type()).forEach(component -> visitAll(component.type()));
    visitMembers(owner.type());
    return new OpaqueParts(List.copyOf(satisfiers), List.copyOf(enclosing), holdSecret);
  }

  private void visitAll(TypeMirror type) {
    for (TypeMirror named : context.heldTypes.namedIn(type)) {
      if (named.getKind() == TypeKind.DECLARED) {
        visit((DeclaredType) named);
      }
    }
  }

  private void visitMembers(TypeElement type) {
    if (Mirrors.isSealedInterface(type) && seen.add(type)) {
      Mirrors.membersOf(type).forEach(member -> visit((DeclaredType) member.asType()));
    }
  }

  private void visit(DeclaredType type) {
    TypeElement element = Mirrors.elementOf(type);
    boolean isVisible = owner.names().isVisible(element);
    SatisfierIndex.Known satisfier =
        isVisible && !Mirrors.isJdk(element)
            ? context.satisfiers.of(element, owner.origin())
            : null;
    Class<?> container =
        Stream.of(Collection.class, Map.class, Optional.class)
            .filter(known -> context.hierarchy.isA(element, known))
            .findFirst()
            .orElse(null);

    if (satisfier != null) {
      satisfiers.add(satisfier.name());
    } else if (Mirrors.isSealedInterface(element) && !Mirrors.isJdk(element)) {
      visitMembers(element);
    } else if (KnownContainers.isOmissible(element)) {
      return;
    } else if (container == null) {
      boolean secret = context.heldTypes.canHoldSecret(type);
      holdSecret |= secret;

      if (secret
          || context.heldTypes.namedIn(type).stream()
              .anyMatch(named -> named.getKind() == TypeKind.TYPEVAR)) {
        enclosing.add(isVisible ? owner.names().classOf(element) : ClassRef.OBJECT);
      }
    } else if (!Mirrors.isJdk(element) && seen.add(element)) {
      context.hierarchy.argumentsOf(type, container.getName()).forEach(this::visitAll);
    }
  }
}
