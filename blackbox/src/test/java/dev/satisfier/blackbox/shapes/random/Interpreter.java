package dev.satisfier.blackbox.shapes.random;

import dev.satisfier.blackbox.shapes.random.Verdict.Expected;
import dev.satisfier.blackbox.shapes.random.Verdict.Trait;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what is wrong with a value, the slow and plain way. It calls nothing of Satisfier's. */
final class Interpreter {
  /**
   * The way to a value.
   *
   * @param warned whether the compiler warned at a declaration on the way
   */
  private record Way(List<Object> path, boolean isKey, boolean secret, boolean warned) {
    Way to(Object segment, boolean key) {
      return new Way(plus(path, segment), key, secret, warned);
    }
  }

  private final Set<String> warnedSites;
  private final boolean parsing;
  private final String refusing;
  private final Verdict verdict = new Verdict();
  private final Set<Instance> entered = new HashSet<>();

  private Interpreter(Set<String> warnedSites, boolean parsing, String refusing) {
    this.warnedSites = warnedSites;
    this.parsing = parsing;
    this.refusing = refusing;
  }

  static Verdict ofExec(Place root, Object value, Set<String> warnedSites) {
    return new Interpreter(warnedSites, false, "").judge(root, value);
  }

  /**
   * Paths have the input's keys, null reads as an empty Optional, and the constructor of the record
   * named {@code refusing} throws.
   */
  static Verdict ofParse(Place root, Object value, Set<String> warnedSites, String refusing) {
    return new Interpreter(warnedSites, true, refusing).judge(root, value);
  }

  static List<Object> plus(List<Object> path, Object segment) {
    return Stream.concat(path.stream(), Stream.of(segment)).toList();
  }

  private Verdict judge(Place root, Object value) {
    check(List.of(new View(root, true, true, "")), value, new Way(List.of(), false, false, false));
    return verdict;
  }

  private void check(List<View> declared, Object given, Way way) {
    List<View> views =
        behindRecursiveBounds(
            declared.stream().flatMap(view -> expand(view, way)).toList(), declared, given, way);
    Place first = views.get(0).place();
    Object value = parsing ? unwrapped(given) : given;
    boolean hidden = first.wildcard().hidesType();
    note(Trait.UNSEEN, hidden && !first.type().equals(Scalars.TEXT));
    boolean isMaybe = first.type() instanceof Type.Maybe;
    if (value == null && !(isMaybe && parsing && !hidden)) {
      // What is read for a wildcard depends on its bound, which may be an Optional.
      List<View> ofNull = views.stream().map(View::ofNull).toList();
      expect(way, "required", ofNull, view -> !view.place().optional(), !(isMaybe && parsing));
    } else if (isMaybe) {
      checkOptional(views, parsing ? value : ((Optional<?>) value).orElse(null), way);
    } else {
      checkPresent(views, value, way);
    }
  }

  /**
   * Returns a view, and those that its bounds add. A bound says nothing of null, but its parts do.
   */
  private Stream<View> expand(View view, Way way) {
    Place place = view.place();
    note(Trait.BOUNDED, !place.bounds().isEmpty());
    Stream<View> upper =
        place.bounds().stream()
            .map(bound -> view.at(bound.withPresence("", true)).past("a bound", way.warned()))
            .flatMap(bound -> expand(bound, way));
    // Parse leaves the value of a "? super X" as a tree, which is no X.
    Stream<View> lower =
        place.wildcard() == Wildcard.SUPER && !parsing
            ? Stream.of(
                view.at(Place.of(place.type()).withPresence("", true))
                    .past("? super", way.warned())
                    .sparingNull())
            : Stream.empty();
    return Stream.of(Stream.of(view), upper, lower).flatMap(each -> each);
  }

