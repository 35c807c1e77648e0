package dev.satisfier.processor.read.types;

import dev.satisfier.annotation.Check;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.processor.read.elements.Mirrors;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Finds the properties of a class or an interface, inherited ones first, and the member to read
 * each by.
 */
final class ClassMembers {
  private static final Pattern COMMENT_OR_SPACE = Pattern.compile("//.*|/\\*(?s:.*?)\\*/|\\s+");
  private static final Pattern RETURNS_FIELD = Pattern.compile("return(?:this\\.)?([\\w$]+);");
  private static final Set<String> OF_OBJECT = Set.of("toString", "hashCode", "getClass", "clone");

  /**
   * One property.
   *
   * @param getters each declaration of its getter, the overriding ones last
   * @param reader the field or the method that generated code uses, or null if it can use neither
   */
  record Member(
      String name,
      @Nullable VariableElement field,
      List<ExecutableElement> getters,
      @Nullable Element reader,
      TypeMirror type) {
    List<Element> declarations() {
      return Stream.<Element>concat(Stream.ofNullable(field), getters.stream()).toList();
    }
  }

  private final RoundContext context;
  private final TypeElement type;
  private final String inPackage;

  /** For each name, the methods without parameters that have it and belong to no field yet. */
  private final Map<String, List<ExecutableElement>> methods = new LinkedHashMap<>();

  private ClassMembers(RoundContext context, TypeElement type, String inPackage) {
    this.context = context;
    this.type = type;
    this.inPackage = inPackage;
  }

  /** Takes the package that the satisfier is written in. */
  static List<Member> of(TypeElement type, String inPackage, RoundContext context) {
    return new ClassMembers(context, type, inPackage).read();
  }

  private List<Member> read() {
    List<TypeElement> lineage = Mirrors.lineageOf(type);
    for (TypeElement host : lineage) {
      for (ExecutableElement method : Mirrors.propertiesOf(host)) {
        String name = method.getSimpleName().toString();
        if (!OF_OBJECT.contains(name) && method.getReturnType().getKind() != TypeKind.VOID) {
          methods.computeIfAbsent(name, unused -> new ArrayList<>()).add(method);
        }
      }
    }
    List<VariableElement> fields =
        lineage.stream().flatMap(host -> Mirrors.fieldsOf(host).stream()).toList();
    // A field hides an inherited one of its name, and takes the getter.
    Deque<Member> members = new ArrayDeque<>();
    Set<Name> names = new HashSet<>();
    for (int i = fields.size() - 1; i >= 0; i--) {
      VariableElement field = fields.get(i);
      members.addFirst(
          names.add(field.getSimpleName())
              ? ofField(field)
              : new Member(
                  field.getSimpleName().toString(), field, List.of(), null, typeOf(field)));
    }
    methods.values().stream().map(this::ofGetter).filter(Objects::nonNull).forEach(members::add);
    return members.stream()
        .filter(member -> member.reader != null || hasRules(member.declarations()))
        .toList();
  }

  private Member ofField(VariableElement field) {
    String name = field.getSimpleName().toString();
    boolean isReadable = isAccessible(field) && !isHiddenByStatic(field);
    List<ExecutableElement> getters = gettersOf(field);
    ExecutableElement getter = getters.isEmpty() ? null : last(getters);
    boolean fits = getter != null && hasSameType(field, getter);
    boolean hasRules = hasRules(List.of(field));
    // Jakarta checks the field itself, so a getter that may give something else comes second.
    boolean prefersField =
        isReadable
            && getter != null
            && !context.rules.jakartaOn(field).isEmpty()
            && !returnsField(getters, field, context);
    if (getter == null || prefersField || (!fits && hasRules)) {
      return new Member(name, field, List.of(), isReadable ? field : null, typeOf(field));
    }
    methods.remove(getter.getSimpleName().toString());
    return new Member(name, fits ? field : null, getters, getter, typeOf(fits ? field : getter));
  }

  private boolean isHiddenByStatic(VariableElement field) {
    return !type.equals(field.getEnclosingElement())
        && Mirrors.lineageOf(type).stream()
            .flatMap(host -> ElementFilter.fieldsIn(host.getEnclosedElements()).stream())
            .anyMatch(
                other ->
                    other.getModifiers().contains(Modifier.STATIC)
                        && other.getSimpleName().equals(field.getSimpleName()));
  }

  private List<ExecutableElement> gettersOf(VariableElement field) {
    String name = field.getSimpleName().toString();
    List<List<ExecutableElement>> callable =
        methods.values().stream().filter(all -> isCallable(last(all))).toList();
    return Stream.of("get" + name, "is" + name, name)
        .flatMap(
            wanted ->
                callable.stream()
                    .filter(all -> isNamed(last(all), wanted, wanted.length() - name.length())))
        .min(Comparator.comparing(all -> !hasSameType(field, last(all))))
        // A prefix, as in mName, is known by what the getter returns.
        .or(
            () ->
                callable.stream()
                    .filter(
                        all ->
                            hasSameType(field, last(all))
                                && name.equals(fieldReturnedBy(last(all), context))
                                && !isOfAnotherField(last(all)))
                    .findFirst())
        .orElse(List.of());
  }

