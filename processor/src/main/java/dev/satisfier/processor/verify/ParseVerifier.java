package dev.satisfier.processor.verify;

import dev.satisfier.internal.value.ValueText;
import dev.satisfier.processor.diagnostic.Advice;
import dev.satisfier.processor.diagnostic.Diagnostic;
import dev.satisfier.processor.diagnostic.Message;
import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.ParsePlan;
import dev.satisfier.processor.model.Property;
import dev.satisfier.processor.model.SourceSite;
import dev.satisfier.processor.model.TypeModel;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.processor.model.Variant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which satisfiers get {@code parse}, and explains why not to those who ask for it. */
final class ParseVerifier {
  private final Set<ClassRef> unparseable = new HashSet<>();

  /** Takes every type as parseable until shown otherwise, so that recursive ones are. */
  ParseVerifier(List<TypeModel> types) {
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
      if (canParse(type)
          && (!obstacles(type).isEmpty()
              || (!type.insistsOnParse() && !clashingMembers(type).isEmpty()))) {
        unparseable.add(type.satisfier());
        pending.addAll(users.getOrDefault(type.satisfier(), List.of()));
      }
    }
  }

  boolean canParse(TypeModel type) {
    return !unparseable.contains(type.satisfier());
  }

  List<Diagnostic> diagnostics(TypeModel type) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    if (type.insistsOnParse()) {
      diagnostics.addAll(obstacles(type));
    } else if (type.components().stream()
        .anyMatch(component -> component.storedInput().fallback() != null)) {
      // A default is only there for parsing, and would otherwise be ignored without a word.
      obstacles(type)
          .forEach(obstacle -> diagnostics.add(obstacle.plus(Advice.OR_REMOVE_DEFAULT.text())));
    }
    Map<String, String> owners = new HashMap<>();
    for (Property component : type.components()) {
      if (!component.storedInput().isIgnored()) {
        claim(
            owners, component.storedInput().key(), component.name(), component.site(), diagnostics);
      }
    }
    // Two records with one simple name are fine for a hierarchy that is never parsed. Keys that
    // were chosen by hand show that it is.
    if (type.insistsOnParse()
        || membersOf(type).stream()
            .anyMatch(member -> !member.key().equals(member.type().simpleName()))) {
      diagnostics.addAll(clashingMembers(type));
    }
    return diagnostics;
  }

  private static List<Diagnostic> clashingMembers(TypeModel type) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    Map<String, String> owners = new HashMap<>();
    membersOf(type)
        .forEach(
            member ->
                claim(
                    owners,
                    member.key(),
                    member.type().canonicalName(),
                    member.site(),
                    diagnostics));
    return diagnostics;
  }

  private static void claim(
      Map<String, String> owners,
      String key,
      String name,
      SourceSite site,
      List<Diagnostic> diagnostics) {
    String first = owners.putIfAbsent(key, name);
    if (first != null) {
      diagnostics.add(Message.DUPLICATE_KEY.at(site, first, name, ValueText.of(key)));
    }
  }

  private List<Diagnostic> obstacles(TypeModel type) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Property component : type.components()) {
      Diagnostic obstacle =
          component.storedInput().isRead()
              ? firstObstacle(component.shape(), component.site())
              : null;
      if (obstacle != null) {
        diagnostics.add(obstacle);
      }
    }
    for (Variant member : membersOf(type)) {
      Content.Nested nested = member.nested();
      if (nested == null || !canParse(nested)) {
        diagnostics.add(
            Message.MEMBER_NOT_PARSEABLE.at(
                type.site(), type.type().simpleName(), member.type().simpleName()));
      } else if (member.narrows()) {
        diagnostics.add(
            Message.MEMBER_NARROWS.at(
                type.site(), member.type().simpleName(), type.type().simpleName()));
      }
    }
    return diagnostics;
  }

  private @Nullable Diagnostic firstObstacle(TypeShape shape, SourceSite site) {
    ParsePlan plan = ParsePlan.of(shape);
    String advice;
    if (plan instanceof ParsePlan.Impossible impossible) {
      advice = adviceFor(impossible.obstacle()).text();
    } else if (plan instanceof ParsePlan.Delegated delegated && !canParse(delegated.nested())) {
      advice = Advice.MAKE_PARSEABLE_FIRST.text(delegated.nested().type().simpleName());
    } else {
      return plan.parts().stream()
          .map(part -> firstObstacle(part, site))
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }
    return Message.PLACE_NOT_PARSEABLE.at(site, shape.where(), shape.type().described(), advice);
  }

  private static Advice adviceFor(ParsePlan.Obstacle obstacle) {
    return switch (obstacle) {
      case NOT_CASCADED -> Advice.MARK_VALID;
      case BOUNDED_VARIABLE -> Advice.DECLARE_BY_BOUND;
      case SEALED_WITHOUT_SPEC -> Advice.SPEC_ON_SEALED;
      case ARRAY_OF_VARIABLE -> Advice.LIST_FOR_ARRAY;
      case KEY_WITH_PARTS -> Advice.PLAIN_KEY;
      case UNSORTABLE -> Advice.SORT_ONLY_ORDERED;
      case UNKNOWN_CONTAINER -> Advice.PLAIN_CONTAINER;
      case UNKNOWN_TYPE -> Advice.PARSEABLE_TYPES;
    };
  }

  private static List<Variant> membersOf(TypeModel type) {
    return type.members() == null ? List.of() : type.members().variants();
  }

  private boolean canParse(Content.Nested nested) {
    Boolean known = nested.parseable();
    return known != null ? known : !unparseable.contains(nested.satisfier());
  }
}
