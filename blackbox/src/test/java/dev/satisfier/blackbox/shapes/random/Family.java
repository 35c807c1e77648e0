package dev.satisfier.blackbox.shapes.random;

import static java.util.stream.Collectors.joining;

import dev.satisfier.blackbox.shapes.random.DeclarationSource.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Random declarations nested in one class. */
record Family(long seed, Set<Feature> features, List<Declaration> declarations) {
  private static final String IMPORTS =
      "package p; import dev.satisfier.annotation.*; import java.math.*; import java.time.*;"
          + " import java.util.*; import java.util.function.*;"
          + " import org.jspecify.annotations.Nullable;";

  static Family draw(long seed) {
    // Neighbouring seeds would otherwise start alike.
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Set<Feature> features = Feature.draw(seed, random);
    return new Family(seed, features, new RandomDeclarations(random, features).draw());
  }

  String name() {
    return "F" + seed;
  }

  /** Returns the declaration that a site such as {@code R0.name} is in, or null. */
  Declaration at(String site) {
    return declarations.stream()
        .filter(each -> (site + ".").startsWith(each.name + "."))
        .findFirst()
        .orElse(null);
  }

  /** Returns the family without what a declaration does not need. */
  Family around(Declaration root) {
    return new Family(
        seed, features, Declaration.reachedFrom(Stream.of(root), Declaration::needed));
  }

  boolean hasSecrets() {
    return features.contains(Feature.SECRETS);
  }

  String source() {
    return lines().stream().map(Line::text).collect(joining("\n"));
  }

  List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    lines.add(new Line("", IMPORTS));
    lines.add(new Line("", "public class %1$s { private %1$s() {}".formatted(name())));
    declarations.forEach(
        each -> lines.addAll(new DeclarationSource(each, features.isEmpty()).lines()));
    if (declarations.stream().anyMatch(each -> each.hasRefusingConstructor)) {
      lines.add(new Line("", "public static String refusing = \"\";"));
    }
    declarations.stream()
        .flatMap(each -> each.components.stream())
        .flatMap(component -> component.place().all())
        .flatMap(place -> place.rules().stream())
        .map(Rule::declaration)
        .filter(text -> !text.isEmpty())
        .distinct()
        .forEach(text -> lines.add(new Line("", text)));
    lines.add(new Line("", "}"));
    return lines;
  }
}
