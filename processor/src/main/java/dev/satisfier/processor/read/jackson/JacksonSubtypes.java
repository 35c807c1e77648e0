package dev.satisfier.processor.read.jackson;

import dev.satisfier.annotation.Key;
import dev.satisfier.annotation.Spec;
import dev.satisfier.processor.model.InputName;
import dev.satisfier.processor.model.MemberTag;
import dev.satisfier.processor.model.TypeInput;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * How parsed input names the members of a sealed interface: as we say, then as Jackson's
 * annotations do.
 */
public final class JacksonSubtypes {
  private JacksonSubtypes() {}

  public static TypeInput inputOf(TypeElement sealed) {
    JacksonAnnotations annotations = JacksonAnnotations.onType(sealed);
    AnnotationMirror info = annotations.first("JsonTypeInfo");
    MemberTag jacksons = info == null ? null : tagOf(info, sealed);
    if (Mirrors.written(Mirrors.find(sealed, Spec.class.getName()), "discriminator")
        instanceof String key) {
      return TypeInput.ofSealed(
          new MemberTag(
              MemberTag.Style.PROPERTY, key, jacksons == null ? null : jacksons.defaultMember()),
          null);
    }
    String unhonoured =
        info != null && jacksons == null
            ? titleOf(info)
            : JacksonPlaces.firstNamed(annotations, "using", "builder", "converter", "as");
    if (unhonoured == null) {
      unhonoured = annotations.anyOf("JsonTypeIdResolver", "JsonTypeResolver", "JsonIdentityInfo");
    }
    if (unhonoured == null
        && JacksonCreators.candidatesIn(sealed).stream().anyMatch(JacksonCreators::isMarked)) {
      unhonoured = "@JsonCreator";
    }
    String property = JacksonAnnotations.text(info, "property");
    return TypeInput.ofSealed(
        jacksons != null
            ? jacksons
            : new MemberTag(MemberTag.Style.PROPERTY, property.isEmpty() ? "type" : property, null),
        unhonoured == null ? null : unhonoured + " on " + sealed.getSimpleName());
  }

  static String titleOf(@Nullable AnnotationMirror info) {
    return "@JsonTypeInfo(use = " + JacksonAnnotations.constant(info, "use") + ")";
  }

  /** Returns whether Jackson looks for a type's name in the input. */
  static boolean hasTypeId(JacksonAnnotations annotations) {
    AnnotationMirror info = annotations.first("JsonTypeInfo");
    return info != null
        && !Set.of("NONE", "DEDUCTION").contains(JacksonAnnotations.constant(info, "use"));
  }

  /**
   * Returns where a {@code @JsonTypeInfo} puts the name, or null if it picks members in a way that
   * cannot be followed.
   */
  static @Nullable MemberTag tagOf(AnnotationMirror info, TypeElement type) {
    String include = JacksonAnnotations.constant(info, "include");
    TypeElement usual =
        Mirrors.isSealedInterface(type) ? JacksonAnnotations.named(info, "defaultImpl") : null;
    if (!Set.of("NAME", "SIMPLE_NAME").contains(JacksonAnnotations.constant(info, "use"))
        || include.equals("NOTHING")
        || (usual != null
            && !(Mirrors.isRecord(usual) && Mirrors.selfAndInterfaces(usual).contains(type)))) {
      return null;
    }
    String property = JacksonAnnotations.text(info, "property");
    return new MemberTag(
        include.startsWith("WRAPPER") ? MemberTag.Style.valueOf(include) : MemberTag.Style.PROPERTY,
        property.isEmpty() ? "@type" : property,
        usual == null ? null : nameOf(usual, type).key());
  }

