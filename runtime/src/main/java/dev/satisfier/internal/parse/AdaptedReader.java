package dev.satisfier.internal.parse;

import org.jspecify.annotations.Nullable;

/** A reader that changes one thing about another, and leaves the rest to it. */
abstract class AdaptedReader extends ValueReader {
  final ValueReader inner;

  AdaptedReader(ValueReader inner) {
    this.inner = inner;
  }

  /** Returns the same change to another reader. */
  abstract ValueReader around(ValueReader other);

  @Override
  Object read(Object input, TreeParser parser) {
    return inner.read(input, parser);
  }

  @Override
  Object readAbsent(TreeParser parser, boolean missing) {
    return inner.readAbsent(parser, missing);
  }

  @Override
  InputKind kind() {
    return inner.kind();
  }

  @Override
  @Nullable Class<?> plainType() {
    return inner.plainType();
  }

  @Override
  boolean skipsNull() {
    return inner.skipsNull();
  }

  @Override
  boolean makesUncheckedParts() {
    return inner.makesUncheckedParts();
  }

  @Override
  @Nullable Object empty() {
    return inner.empty();
  }

  @Override
  @Nullable Object zero() {
    return inner.zero();
  }

  @Override
  boolean mayHoldSecrets() {
    return inner.mayHoldSecrets();
  }

  @Override
  final ValueReader filteredBy(IgnoredKeys filter) {
    return around(inner.filteredBy(filter));
  }
}
