package dev.satisfier.processor.read.compiler;

import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeHierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Finds the type that a name stands for inside a class, by Java's rules of scope. */
final class TypeScope {
  private final Elements elements;
  private final TypeElement owner;
  private final List<String> imports;

  /** Takes each import of the class's file as it is written, such as {@code java.util.*}. */
  TypeScope(Elements elements, TypeElement owner, List<String> imports) {
    this.elements = elements;
    this.owner = owner;
    this.imports = imports;
  }

  @Nullable TypeElement resolve(String name) {

    int dot = name.lastIndexOf('.');
    if (dot >= 0) {
      TypeElement outer = resolve(name.substring(0, dot));
      return outer != null ? member(outer, name.substring(dot + 1)) : canonical(name);
    }
    for (Element at = owner; at instanceof TypeElement type; at = at.getEnclosingElement()) {
      TypeElement member = member(type, name);
      if (member != null) {
        return member;
      }
    }
    String inPackage = Mirrors.packageName(owner);
    List<String> candidates = new ArrayList<>();
    imports.stream().filter(each -> each.endsWith("." + name)).forEach(candidates::add);
    candidates.add(inPackage.isEmpty() ? name : inPackage + "." + name);
    imports.stream()
        .filter(each -> each.endsWith(".*"))
        .forEach(each -> candidates.add(each.replace("*", name)));
    return candidates.stream()
        .map(this::canonical)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private @Nullable TypeElement member(TypeElement type, String name) {
    for (TypeElement nested : ElementFilter.typesIn(type.getEnclosedElements())) {
      if (nested.getSimpleName().contentEquals(name)) {
        return nested;
      }
    }
    return TypeHierarchy.parentsOf(type).stream()
        .filter(parent -> parent.getKind() == TypeKind.DECLARED)
        .map(parent -> member(Mirrors.elementOf(parent), name))
        .filter(found -> found != null && !found.getModifiers().contains(Modifier.PRIVATE))
        .findFirst()
        .orElse(null);
  }

  private @Nullable TypeElement canonical(String name) {
    ModuleElement module = elements.getModuleOf(owner);
    return module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name);
  }
}
