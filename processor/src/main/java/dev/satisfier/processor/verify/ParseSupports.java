package dev.satisfier.processor.verify;

import dev.satisfier.internal.value.ContainerType;
import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.ParseHint;
import dev.satisfier.processor.model.ParsePlan;
import dev.satisfier.processor.model.ParseSupport;
import dev.satisfier.processor.model.TypeInput;
import dev.satisfier.processor.model.TypeModel;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.processor.model.UserFunction;
import dev.satisfier.processor.model.Variant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which satisfiers get {@code parse}, and for which of them it is deprecated. */
final class ParseSupports {
  private final Map<ClassRef, ParseSupport> known = new HashMap<>();

  /** Takes every type as parseable until shown otherwise, so that recursive ones are. */
  ParseSupports(List<TypeModel> types) {
    Map<ClassRef, List<TypeModel>> users = new HashMap<>();
    for (TypeModel type : types) {
      type.nested()
          .forEach(
              nested ->
                  users.computeIfAbsent(nested.satisfier(), unused -> new ArrayList<>()).add(type));
    }
    Deque<TypeModel> pending = new ArrayDeque<>(types);
    while (!pending.isEmpty()) {
      TypeModel type = pending.remove();
      ParseSupport before = of(type);
      ParseSupport after = before.isPossible() ? judge(type, before) : before;
      if (!after.equals(before)) {
        known.put(type.satisfier(), after);
        pending.addAll(users.getOrDefault(type.satisfier(), List.of()));
      }
    }
  }

  ParseSupport of(TypeModel type) {
    return known.getOrDefault(type.satisfier(), ParseSupport.FULL);
  }

  ParseSupport of(Content.Nested nested) {
    ParseSupport compiled = nested.parsing();
    return compiled != null ? compiled : known.getOrDefault(nested.satisfier(), ParseSupport.FULL);
  }

  static List<Variant> membersOf(TypeModel type) {
    return type.members() == null ? List.of() : type.members().variants();
  }

  /** Returns the first place, this one or one inside it, that cannot be read. */
  @Nullable TypeShape firstUnreadable(TypeShape shape, boolean callsJacksonCode) {
    ParsePlan plan = ParsePlan.of(shape, callsJacksonCode);
    if (plan instanceof ParsePlan.Impossible
        || (plan instanceof ParsePlan.Delegated delegated
            && !of(delegated.nested()).isPossible())) {
      return shape;
    }
    for (TypeShape part : plan.parts()) {
      TypeShape unreadable = firstUnreadable(part, callsJacksonCode);
      if (unreadable != null) {
        return unreadable;
      }
    }
    return null;
  }

  boolean canRead(Variant member) {
    Content.Nested nested = member.nested();
    return nested != null && of(nested).isPossible();
  }

  private ParseSupport judge(TypeModel type, ParseSupport before) {
    if (type.inheritance().isClass() || type.regrouping().changesGroups()) {
      return ParseSupport.NONE;
    }
    List<Variant> members = membersOf(type);
    boolean callsJacksonCode = canReadPlaces(type, true);
    if (!(callsJacksonCode || canReadPlaces(type, false))
        || members.stream().anyMatch(member -> !canRead(member) || member.narrows())
        || (!type.insistsOnParse()
            && members.stream().map(Variant::key).distinct().count() < members.size())) {
      return ParseSupport.NONE;
    }
    String unhonoured =
        before.unhonoured() != null
            ? before.unhonoured()
            : callsJacksonCode ? unhonoured(type) : uncallable(type);
    boolean needsNewerParser =
        type.components().stream().anyMatch(component -> needsNewerParser(component.shape()))
            || nestedIn(members).anyMatch(ParseSupport::needsNewerParser);
    // Only a method that users may already call is worth having deprecated.
    return new ParseSupport(
        unhonoured == null || !needsNewerParser, unhonoured, needsNewerParser, callsJacksonCode);
  }

  private boolean canReadPlaces(TypeModel type, boolean callsJacksonCode) {
    TypeInput input = callsJacksonCode ? type.input() : type.input().withoutCreators();
    return input
        .places(type.components())
        .allMatch(shape -> firstUnreadable(shape, callsJacksonCode) == null);
  }

  private Stream<ParseSupport> nestedIn(List<Variant> members) {
    return members.stream().map(member -> of(Objects.requireNonNull(member.nested())));
  }

  private @Nullable String unhonoured(TypeModel type) {
    return Stream.of(
            Stream.of(type.input().unhonoured()),
            nestedIn(membersOf(type)).map(ParseSupport::unhonoured),
            type.input().places(type.components()).map(this::unhonoured))
        .flatMap(found -> found)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private @Nullable String unhonoured(TypeShape shape) {
    ParseHint.Unhonoured own = shape.hint(ParseHint.Unhonoured.class);
    ParsePlan plan = ParsePlan.of(shape, true);
    String found =
        own != null
            ? own.annotation()
            : plan instanceof ParsePlan.Delegated delegated
                ? of(delegated.nested()).unhonoured()
                : null;
    for (TypeShape part : plan.parts()) {
      found = found != null ? found : unhonoured(part);
    }
    return found;
  }

  /** Returns the annotation that names a converter or a creator whose input cannot be read. */
  private String uncallable(TypeModel type) {
    return Stream.concat(
            Stream.ofNullable(type.input().delegate()),
            type.shapes().map(TypeShape::converter).filter(Objects::nonNull))
        .filter(function -> firstUnreadable(function.source(), true) != null)
        .map(UserFunction::jacksonAnnotation)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("@JsonCreator on " + type.type().simpleName());
  }

  private boolean needsNewerParser(TypeShape shape) {
    ParsePlan plan = ParsePlan.ofType(shape);
    if (plan instanceof ParsePlan.Scalar scalar) {
      return !scalar.type().isInFirstRelease();
    }
    ContainerType container = ContainerType.named(shape.type().className());
    return plan instanceof ParsePlan.Impossible
        || plan instanceof ParsePlan.Omissible
        || (container != null && container.isOfEnum())
        || (plan instanceof ParsePlan.Entries map && map.key().has(ParseHint.Flag.BARE))
        || (plan instanceof ParsePlan.Delegated delegated
            && of(delegated.nested()).needsNewerParser())
        || plan.parts().stream().anyMatch(this::needsNewerParser);
  }
}