  /** Where a recursive bound finds a fault, those of the type argument need not be reported. */
  private List<View> behindRecursiveBounds(
      List<View> views, List<View> declared, Object value, Way way) {
    List<View> recursive =
        views.stream()
            .filter(view -> !declared.contains(view) && view.place().bounds().isEmpty())
            .filter(
                view ->
                    Declaration.reachedFrom(Declaration.namedIn(view.place()), Declaration::held)
                        .stream()
                        .anyMatch(Declaration::isRecursive))
            .toList();
    if (recursive.isEmpty()
        || declared.stream().allMatch(view -> view.place().bounds().isEmpty())) {
      return views;
    }
    Interpreter ofBounds = new Interpreter(warnedSites, parsing, refusing);
    ofBounds.entered.addAll(entered);
    ofBounds.check(recursive, value, way);
    return ofBounds.verdict.expected.isEmpty()
        ? views
        : views.stream().map(view -> view.owedIf(recursive.contains(view))).toList();
  }

  private void checkOptional(List<View> views, Object content, Way way) {
    int before = verdict.expected.size();
    check(parts(views, 0), content, way);
    if (unwrapped(content) == null && verdict.expected.size() == before) {
      // On a type variable, the manual leaves open whether @Required refuses an empty Optional.
      expect(way, "required", views, view -> view.place().presence().equals(Place.REQUIRED), false);
    }
  }

  private void checkPresent(List<View> views, Object value, Way way) {
    int before = verdict.expected.size();
    if (value instanceof List<?> elements) {
      for (int i = 0; i < elements.size(); i++) {
        check(parts(views, 0), elements.get(i), way.to(i, false));
      }
    } else if (value instanceof Map<?, ?> map) {
      map.forEach(
          (key, each) -> {
            String segment = way.secret() ? "<hidden>" : key.toString();
            check(parts(views, 0), key, way.to(segment, true));
            check(parts(views, 1), each, way.to(segment, false));
          });
    } else if (value instanceof Instance record && entered.add(record)) {
      checkRecord(views, record, way);
      entered.remove(record);
    } else {
      note(Trait.CYCLE, value instanceof Instance);
    }
    // A value's own faults come first, but parse runs some rules only if it could read the parts.
    List<Expected> tail = verdict.expected.subList(before, verdict.expected.size());
    List<Expected> ofParts = List.copyOf(tail);
    tail.clear();
    checkRules(views, value, way, !parsing || ofParts.isEmpty());
    verdict.expected.addAll(ofParts);
  }

  private void checkRules(List<View> views, Object value, Way way, boolean partsAreRead) {
    boolean failed = false;
    for (Rule rule :
        views.stream().flatMap(view -> view.place().rules().stream()).distinct().toList()) {
      Predicate<View> declares = view -> view.place().rules().contains(rule);
      if (rule.equals(Rule.UNIQUE)) {
        checkRepeats(views, (List<?>) value, way, partsAreRead);
      } else if (breaks(rule, value, failed)) {
        expect(way, rule.code(), views, declares, partsAreRead || !rule.code().equals("satisfies"));
        failed = true;
        // Written on a variable and on its argument too, it is two rules, and both may report.
        views.stream()
            .mapToInt(view -> Collections.frequency(view.place().rules(), rule))
            .flatMap(times -> IntStream.range(1, times))
            .forEach(unused -> expect(way, rule.code(), views, declares, false));
      }
    }
  }

  /** A predicate that throws after an earlier rule has failed is skipped. */
  private static boolean breaks(Rule rule, Object value, boolean afterFailure) {
    try {
      return !rule.holds().test(value);
    } catch (ArithmeticException | IndexOutOfBoundsException e) {
      if (afterFailure) {
        return false;
      }
      throw e;
    }
  }

  private void checkRepeats(List<View> views, List<?> elements, Way way, boolean partsAreRead) {
    Place element = views.get(0).part(0).place();
    boolean isScalar = element.type() instanceof Type.Scalar;
    note(Trait.UNIQUE_RECORDS, !isScalar);
    // Parse compares what it has made of the input, and that is not always the value.
    boolean isSure =
        !parsing
            || (isScalar && !element.wildcard().hidesType() && !elements.contains(null))
            || (partsAreRead && isReadBack(element));
    for (int i = 0; i < elements.size(); i++) {
      Object later = elements.get(i);
      if (!isSure
          || elements.stream().limit(i).anyMatch(x -> Equality.repeats(element, x, later))) {
        Predicate<View> declares = view -> view.place().rules().contains(Rule.UNIQUE);
        expect(way.to(i, false), "unique", views, declares, isSure);
      }
    }
  }

