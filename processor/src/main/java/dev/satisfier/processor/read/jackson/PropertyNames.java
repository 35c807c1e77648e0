package dev.satisfier.processor.read.jackson;

import dev.satisfier.annotation.Key;
import dev.satisfier.annotation.Spec;
import dev.satisfier.internal.value.KeySpelling;
import dev.satisfier.processor.model.InputName;
import dev.satisfier.processor.read.elements.ComponentDeclaration;
import dev.satisfier.processor.read.elements.Mirrors;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * The names that a record's properties go by in parsed input: ours first, then Jackson's, then
 * Java's.
 */
final class PropertyNames {
  private static final Pattern GETTER = Pattern.compile("(?:get|is)(\\p{Lu}*)(.*)");

  /**
   * The methods without parameters that have Jackson's annotations, in the record and its
   * interfaces.
   */
  final List<ExecutableElement> getters = new ArrayList<>();

  private final boolean hasStrategy;

  /** Null for a user's strategy, which cannot be run here. */
  private final @Nullable KeySpelling strategy;

  private final @Nullable KeySpelling ownStyle;
  private boolean readsAllNames = true;

  PropertyNames(TypeElement record, JacksonAnnotations onRecord) {
    for (TypeElement host : Mirrors.selfAndInterfaces(record)) {
      for (ExecutableElement method : ElementFilter.methodsIn(host.getEnclosedElements())) {
        if (method.getParameters().isEmpty()
            && !method.getModifiers().contains(Modifier.STATIC)
            && !JacksonAnnotations.on(method).isEmpty()) {
          getters.add(method);
        }
      }
    }
    AnnotationMirror naming = onRecord.first("JsonNaming");
    this.hasStrategy = naming != null;
    this.strategy = JacksonAnnotations.spellingOf(JacksonAnnotations.named(naming, "value"));
    String style = JacksonAnnotations.constant(Mirrors.find(record, Spec.class.getName()), "keys");
    this.ownStyle = style.isEmpty() ? null : KeySpelling.valueOf(style);
  }

  /**
   * Has keys come from {@code @JsonProperty} alone, for a record in which Jackson's other names
   * clash.
   */
  void useJsonPropertyAlone() {
    readsAllNames = false;
  }

  boolean hasOwnStyle() {
    return hasStrategy || ownStyle != null;
  }

  boolean hasUnknownStrategy() {
    return strategy == null && ownStyle == null;
  }

  /**
   * Returns all that Jackson takes a component's annotations from, those that count most for
   * reading first.
   */
  List<Element> membersOf(ComponentDeclaration component) {
    List<Element> members = new ArrayList<>();
    for (Element member : component.members()) {
      members.add(member.getKind() == ElementKind.PARAMETER ? 0 : members.size(), member);
    }
    for (ExecutableElement getter : getters) {
      if (getter.getSimpleName().contentEquals(component.name())
          || propertiesOf(getter).contains(component.name())) {
        members.add(getter);
      }
    }
    return members;
  }

  /** Jackson 3 takes {@code getURL} for the property {@code URL}, and Jackson 2 for {@code url}. */
  static List<String> propertiesOf(ExecutableElement method) {
    Matcher getter = GETTER.matcher(method.getSimpleName());
    if (!getter.matches()) {
      return List.of(method.getSimpleName().toString());
    }
    String lower = getter.group(1).toLowerCase(Locale.ROOT) + getter.group(2);
    return getter.group(1).length() > 1
        ? List.of(getter.group(1) + getter.group(2), lower)
        : List.of(lower);
  }

  /** Returns what Jackson calls a property, or null if a user's strategy decides that. */
  @Nullable String inJackson(String property, JacksonAnnotations annotations) {
    List<String> explicit = annotations.explicitNames();
    return !explicit.isEmpty()
        ? explicit.get(0)
        : strategy == null ? null : strategy.apply(property);
  }

  InputName inInput(String property, List<Element> members, JacksonAnnotations annotations) {
    List<String> explicit =
        readsAllNames
            ? annotations.explicitNames()
            : Stream.of(JacksonAnnotations.text(annotations.first("JsonProperty"), "value"))
                .filter(name -> !name.isEmpty())
                .toList();
    KeySpelling style =
        ownStyle != null
            ? ownStyle
            : strategy != null && readsAllNames ? strategy : KeySpelling.AS_DECLARED;
    return withKey(
        members,
        new InputName(
            explicit.isEmpty() ? style.apply(property) : explicit.get(0),
            !explicit.isEmpty(),
            annotations.aliases(),
            false));
  }

  /** Returns a name with what a {@code @Key} on one of the elements says in place of the rest. */
  static InputName withKey(List<? extends Element> elements, InputName usual) {
    for (Element element : elements) {
      AnnotationMirror key = Mirrors.find(element, Key.class.getName());
      if (key != null) {
        // For Jackson an empty name means the default. For us it is a key like any other.
        boolean hasValue = Mirrors.written(key, "value") != null;
        boolean hasAliases = Mirrors.written(key, "aliases") != null;
        return new InputName(
            hasValue ? JacksonAnnotations.text(key, "value") : usual.key(),
            hasValue || usual.isChosen(),
            hasAliases ? JacksonAnnotations.texts(key, "aliases") : usual.aliases(),
            hasAliases);
      }
    }
    return usual;
  }
}
