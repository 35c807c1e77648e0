package dev.satisfier.processor.read;

import com.palantir.javapoet.ClassName;
import dev.satisfier.processor.model.OpaqueParts;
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
  private final Context context;
  private final Owner owner;
  private final Set<ClassName> satisfiers = new LinkedHashSet<>();
  private final Set<ClassName> enclosing = new LinkedHashSet<>();
  private final Set<TypeElement> seen = new HashSet<>();
  private boolean holdSecret;

  OpaquePartsReader(Context context, Owner owner) {
    this.context = context;
    this.owner = owner;
  }

  OpaqueParts read() {
    context.declarationsOf(owner.type()).forEach(component -> visitAll(component.type()));
    visitMembers(owner.type());
    return new OpaqueParts(List.copyOf(satisfiers), List.copyOf(enclosing), holdSecret);
  }

  private void visitAll(TypeMirror type) {
    context.holdings.namedIn(type).stream()
        .filter(named -> named.getKind() == TypeKind.DECLARED)
        .forEach(named -> visit((DeclaredType) named));
  }

  private void visitMembers(TypeElement type) {
    if (Mirrors.isSealedInterface(type) && seen.add(type)) {
      Nesting.membersOf(type).forEach(member -> visit((DeclaredType) member.asType()));
    }
  }

  private void visit(DeclaredType type) {
    TypeElement element = Mirrors.elementOf(type);
    boolean isVisible = owner.names().isVisible(element);
    Satisfiers.Known satisfier =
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
    } else if (container == null) {
      boolean secret = context.holdings.canHoldSecret(type);
      holdSecret |= secret;
      if (secret
          || context.holdings.namedIn(type).stream()
              .anyMatch(named -> named.getKind() == TypeKind.TYPEVAR)) {
        enclosing.add(isVisible ? ClassName.get(element) : ClassName.OBJECT);
      }
    } else if (!Mirrors.isJdk(element) && seen.add(element)) {
      context.hierarchy.argumentsOf(type, container.getName()).forEach(this::visitAll);
    }
  }
}
