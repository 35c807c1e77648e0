package dev.satisfier.processor.read;

import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.Key;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.processor.model.Getter;
import dev.satisfier.processor.model.Inside;
import dev.satisfier.processor.model.Presence;
import dev.satisfier.processor.model.Shape;
import dev.satisfier.processor.model.Site;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads the Jakarta annotations of one record: on its components, its methods and itself. */
final class JakartaRecord {

  private final Context context;
  private final Owner owner;
  final boolean jakartaRules;

  /** For each name, the methods without parameters that have it: the record's own comes first. */
  private final Map<String, List<ExecutableElement>> methods = new TreeMap<>();

  JakartaRecord(Context context, Owner owner) {
    this.context = context;
    this.owner = owner;
    this.jakartaRules = !owner.ignoresRules() && followsJakarta(owner.type(), context);
    for (TypeElement host : JakartaAnnotations.hostsOf(owner.type())) {
      for (ExecutableElement method : JakartaAnnotations.propertiesOf(host)) {
        methods
            .computeIfAbsent(method.getSimpleName().toString(), name -> new ArrayList<>())
            .add(method);
      }
    }
  }

  /** Returns whether null and nesting follow Jakarta's rules: the record has no rule of ours. */
  static boolean followsJakarta(TypeElement type, Context context) {
    return context.takesJakartaRecords
        && context.jakartaAnnotationsOf(type).findAny().isPresent()
        && context
            .annotationsOf(type)
            .allMatch(
                found ->
                    found.is(Sensitive.class) || found.is(Key.class) || found.is(Default.class));
  }

  /** Returns a component's shape, as {@code reader} gives it, with its Jakarta annotations. */
  Shape component(Declaration declaration, Supplier<Shape> reader) {
    int known = owner.problems().size();
    Shape shape = reader.get();
    if (owner.ignoresRules()) {
      return shape;
    }
    if (jakartaRules) {
      // These speak of nesting that needs no annotation.
      owner
          .problems()
          .subList(known, owner.problems().size())
          .removeIf(
              problem ->
                  problem.tag() == Tag.UNCHECKED_RULES || problem.tag() == Tag.MISSING_SATISFIER);
    }
    Element at = declaration.element();
    List<JakartaOverlay.Mark> marks = inherited(declaration.name(), at);
    marks.addAll(marks(declaration.annotations(), null));
    return new JakartaOverlay(context, owner, at, jakartaRules)
        .over(shape, marks, declaration.spellings());
  }

  /** Returns the getters with constraints, and reports the annotations that fit nowhere. */
  List<Getter> getters() {
    TypeElement record = owner.type();
    if (owner.ignoresRules()) {
      warnIfForeign();
      return List.of();
    } else if (!Mirrors.isRecord(record)) {
      new JakartaCascades(context, owner, record, false)
          .checkType(record, "a value of " + record.getSimpleName(), false);
      return List.of();
    }
    record.getTypeParameters().forEach(this::refuseOnParameter);
    JakartaAnnotations.hostsOf(record).forEach(this::refuseOnType);
    Set<String> accessors =
        context.declarationsOf(record).stream().map(Declaration::name).collect(Collectors.toSet());
    List<Getter> getters = new ArrayList<>();
    methods.forEach(
        (name, declarations) -> {
          if (!accessors.contains(name)
              && declarations.stream().anyMatch(next -> !context.jakarta.on(next).isEmpty())) {
            Stream.ofNullable(getter(name, declarations.get(0))).forEach(getters::add);
          }
        });
    return List.copyOf(getters);
  }

  private @Nullable Getter getter(String name, ExecutableElement method) {
    TypeElement record = owner.type();
    boolean own = record.equals(method.getEnclosingElement());
    Element at = own ? method : record;
    TypeMirror declared =
        ((ExecutableType) context.types.asMemberOf((DeclaredType) record.asType(), method))
            .getReturnType();
    // Generated code cannot name the type variables of a generic method.
    TypeMirror result =
        method.getTypeParameters().isEmpty() ? declared : context.types.erasure(declared);
    String property = propertyOf(name, result);
    String subject = name + "() has a Jakarta annotation, but ";
    Site site = new ElementSite(at);
    if (property == null) {
      owner.report(
          Tag.MISPLACED.at(
              site,
              subject + "is neither an accessor nor a getter, so nothing would enforce it.",
              "Name it get..., or is... if it returns boolean, or make it a @Check method."));
      return null;
    } else if (method.getModifiers().contains(Modifier.PRIVATE) || context.throwsChecked(method)) {
      owner.report(
          Tag.INACCESSIBLE.at(
              site,
              subject
                  + "is private or throws a checked exception, so the satisfier cannot call it.",
              "Make it at least package-private, without a throws clause."));
      return null;
    }
    List<JakartaOverlay.Mark> marks = inherited(name, at);
    marks.addAll(own ? marks(method.getAnnotationMirrors(), null) : List.of());
    ValueType type = owner.valueTypes().of(result);
    boolean unwraps =
        type.is(ValueType.Category.OPTIONAL) && !type.className().endsWith("Optional");
    if (unwraps
        || marks.stream().anyMatch(mark -> mark.found().name().equals(JakartaAnnotations.VALID))) {
      owner.report(
          Tag.UNREACHABLE_CONSTRAINT.at(
              site,
              subject + "a satisfier does not look inside the result of a getter.",
              "Annotate the component that it comes from, or write a @Check method."));
      return null;
    }
    Shape bare =
        new Shape(type, name + "()", new Presence(true, null), List.of(), new Inside.Nothing());
    List<TypeMirror> spellings = own ? List.of(method.getReturnType()) : List.of();
    return new Getter(
        name, property, new JakartaOverlay(context, owner, at, true).over(bare, marks, spellings));
  }

