package dev.satisfier.support;

import org.jspecify.annotations.Nullable;

/**
 * Reads a value with no rule checked in it, for a place that Jakarta's rules do not cascade into.
 */
final class UncheckedReader extends Reader {
  private final Decoder checked;

  UncheckedReader(Decoder checked) {
    this.checked = checked;
  }

  @Override
  Object read(Object input, Parser parser) {
    boolean before = parser.checksRules();
    parser.setChecksRules(false);
    return new WrapperReading(checked, input) {
      @Override
      Object wrap(Object value) {
        parser.setChecksRules(before);
        return value;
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
  Reader filteredBy(KeyFilter filter) {
    return new UncheckedReader(checked.filteredBy(filter));
  }
}
