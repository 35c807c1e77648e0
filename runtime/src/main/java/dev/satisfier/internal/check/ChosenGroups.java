package dev.satisfier.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The groups of Jakarta constraints that are being checked, with all those that they extend.
 *
 * @param others all but the default group, which goes by name so that Jakarta's API need not be
 *     there
 */
public record ChosenGroups(boolean hasDefault, Set<Class<?>> others) {
  public static final ChosenGroups DEFAULT = new ChosenGroups(true, Set.of());

  public static ChosenGroups of(List<Class<?>> chosen) {
    Set<Class<?>> all = new HashSet<>();
    chosen.forEach(group -> addWithParents(group, all));
    return new ChosenGroups(all.removeIf(ChosenGroups::isDefault), Set.copyOf(all));
  }

  private static void addWithParents(Class<?> group, Set<Class<?>> all) {
    if (all.add(group)) {
      for (Class<?> parent : group.getInterfaces()) {
        addWithParents(parent, all);
      }
    }
  }

  private static boolean isDefault(Class<?> group) {
    return group.getName().equals("jakarta.validation.groups.Default");
  }

  public ChosenGroups withoutDefault() {
    return new ChosenGroups(false, others);
  }

  /** Takes groups in pairs, and replaces each first one, where it is chosen, by the second. */
  public ChosenGroups converted(Class<?>[] pairs) {
    Set<Class<?>> kept = new HashSet<>(others);
    boolean keepsDefault = hasDefault;
    List<Class<?>> targets = new ArrayList<>();
    for (int i = 0; i < pairs.length; i += 2) {
      if (isDefault(pairs[i]) ? hasDefault : others.contains(pairs[i])) {
        keepsDefault &= !isDefault(pairs[i]);
        kept.remove(pairs[i]);
        targets.add(pairs[i + 1]);
      }
    }
    ChosenGroups added = of(targets);
    kept.addAll(added.others);
    return new ChosenGroups(keepsDefault || added.hasDefault, kept);
  }
}
