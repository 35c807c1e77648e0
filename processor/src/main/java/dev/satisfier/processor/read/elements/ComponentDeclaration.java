package dev.satisfier.processor.read.elements;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * A record component with the members that the compiler copies its annotations to, or a class's
 * property with its field and getters.
 *
 * @param element where to report: the field, since javac 17 knows no position for a component
 * @param members the component, its field, its accessor and the canonical constructor's parameter
 */
public record ComponentDeclaration(
    String name, Element element, TypeMirror type, List<Element> members) {

  public static List<ComponentDeclaration> allOf(TypeElement record, Types types) {
    List<? extends RecordComponentElement> components = record.getRecordComponents();
    Map<String, Element> fields = new HashMap<>();
    ElementFilter.fieldsIn(record.getEnclosedElements())
        .forEach(field -> fields.put(field.getSimpleName().toString(), field));
    Map<String, Element> accessors = new HashMap<>();
    for (ExecutableElement method : ElementFilter.methodsIn(record.getEnclosedElements())) {
      if (method.getParameters().isEmpty()) {
        accessors.put(method.getSimpleName().toString(), method);
      }
    }
    ExecutableElement constructor = canonicalConstructor(record, types);
    List<ComponentDeclaration> declarations = new ArrayList<>();
    for (int i = 0; i < components.size(); i++) {
      Element component = components.get(i);
      String name = component.getSimpleName().toString();
      Element field = fields.getOrDefault(name, component);
      Element parameter = constructor == null ? null : constructor.getParameters().get(i);
      List<Element> members =
          Stream.of(field, component, accessors.get(name), parameter)
              .filter(Objects::nonNull)
              .toList();
      declarations.add(new ComponentDeclaration(name, field, field.asType(), members));
    }
    return declarations;
  }

  /** Returns the annotations on the declarations, as opposed to those on their types. */
  public List<AnnotationMirror> annotations() {
    return members.stream()
        .<AnnotationMirror>flatMap(member -> member.getAnnotationMirrors().stream())
        .toList();
  }

  /**
   * Returns the type as each member spells it. An explicit accessor may annotate it differently.
   */
  public List<TypeMirror> spellings() {
    return members.stream().map(Mirrors::valueTypeOf).toList();
  }

  public static @Nullable ExecutableElement canonicalConstructor(TypeElement record, Types types) {
    List<? extends RecordComponentElement> components = record.getRecordComponents();
    for (ExecutableElement constructor :
        ElementFilter.constructorsIn(record.getEnclosedElements())) {
      List<? extends VariableElement> parameters = constructor.getParameters();
      if (parameters.size() == components.size()
          && IntStream.range(0, parameters.size())
              .allMatch(
                  i ->
                      types.isSameType(
                          types.erasure(parameters.get(i).asType()),
                          types.erasure(components.get(i).asType())))) {
        return constructor;
      }
    }
    return null;
  }
}