  /** The first letter of the field's name may have either case, as in getuName and getUName. */
  private static boolean isNamed(ExecutableElement method, String wanted, int prefix) {
    String name = method.getSimpleName().toString();
    return name.equals(wanted)
        || (prefix > 0
            && name.equals(
                wanted.substring(0, prefix)
                    + Character.toUpperCase(wanted.charAt(prefix))
                    + wanted.substring(prefix + 1)));
  }

  private boolean isOfAnotherField(ExecutableElement getter) {
    String name = Mirrors.beanNameOf(getter);
    return hasRules(List.of(getter))
        || Mirrors.fieldsOf(Mirrors.hostOf(getter)).stream()
            .anyMatch(field -> field.getSimpleName().toString().equals(name));
  }

  private @Nullable Member ofGetter(List<ExecutableElement> getters) {
    ExecutableElement getter = last(getters);
    boolean isInterfaces =
        type.getKind().isInterface()
            && !Mirrors.isSealedInterface(type)
            && getter.getModifiers().contains(Modifier.ABSTRACT);
    if (!isInterfaces && !hasRules(List.copyOf(getters))) {
      return null;
    }
    String name =
        Objects.requireNonNullElse(Mirrors.beanNameOf(getter), getter.getSimpleName().toString());
    return new Member(name, null, getters, isCallable(getter) ? getter : null, typeOf(getter));
  }

  private boolean hasRules(List<Element> declarations) {
    return declarations.stream()
        .anyMatch(
            member ->
                !context.rules.jakartaOn(member).isEmpty()
                    || context.rules.oursOn(member).stream()
                        .anyMatch(found -> !found.is(Check.class) && !found.is(Sensitive.class)));
  }

  private boolean isCallable(ExecutableElement method) {
    return isAccessible(method)
        && method.getTypeParameters().isEmpty()
        && !context.throwsChecked(method);
  }

  /** A public member can be used through a subclass even if its own class is hidden. */
  private boolean isAccessible(Element member) {
    return member.getModifiers().contains(Modifier.PUBLIC)
        || (!member.getModifiers().contains(Modifier.PRIVATE)
            && Mirrors.packageName(member).equals(inPackage)
            && Mirrors.packageName(type).equals(inPackage));
  }

  private boolean hasSameType(VariableElement field, ExecutableElement getter) {
    return context.types.isSameType(
        context.types.erasure(typeOf(field)), context.types.erasure(typeOf(getter)));
  }

  /**
   * Returns a member's type as this class sees it. Filling in type variables may drop its
   * annotations.
   */
  private TypeMirror typeOf(Element member) {
    TypeMirror declared = Mirrors.valueTypeOf(member);
    if (member instanceof ExecutableElement method && !method.getTypeParameters().isEmpty()) {
      return context.types.erasure(declared);
    } else if (type.equals(member.getEnclosingElement())
        || Mirrors.allOf(declared).noneMatch(part -> part.getKind() == TypeKind.TYPEVAR)) {
      return declared;
    }
    TypeMirror seen = context.types.asMemberOf((DeclaredType) type.asType(), member);
    return seen instanceof ExecutableType method ? method.getReturnType() : seen;
  }

  /**
   * Returns whether a getter, by its last declaration that does more than call the one before, only
   * returns a field.
   */
  static boolean returnsField(
      List<ExecutableElement> getters, VariableElement field, RoundContext context) {
    for (int i = getters.size() - 1; i >= 0; i--) {
      ExecutableElement getter = getters.get(i);
      String body = bodyOf(getter, context);
      if (body == null && Mirrors.find(getter, "lombok.Generated") != null) {
        return true;
      } else if (!Mirrors.hostOf(getter).getKind().isInterface() && !callsSuper(getter, context)) {
        return field.getSimpleName().toString().equals(fieldReturnedBy(getter, context));
      }
    }
    return false;
  }

  /**
   * Returns whether a class overrides the getter of an inherited field with Jakarta's rules, to
   * give something else.
   */
  static boolean changesRuledGetter(TypeElement type, RoundContext context) {
    return context.membersOf(type).stream()
        .anyMatch(
            member ->
                member.field != null
                    && !type.equals(member.field.getEnclosingElement())
                    && member.reader instanceof ExecutableElement getter
                    && type.equals(getter.getEnclosingElement())
                    && !context.rules.jakartaOn(member.field).isEmpty()
                    && !callsSuper(getter, context)
                    && !returnsField(List.of(getter), member.field, context));
  }

  static boolean callsSuper(ExecutableElement getter, RoundContext context) {
    return ("returnsuper." + getter.getSimpleName() + "();").equals(bodyOf(getter, context));
  }

  private static @Nullable String fieldReturnedBy(ExecutableElement getter, RoundContext context) {
    Matcher body = RETURNS_FIELD.matcher(Objects.requireNonNullElse(bodyOf(getter, context), ""));
    return body.matches() ? body.group(1) : null;
  }

  private static @Nullable String bodyOf(ExecutableElement method, RoundContext context) {
    String body = context.source.bodyOf(method);
    return body == null ? null : COMMENT_OR_SPACE.matcher(body).replaceAll("");
  }

  /** A class's method wins over an interface's, wherever that comes in the lineage. */
  private static ExecutableElement last(List<ExecutableElement> declarations) {
    return declarations.stream()
        .reduce(
            (earlier, later) ->
                Mirrors.hostOf(later).getKind().isInterface()
                        && Mirrors.hostOf(earlier).getKind().isClass()
                    ? earlier
                    : later)
        .orElseThrow();
  }
}
