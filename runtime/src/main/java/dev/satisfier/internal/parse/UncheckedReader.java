package dev.satisfier.internal.parse;

import org.jspecify.annotations.Nullable;

/**
 * Reads a value with no rule checked in it, for a place that Jakarta's rules do not cascade into.
 */
final class UncheckedReader extends ValueReader {
  private final ValueDecoder checked;

  UncheckedReader(ValueDecoder checked) {
    this.checked = checked;
  }

  @Override
  Object read(Object input, TreeParser parser) {
    boolean before = parser.checksRules();
    parser.setChecksRules(false);
    return new WrapperFrame(checked, input) {
      @Override
      Object wrap(@Nullable Object value) {
        parser.setChecksRules(before);
        return value == null ? NULL : value;
      }
    };
  }

  @Override
  @Nullable Object empty() {
    return checked.reader().empty();
  }

  @Override
  boolean mayHoldSecrets() {
    return checked.reader().mayHoldSecrets();
  }

  @Override
  ValueReader filteredBy(IgnoredKeys filter) {
    return new UncheckedReader(checked.filteredBy(filter));
  }

  @Override
  InputKind kind() {
    return checked.reader().kind();
  }

  @Override
  Object readAbsent(TreeParser parser, boolean missing) {
    return checked.reader().readAbsent(parser, missing);
  }
}
