package dev.satisfier.internal.parse;

import dev.satisfier.Result;
import dev.satisfier.data.ParseOptions;
import dev.satisfier.data.Parsed;
import dev.satisfier.data.SpecParser;
import dev.satisfier.expect.Expectations;
import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.json.JsonCursor;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A type's parser with its options. */
public final class TreeSpecParser<T> implements SpecParser<T> {
  final ParseOptions options;

  /** What generated code tests its rules under. */
  final Object scope;

  private final ValueDecoder decoder;
  private final ValueCheck rules;
  private final Supplier<TreeParser> calls;
  private volatile @Nullable DirectReader direct;
  private volatile @Nullable SpecParser<List<T>> list;

  /** {@code calls} gives the state of a new call. */
  public TreeSpecParser(
      ValueDecoder decoder,
      ValueCheck rules,
      ParseOptions options,
      Object scope,
      Supplier<TreeParser> calls) {
    this.decoder = decoder;
    this.rules = rules;
    this.options = options;
    this.scope = scope;
    this.calls = calls;
  }

  @Override
  public Parsed<T> parse(@Nullable Object tree) {
    return start().parse(tree, decoder, rules);
  }

  @Override
  public SpecParser<List<T>> list() {
    SpecParser<List<T>> known = list;
    if (known == null) {
      known =
          new TreeSpecParser<>(
              ValueDecoders.collection(List.class, decoder),
              CoreAccess.checkOf(Expectations.every(rules)),
              options,
              scope,
              calls);
      list = known;
    }
    return known;
  }

  /**
   * Reads one JSON value straight from UTF-8, if it is usual and has no fault. Otherwise returns
   * null, and only {@link #parse} can tell.
   *
   * @param to the end of the array, or the index of a zero
   */
  @SuppressWarnings("unchecked") // The rules have tested its type.
  public @Nullable Parsed<T> parseDirectly(byte[] bytes, int from, int to) {
    if (options.isForm() || to > JsonCursor.MAX_LENGTH) {
      return null;
    }
    try {
      DirectParse parse = new DirectParse(bytes, from, this);
      Object value = direct().read(parse);
      // As for a tree, the whole is tested once more, since a constructor may have changed a part.
      return parse.isAtEnd(to) && value != null && rules.test(value)
          ? new ParseOutcome<>((T) value, CoreAccess.success())
          : null;
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      // If the user's code threw this, parse will call that code again, unless a fault comes first.
      return null;
    }
  }

  /**
   * Returns the faults that another library meets in a tree, with or without those of the rules.
   */
  public Result faultsFor(OtherBinder binder, @Nullable Object tree, boolean withRules) {
    return start().faultsFor(binder, tree, decoder, withRules);
  }

  /** Returns whether the input may hold a secret. */
  public boolean mayHoldSecrets() {
    return decoder.reader().mayHoldSecrets();
  }

  TreeParser start() {
    return calls.get();
  }

  private DirectReader direct() {
    DirectReader known = direct;
    if (known == null) {
      known = DirectReaders.of(decoder, options.keys(), false);
      direct = known;
    }
    return known;
  }
}
