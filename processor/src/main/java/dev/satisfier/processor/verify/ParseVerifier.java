package dev.satisfier.processor.verify;

import dev.satisfier.internal.value.ValueText;
import dev.satisfier.processor.diagnostic.Advice;
import dev.satisfier.processor.diagnostic.Diagnostic;
import dev.satisfier.processor.diagnostic.Message;
import dev.satisfier.processor.model.InputName;
import dev.satisfier.processor.model.ParseHint;
import dev.satisfier.processor.model.ParsePlan;
import dev.satisfier.processor.model.Property;
import dev.satisfier.processor.model.SourceSite;
import dev.satisfier.processor.model.TypeModel;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.processor.model.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds names that clash in the input, and explains a missing {@code parse} to those who ask for
 * it.
 */
final class ParseVerifier {
  private final ParseSupports supports;

  ParseVerifier(ParseSupports supports) {
    this.supports = supports;
  }

  List<Diagnostic> diagnostics(TypeModel type) {
    List<Diagnostic> diagnostics = new ArrayList<>(unreadableFunctions(type));
    if (diagnostics.isEmpty() && !supports.of(type).isPossible()) {
      if (type.insistsOnParse()) {
        diagnostics.addAll(obstacles(type));
      } else if (type.components().stream()
          .anyMatch(component -> component.storedInput().fallback() != null)) {
        // A default is only there for parsing, and would otherwise be ignored without a word.
        obstacles(type)
            .forEach(obstacle -> diagnostics.add(obstacle.plus(Advice.OR_REMOVE_DEFAULT.text())));
      }
    }
    Map<String, String> owners = new HashMap<>();
    for (Property component : type.components()) {
      TypeShape shape = component.shape();
      if (!component.storedInput().isIgnored()
          && !shape.has(ParseHint.Flag.OTHER_KEYS)
          && shape.hint(ParseHint.Unwrapped.class) == null) {
        claim(
            owners,
            component.storedInput().name(),
            component.name(),
            component.site(),
            diagnostics);
      }
    }
    // Two records with one simple name are fine for a hierarchy that is never parsed. Keys that
    // were chosen by hand show that it is.
    List<Variant> members = ParseSupports.membersOf(type);
    if (type.insistsOnParse()
        || members.stream()
            .anyMatch(
                member ->
                    member.name().areAliasesOurs()
                        || !member.key().equals(member.type().simpleName()))) {
      members.forEach(
          member ->
              claim(
                  owners,
                  member.name(),
                  member.type().canonicalName(),
                  member.site(),
                  diagnostics));
    }
    return diagnostics;
  }

  private static void claim(
      Map<String, String> owners,
      InputName name,
      String claimant,
      SourceSite site,
      List<Diagnostic> diagnostics) {
    for (String key : name.areAliasesOurs() ? name.all() : List.of(name.key())) {
      String first = owners.putIfAbsent(key, claimant);
      if (first != null) {
        diagnostics.add(Message.DUPLICATE_KEY.at(site, first, claimant, ValueText.of(key)));
      }
    }
  }

  private List<Diagnostic> unreadableFunctions(TypeModel type) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Property component : type.components()) {
      component
          .shape()
          .all()
          .map(TypeShape::converter)
          .filter(
              function ->
                  function != null
                      && function.jacksonAnnotation() == null
                      && supports.firstUnreadable(function.source(), false) != null)
          .forEach(
              function ->
                  diagnostics.add(
                      Message.FUNCTION_INPUT_NOT_PARSEABLE.at(
                          component.site(),
                          function.owner().simpleName(),
                          function.source().type().described())));
    }
    return diagnostics;
  }

  private List<Diagnostic> obstacles(TypeModel type) {
    String unhonoured = supports.of(type).unhonoured();
    if (unhonoured != null) {
      return List.of(Message.JACKSON_NOT_HONOURED.at(type.site(), unhonoured));
    }
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Property component : type.components()) {
      TypeShape place =
          component.storedInput().isRead()
              ? supports.firstUnreadable(component.shape(), false)
              : null;
      if (place != null) {
        diagnostics.add(obstacleAt(place, component.site()));
      }
    }
    for (Variant member : ParseSupports.membersOf(type)) {
      if (!supports.canRead(member)) {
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

  private static Diagnostic obstacleAt(TypeShape place, SourceSite site) {
    ParsePlan plan = ParsePlan.ofType(place);
    String advice =
        plan instanceof ParsePlan.Impossible impossible
            ? adviceFor(impossible.obstacle()).text()
            : Advice.MAKE_PARSEABLE_FIRST.text(
                ((ParsePlan.Delegated) plan).nested().type().simpleName());
    return Message.PLACE_NOT_PARSEABLE.at(site, place.where(), place.type().described(), advice);
  }

  private static Advice adviceFor(ParsePlan.Obstacle obstacle) {
    return switch (obstacle) {
      case NOT_CASCADED -> Advice.MARK_VALID;
      case BOUNDED_VARIABLE -> Advice.DECLARE_BY_BOUND;
      case SEALED_WITHOUT_SPEC -> Advice.SPEC_ON_SEALED;
      case ARRAY_OF_VARIABLE -> Advice.LIST_FOR_ARRAY;
      case KEY_WITH_PARTS -> Advice.PLAIN_KEY;
      case UNSORTABLE -> Advice.SORT_ONLY_ORDERED;
      case HASHED_URL -> Advice.URI_FOR_URL;
      case UNKNOWN_CONTAINER -> Advice.PLAIN_CONTAINER;
      case UNKNOWN_TYPE -> Advice.PARSEABLE_TYPES;
    };
  }
}
