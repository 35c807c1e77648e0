package dev.satisfier.blackbox.shapes.random;

import dev.satisfier.blackbox.shapes.random.Declaration.Component;
import dev.satisfier.blackbox.shapes.random.Findings.Finding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Takes things out of a finding's family for as long as a fault of that kind still shows. */
final class Shrinker {
  private static final int MAX_COMPILES = 80;
  private static final int VALUES = 120;

  private final Toolchain toolchain;
  private final Path scratch;
  private final Finding original;
  private String smallest;
  private int compiles;

  Shrinker(Toolchain toolchain, Path scratch, Finding finding) {
    this.toolchain = toolchain;
    this.scratch = scratch;
    this.original = finding;
    this.smallest = finding.detail() + "\n" + finding.family().source();
  }

  /** Returns what went wrong, and the smallest source that it went wrong with. */
  String shrink() throws IOException {
    if (original.root() == null) {
      return smallest;
    }
    Family family = Family.draw(original.family().seed());
    Declaration root = family.at(original.root().name);
    if (attempt(family, root, () -> {})) {
      for (int i = 0; i < needed(family, root).size(); i++) {
        dropParts(family, root, needed(family, root).get(i));
      }
      for (Declaration each : needed(family, root)) {
        simplify(family, root, each);
      }
    }
    return smallest;
  }

  private void dropParts(Family family, Declaration root, Declaration owner) throws IOException {
    if (owner != root && owner.components.size() > 1) {
      attempt(family, root, owner.components::clear);
    }
    for (Component each : List.copyOf(owner.components)) {
      attempt(
          family, root, () -> owner.components.removeIf(other -> other.name().equals(each.name())));
    }
    for (Declaration member : owner.parent == null ? List.copyOf(owner.members) : List.of(owner)) {
      List<Declaration> members = member.parent.declaration().members;
      if (members.size() > 1 || member == owner) {
        attempt(
            family,
            root,
            () -> {
              members.remove(member);
              member.parent = null;
            });
      }
    }
  }

  private void simplify(Family family, Declaration root, Declaration owner) throws IOException {
    if (owner.hasOwnEquals || owner.hasThrowingChecks || owner.hasRefusingConstructor) {
      attempt(
          family,
          root,
          () -> {
            owner.hasOwnEquals = false;
            owner.hasThrowingChecks = false;
            owner.hasRefusingConstructor = false;
          });
    }
    for (int i = 0; i < owner.components.size(); i++) {
      boolean shrank = true;
      while (shrank) {
        shrank = false;
        for (Place part : owner.components.get(i).place().type().parts()) {
          // A part's presence may have come from the Optional around it.
          Place alone =
              part.withWildcard(Wildcard.NONE)
                  .withPresence("", owner.allowsNulls && !part.isPrimitive());
          shrank =
              shrank
                  || (!part.wildcard().hidesType()
                      && replace(family, root, owner, i, place -> alone));
        }
      }
      replace(family, root, owner, i, place -> place.bare(owner.allowsNulls));
    }
  }

  private boolean replace(
      Family family, Declaration root, Declaration owner, int index, UnaryOperator<Place> change)
      throws IOException {
    Component before = owner.components.get(index);
    Component after = before.withPlace(change.apply(before.place()));
    return !after.place().source().equals(before.place().source())
        && attempt(family, root, () -> owner.components.set(index, after));
  }

  /** Makes a change, and takes it back unless the fault still shows. */
  private boolean attempt(Family family, Declaration root, Runnable change) throws IOException {
    if (++compiles > MAX_COMPILES) {
      return false;
    }
    List<Runnable> undo = family.declarations().stream().map(Shrinker::restorer).toList();
    change.run();
    Family small = family.around(root);
    Findings findings = new Findings();
    for (Compiled compiled : new Compilation(toolchain, scratch, findings).run(List.of(small))) {
      if (root.hasSatisfier) {
        new Examination(compiled, findings).run(root, VALUES);
      }
    }
    List<Finding> same = findings.byKind.get(original.kind());
    if (same == null) {
      undo.forEach(Runnable::run);
      return false;
    }
    smallest = same.get(0).detail() + "\n" + small.source();
    return true;
  }

  private static List<Declaration> needed(Family family, Declaration root) {
    return family.around(root).declarations();
  }

  private static Runnable restorer(Declaration declaration) {
    List<Component> components = new ArrayList<>(declaration.components);
    List<Declaration> members = new ArrayList<>(declaration.members);
    Type.Named parent = declaration.parent;
    boolean hasOwnEquals = declaration.hasOwnEquals;
    boolean hasThrowingChecks = declaration.hasThrowingChecks;
    boolean hasRefusingConstructor = declaration.hasRefusingConstructor;
    return () -> {
      declaration.components.clear();
      declaration.components.addAll(components);
      declaration.members.clear();
      declaration.members.addAll(members);
      declaration.parent = parent;
      declaration.hasOwnEquals = hasOwnEquals;
      declaration.hasThrowingChecks = hasThrowingChecks;
      declaration.hasRefusingConstructor = hasRefusingConstructor;
    };
  }
}
