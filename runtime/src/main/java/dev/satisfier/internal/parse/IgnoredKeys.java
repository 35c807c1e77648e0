package dev.satisfier.internal.parse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The keys of an object that a parser passes over, as Jackson's {@code @JsonIgnoreProperties} and
 * {@code @JsonIncludeProperties} name them. Immutable.
 */
public final class IgnoredKeys {
  /** Passes over no key. */
  public static final IgnoredKeys NONE = new IgnoredKeys(Set.of(), null, false);

  private final Set<String> ignored;
  private final @Nullable Set<String> included;
  private final boolean ignoresUnknown;

  private IgnoredKeys(Set<String> ignored, @Nullable Set<String> included, boolean ignoresUnknown) {
    this.ignored = ignored;
    this.included = included;
    this.ignoresUnknown = ignoresUnknown;
  }

  /** Returns this filter with these keys passed over too. */
  public IgnoredKeys ignoring(String... keys) {
    return and(new IgnoredKeys(Set.copyOf(List.of(keys)), null, false));
  }

  /** Returns this filter with every key but these passed over too. */
  public IgnoredKeys including(String... keys) {
    return and(new IgnoredKeys(Set.of(), Set.copyOf(List.of(keys)), false));
  }

  /** Returns this filter with the keys that name no component passed over too. */
  public IgnoredKeys ignoringUnknown() {
    return new IgnoredKeys(ignored, included, true);
  }

  IgnoredKeys and(IgnoredKeys other) {
    Set<String> eitherIgnores = new HashSet<>(ignored);
    eitherIgnores.addAll(other.ignored);
    Set<String> bothInclude = included != null ? included : other.included;
    if (included != null && other.included != null) {
      bothInclude = new HashSet<>(included);
      bothInclude.retainAll(other.included);
    }
    return new IgnoredKeys(eitherIgnores, bothInclude, ignoresUnknown || other.ignoresUnknown);
  }

  boolean ignoresUnknown() {
    return ignoresUnknown;
  }

  boolean excludes(@Nullable Object key) {
    return key != null && (ignored.contains(key) || (included != null && !included.contains(key)));
  }

  /** Returns whether a key that names no component is no fault. */
  boolean excuses(@Nullable Object key) {
    return ignoresUnknown || excludes(key);
  }

  /** Like {@link #excludes}, for a component that a list may know by its name or by its key. */
  boolean excludesComponent(String name, String key) {
    return ignored.contains(name) || ignored.contains(key) || (excludes(name) && excludes(key));
  }
}
