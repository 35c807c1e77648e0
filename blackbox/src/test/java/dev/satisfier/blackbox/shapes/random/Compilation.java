package dev.satisfier.blackbox.shapes.random;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Compiles families together, and judges the diagnostics. Generated code may draw none. The
 * processor may say only that rules are out of reach, and only where something can hide them.
 */
record Compilation(Toolchain toolchain, Path scratch, Findings findings) {
  private static final Set<String> OUT_OF_REACH = Set.of("UncheckedRules", "UnreachableConstraint");

  /**
   * Returns the families that compile. Where the processor refuses a constraint as out of reach,
   * the component loses its annotations, and the rest of the family is still tried.
   */
  List<Compiled> run(List<Family> families) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "batch");
    List<Path> sources = new ArrayList<>();
    for (Family family : families) {
      sources.add(Files.writeString(folder.resolve(family.name() + ".java"), family.source()));
    }
    Path out = Files.createDirectory(folder.resolve("out"));
    List<Diagnostic> diagnostics = sources.isEmpty() ? List.of() : toolchain.compile(sources, out);
    for (Diagnostic each : diagnostics) {
      if (families.stream().noneMatch(each::isAbout)) {
        throw new AssertionError("In a batch from seed " + families.get(0).seed() + ": " + each);
      }
    }
    ClassLoader loader =
        new URLClassLoader(new URL[] {out.toUri().toURL()}, Family.class.getClassLoader());
    List<Compiled> compiled = new ArrayList<>();
    for (Family family : families) {
      Set<String> warned = new HashSet<>();
      if (judge(
          family, diagnostics.stream().filter(each -> each.isAbout(family)).toList(), warned)) {
        compiled.add(new Compiled(family, loader, warned));
      }
    }
    return diagnostics.stream().anyMatch(Diagnostic::isError)
        ? run(compiled.stream().map(Compiled::family).toList())
        : compiled;
  }

  /** Returns whether the family compiles, or can once its refused constraints are gone. */
  private boolean judge(Family family, List<Diagnostic> diagnostics, Set<String> warned) {
    boolean compiles = true;
    Set<String> refused = new HashSet<>();
    for (Diagnostic each : diagnostics) {
      String site = each.siteIn(family);
      if (OUT_OF_REACH.contains(each.tag()) && canHideRules(family.at(site))) {
        (each.isError() ? refused : warned).add(site);
      } else {
        findings.add(family, family.at(site), kindOf(each), each.toString());
        compiles &= !each.isError();
      }
    }
    for (String site : refused) {
      findings.count("refused components");
      if (!removeAnnotations(family.at(site), site)) {
        findings.add(
            family,
            family.at(site),
            "compile: an error has no constraint to blame",
            diagnostics.toString());
        compiles = false;
      }
    }
    return compiles;
  }

  private static String kindOf(Diagnostic diagnostic) {
    if (!diagnostic.tag().isEmpty()) {
      return "compile: a needless " + diagnostic.tag();
    }
    return (diagnostic.isInGeneratedCode() ? "compile: " : "the random source is not clean Java: ")
        + diagnostic.gist();
  }

  private static boolean canHideRules(Declaration declaration) {
    return declaration != null
        && Declaration.reachedFrom(Stream.of(declaration), Declaration::held).stream()
            .anyMatch(
                each ->
                    each.isUnusual()
                        || each.components.stream()
                            .flatMap(component -> component.place().all())
                            .anyMatch(place -> place.wildcard().hidesType()));
  }

  private static boolean removeAnnotations(Declaration owner, String site) {
    List<Declaration.Component> before = List.copyOf(owner.components);
    owner.components.replaceAll(
        each ->
            site.equals(owner.name + "." + each.name())
                ? each.withPlace(each.place().bare(owner.allowsNulls))
                : each);
    return !before.equals(owner.components);
  }
}