  /** Returns what a member goes by. Each of the names that Jackson could know it by is an alias. */
  public static InputName nameOf(TypeElement member, TypeElement sealed) {
    List<TypeElement> hosts = new ArrayList<>(List.of(sealed));
    hosts.addAll(Mirrors.selfAndInterfaces(member));
    JacksonAnnotations annotations = JacksonAnnotations.on(hosts);
    List<String> names = new ArrayList<>();
    String own =
        JacksonAnnotations.text(JacksonAnnotations.on(member).first("JsonTypeName"), "value");
    if (!own.isEmpty()) {
      names.add(own);
    }
    entriesIn(annotations)
        .filter(entry -> member.equals(JacksonAnnotations.named(entry, "value")))
        .forEach(entry -> names.addAll(namesIn(entry)));
    boolean isChosen = !names.isEmpty();
    if (!isChosen) {
      names.add(member.getSimpleName().toString());
      if (annotations.first("JsonTypeInfo") != null) {
        names.add(binaryName(member));
      }
    }
    names.addAll(JacksonAnnotations.on(member).aliases());
    return PropertyNames.withKey(
        List.of(member),
        new InputName(names.get(0), isChosen, names.stream().distinct().skip(1).toList(), false));
  }

  /**
   * Returns false if Jackson's annotations list the members, and this one is neither listed nor
   * named.
   */
  public static boolean isSelectable(TypeElement member, TypeElement sealed) {
    JacksonAnnotations onSealed = JacksonAnnotations.onType(sealed);
    if (onSealed.first("JsonSubTypes") == null
        || !hasTypeId(onSealed)
        || Mirrors.find(member, Key.class.getName()) != null
        || JacksonAnnotations.on(member).first("JsonTypeName") != null) {
      return true;
    }
    List<TypeElement> hosts = Mirrors.selfAndInterfaces(member);
    // A listed interface that lists none of its own members stands for them all.
    return entriesIn(JacksonAnnotations.on(hosts))
        .map(entry -> JacksonAnnotations.named(entry, "value"))
        .anyMatch(
            listed ->
                listed != null
                    && (listed.equals(member)
                        || (hosts.contains(listed)
                            && !listed.equals(sealed)
                            && JacksonAnnotations.on(listed).first("JsonSubTypes") == null)));
  }

  /** Returns the names that a property's own list gives, each with the usual name of its member. */
  static Map<String, String> namesOn(JacksonAnnotations property, TypeElement sealed) {
    Map<String, String> names = new LinkedHashMap<>();
    if (property.first("JsonSubTypes") == null) {
      Mirrors.membersOf(sealed)
          .filter(
              member ->
                  !nameOf(member, sealed).isChosen()
                      && isSelectable(member, sealed)
                      && member.getNestingKind().isNested())
          .forEach(member -> names.put(binaryName(member), nameOf(member, sealed).key()));
    }
    entriesIn(property)
        .forEach(
            entry -> {
              TypeElement member = JacksonAnnotations.named(entry, "value");
              if (member != null
                  && Mirrors.isRecord(member)
                  && Mirrors.selfAndInterfaces(member).contains(sealed)) {
                InputName usual = nameOf(member, sealed);
                (!namesIn(entry).isEmpty()
                        ? namesIn(entry)
                        : List.of(usual.isChosen() ? usual.key() : binaryName(member)))
                    .forEach(name -> names.putIfAbsent(name, usual.key()));
              }
            });
    return names;
  }

  /** Returns the name that Jackson gives a member by default, such as "Pet$Cat". */
  private static String binaryName(TypeElement member) {
    return String.join("$", TypeNames.nameOf(member).simpleNames());
  }

  private static Stream<AnnotationMirror> entriesIn(JacksonAnnotations annotations) {
    return annotations
        .all("JsonSubTypes")
        .flatMap(list -> Mirrors.items(list, "value").stream())
        .filter(AnnotationMirror.class::isInstance)
        .map(AnnotationMirror.class::cast);
  }

  private static List<String> namesIn(AnnotationMirror entry) {
    return Stream.concat(
            Stream.of(JacksonAnnotations.text(entry, "name")),
            JacksonAnnotations.texts(entry, "names").stream())
        .filter(name -> !name.isEmpty())
        .toList();
  }
}