  /** Returns what the record's interfaces say of the method with this name. */
  private List<JakartaOverlay.Mark> inherited(String name, Element at) {
    List<JakartaOverlay.Mark> marks = new ArrayList<>();
    for (ExecutableElement method : methods.getOrDefault(name, List.of())) {
      if (method.getEnclosingElement() instanceof TypeElement host && !host.equals(owner.type())) {
        List<JakartaOverlay.Mark> declared = marks(method.getAnnotationMirrors(), host);
        marks.addAll(declared);
        // javac 17 hides type annotations in class files, so a partial build would lose them.
        if (context.jakarta.within(method.getReturnType()).size() > countOnLeaf(method, declared)) {
          owner.report(
              Tag.UNREACHABLE_CONSTRAINT.at(
                  new ElementSite(at),
                  host.getSimpleName()
                      + "."
                      + name
                      + "() has a Jakarta annotation inside its type, which cannot be inherited.",
                  "Move it to the component of " + owner.type().getSimpleName() + "."));
        }
      }
    }
    return marks;
  }

  /** Counts the type annotations that are only the compiler's copies of the declared ones. */
  private int countOnLeaf(ExecutableElement method, List<JakartaOverlay.Mark> declared) {
    TypeMirror leaf = JakartaOverlay.leafOf(method.getReturnType());
    return Math.min(declared.size(), context.jakarta.among(leaf.getAnnotationMirrors()).size());
  }

  private void refuseOnType(TypeElement host) {
    TypeElement record = owner.type();
    for (Annotations.Found found : context.jakarta.among(host.getAnnotationMirrors())) {
      if (JakartaAnnotations.REGROUPING.contains(found.name())) {
        new JakartaComposer(context, owner, record).read(found, List.of());
      } else {
        owner.report(
            Tag.UNSUPPORTED_CONSTRAINT.at(
                Annotations.site(found, record),
                Annotations.title(found.mirror())
                    + " is a class-level constraint of "
                    + host.getSimpleName()
                    + ", which needs a validation provider.",
                "Write the rule as a @Check method of the record, or as an @AssertTrue getter."));
      }
    }
  }

  private void refuseOnParameter(TypeParameterElement parameter) {
    for (Annotations.Found found : context.jakarta.on(parameter)) {
      owner.report(
          Tag.MISPLACED.at(
              Annotations.site(found, owner.type()),
              Annotations.title(found.mirror())
                  + " is on the type parameter "
                  + parameter.getSimpleName()
                  + ", where nothing would enforce it.",
              "Put it on a component."));
    }
  }

  private void warnIfForeign() {
    if (context.jakartaAnnotationsOf(owner.type()).findAny().isPresent()) {
      owner.report(
          Tag.UNCHECKED_RULES.at(
              new ElementSite(owner.origin()),
              owner.type().getSimpleName()
                  + " has Jakarta constraints, which a satisfier made by @SpecFor does not check.",
              "Compile it with the Satisfier processor and -A"
                  + Rounds.JAKARTA_OPTION
                  + "=true, or suppress this warning."));
    }
  }

  private List<JakartaOverlay.Mark> marks(
      List<? extends AnnotationMirror> annotations, @Nullable TypeElement host) {
    return context.jakarta.among(annotations).stream()
        .map(found -> new JakartaOverlay.Mark(found, host))
        .toList();
  }

  /** Returns the JavaBeans name of a getter's property, or null for another method. */
  private static @Nullable String propertyOf(String method, TypeMirror result) {
    List<String> prefixes =
        result.getKind() == TypeKind.BOOLEAN ? List.of("get", "is", "has") : List.of("get");
    for (String prefix : prefixes) {
      if (method.startsWith(prefix)
          && !method.equals(prefix)
          && result.getKind() != TypeKind.VOID) {
        String name = method.substring(prefix.length());
        return name.length() > 1 && Character.isUpperCase(name.charAt(1))
            ? name
            : Character.toLowerCase(name.charAt(0)) + name.substring(1);
      }
    }
    return null;
  }
}