  private static boolean isReadBack(Place element) {
    Stream<Place> inRecords =
        Declaration.reachedFrom(Declaration.namedIn(element), Declaration::held).stream()
            .flatMap(each -> each.components.stream().map(Declaration.Component::place));
    return Stream.concat(Stream.of(element), inRecords)
        .flatMap(Place::all)
        .noneMatch(part -> part.wildcard().hidesType() || part.type() instanceof Type.Maybe);
  }

  private void checkRecord(List<View> declared, Instance instance, Way outer) {
    Declaration record = instance.declaration();
    Declaration named = ((Type.Named) declared.get(0).place().type()).declaration();
    boolean warned =
        outer.warned() || warnedSites.contains(named.name) || warnedSites.contains(record.name);
    note(Trait.UNSEEN, !record.hasSatisfier || !named.hasSatisfier || record.narrowsParent());
    List<View> views = declared.stream().map(view -> enter(view, record, named, warned)).toList();
    int before = verdict.expected.size();
    for (int i = 0; i < record.components.size(); i++) {
      Declaration.Component component = record.components.get(i);
      note(Trait.SECRET, component.isHidden());
      Way way =
          new Way(
              plus(outer.path(), parsing ? component.key() : component.name()),
              false,
              outer.secret() || component.isHidden(),
              warned || warnedSites.contains(record.name + "." + component.name()));
      check(ofComponent(views, record, i), instance.values().get(i), way);
    }
    List<Expected> inside = verdict.expected.subList(before, verdict.expected.size());
    if (inside.stream().noneMatch(Expected::owed)) {
      checkWhole(views, instance, outer, inside.isEmpty());
    }
  }

  private static View enter(View view, Declaration record, Declaration named, boolean warned) {
    View seen = view.to(view.place());
    if (record.isOpaque()) {
      String what = record.kind == Declaration.Kind.CLASS ? "a class" : "a plain record";
      return seen.past(named == record ? what : "a member without a satisfier", warned)
          .sparingNull();
    }
    return named != record && record.narrowsParent() ? seen.past("an odd member", warned) : seen;
  }

  private static List<View> ofComponent(List<View> views, Declaration record, int index) {
    // Of a class, only the type arguments show what it holds.
    boolean isShown =
        record.kind != Declaration.Kind.CLASS
            || record.variables().stream()
                .map(Place::type)
                .anyMatch(record.components.get(index).place().type()::equals);
    return views.stream()
        .map(
            view ->
                view.at(record.placesIn((Type.Named) view.place().type()).get(index))
                    .owedIf(isShown))
        .toList();
  }

  private void checkWhole(List<View> views, Instance instance, Way way, boolean isReached) {
    Declaration record = instance.declaration();
    boolean refuses = record.hasRefusingConstructor && record.name.equals(refusing);
    if (refuses) {
      expect(way, "constructor", views, view -> true, isReached);
    } else if (record.checked() >= 0 && instance.values().get(record.checked()).equals(4)) {
      Declaration.Component component = record.components.get(record.checked());
      Way at = way.to(parsing ? component.key() : component.name(), false);
      expect(at, "check", views, view -> true, isReached);
    }
  }

  /** Expects a fault, if one of the views declares the rule. */
  private void expect(Way way, String code, List<View> views, Predicate<View> has, boolean isSure) {
    views.stream()
        .filter(has)
        .reduce((earlier, later) -> earlier.owed() ? earlier : later)
        .ifPresent(
            view ->
                verdict.expected.add(
                    new Expected(
                        new Fault(way.path(), way.isKey(), code),
                        isSure && view.owed(),
                        view.behind())));
  }

  private void note(Trait trait, boolean isThere) {
    if (isThere) {
      verdict.traits.add(trait);
    }
  }

  private static List<View> parts(List<View> views, int index) {
    return views.stream().map(view -> view.part(index)).toList();
  }

  private static Object unwrapped(Object value) {
    return value instanceof Optional<?> optional ? unwrapped(optional.orElse(null)) : value;
  }
}
