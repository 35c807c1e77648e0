package dev.satisfier.internal.parse;

import dev.satisfier.data.Parsed;
import dev.satisfier.data.SpecParser;
import dev.satisfier.expect.Expectations;
import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.check.ValueCheck;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A type's parser with its options. */
public final class TreeSpecParser<T> implements SpecParser<T> {
  private final ValueDecoder decoder;
  private final ValueCheck rules;
  private final Supplier<TreeParser> calls;

  /** {@code calls} gives the state of a new call. */
  public TreeSpecParser(ValueDecoder decoder, ValueCheck rules, Supplier<TreeParser> calls) {
    this.decoder = decoder;
    this.rules = rules;
    this.calls = calls;
  }

  @Override
  public Parsed<T> parse(@Nullable Object tree) {
    return calls.get().parse(tree, decoder, rules);
  }

  @Override
  public SpecParser<List<T>> list() {
    return new TreeSpecParser<>(
        ValueDecoders.collection(List.class, decoder),
        CoreAccess.checkOf(Expectations.every(rules)),
        calls);
  }
}
