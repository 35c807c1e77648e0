package dev.satisfier.support;

import dev.satisfier.internal.parse.IgnoredKeys;

/**
 * The keys of an object that a parser passes over, as Jackson's {@code @JsonIgnoreProperties} and
 * {@code @JsonIncludeProperties} name them. Immutable.
 */
public final class KeyFilter {
  /** Passes over no key. */
  public static final KeyFilter NONE = new KeyFilter(IgnoredKeys.NONE);

  final IgnoredKeys inner;

  private KeyFilter(IgnoredKeys inner) {
    this.inner = inner;
  }

  /** Returns this filter with these keys passed over too. */
  public KeyFilter ignoring(String... keys) {
    return new KeyFilter(inner.ignoring(keys));
  }

  /** Returns this filter with every key but these passed over too. */
  public KeyFilter including(String... keys) {
    return new KeyFilter(inner.including(keys));
  }

  /** Returns this filter with the keys that name no component passed over too. */
  public KeyFilter ignoringUnknown() {
    return new KeyFilter(inner.ignoringUnknown());
  }
}
