package dev.satisfier.support;

import dev.satisfier.Expectation;
import dev.satisfier.Result;
import dev.satisfier.SpecOptions;
import dev.satisfier.UnsatisfiedException;
import dev.satisfier.data.ParseOptions;
import dev.satisfier.data.Parsed;
import dev.satisfier.internal.Model;
import dev.satisfier.internal.Trail;
import dev.satisfier.internal.bridge.Success;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a satisfier tells the runtime about its record or sealed interface.
 *
 * @param <T> that type
 */
public abstract class RecordType<T> {
  private final Class<?> type;
  private final String[] names;

  // Made on first use, so that a first successful test loads few classes. A race makes a spare.
  private volatile @Nullable Model model;
  private volatile @Nullable Expectation<Object> failed;
  private volatile @Nullable RecordReaders readers;

  /** Takes the type and the names of its components. */
  protected RecordType(Class<?> type, String... names) {
    this.type = type;
    this.names = names;
  }

  /** Returns whether the value satisfies the declared rules. */
  protected abstract boolean testRules(T value, Scope scope);

  /** Reports each declared rule that the value breaks. */
  protected abstract void explainRules(T value, Report report);

  /** Returns a component of the value. */
  protected @Nullable Object component(T value, int index) {
    throw new IndexOutOfBoundsException(index);
  }

  /** Returns true if two values are plainly equal. False leaves it to the deep comparison. */
  protected boolean isSurelyEqual(T a, T b) {
    return false;
  }

  /** Returns whether a component is sensitive. */
  protected boolean isSensitive(int index) {
    return false;
  }

  /**
   * Returns whether a class among the components, which cannot be looked into, can hold a secret.
   */
  protected boolean hasEnclosedSecret() {
    return false;
  }

  /** Returns the classes among the components that can hold a secret, or a type argument. */
  protected List<Class<?>> enclosingClasses() {
    return List.of();
  }

  /** Returns whether the record declares an {@code equals} of its own. */
  protected boolean hasOwnEquals() {
    return false;
  }

  /** Returns whether a value of this type can hold another. */
  protected boolean isRecursive() {
    return false;
  }

  /** Returns the types with satisfiers that this one names. */
  protected List<RecordType<?>> related() {
    return List.of();
  }

  /** Returns how to read each component, given how to read the type arguments. */
  protected List<Field> fields(List<Decoder> arguments) {
    Fields fields = new Fields(this, arguments);
    fields(fields);
    return fields.toList();
  }

  /**
   * Says how to read each component. A type that can be parsed overrides this or {@link
   * #fields(List)}.
   */
  protected void fields(Fields fields) {
    throw new UnsupportedOperationException(type.getName() + " cannot be parsed");
  }

  /** Returns the key that tells a sealed interface's records apart, which are then its fields. */
  protected @Nullable String discriminator() {
    return null;
  }

  /** Returns the keys of the input that this type passes over. */
  protected KeyFilter keyFilter() {
    return KeyFilter.NONE;
  }

  /** Calls the canonical constructor. */
  protected T construct(@Nullable Object[] values) {
    throw new UnsupportedOperationException(type.getName() + " cannot be parsed");
  }

  /** Reports the rules of the place that {@link Decoder#checkedBy} gave this number. */
  protected void explainPart(int part, @Nullable Object value, Report report) {}

  /** Reports the rules of a component, or of a place inside one, by its name. */
  protected void explainPlace(String place, @Nullable Object value, Report report) {}

  /** Reports the rules across components. */
  protected void explainChecks(T value, Report report) {}

  /** Returns the declared rules as an expectation. */
  public final <R extends T> Expectation<R> spec(SpecOptions options) {
    return Declared.of(this, Scope.of(options), false);
  }

  /** Returns the result of a value whose test has passed. */
  public final Result success() {
    return Success.RESULT;
  }

  /** Returns the result of a value whose test has failed. */
  public final Result failure(@Nullable T value) {
    Expectation<Object> explainer = failed;
    if (explainer == null) {
      explainer = Declared.of(this, Scope.DEFAULT, true);
      failed = explainer;
    }
    return explainer.exec(value);
  }

  /** Returns an open report, for components that are not in a record yet. */
  public final Report report() {
    Trail trail = new Trail();
    trail.setCatalog(model().catalog());
    trail.expectFaults(true);
    return new Report(trail.open(), Scope.DEFAULT, false).thorough();
  }

  /**
   * Returns the exception for components that have failed their test, and are not in a record yet.
   */
  public final UnsatisfiedException refusal(@Nullable Object[] components) {
    Report report = report();
    try {
      for (int i = 0; i < names.length; i++) {
        explainPlace(
            names[i],
            components[i],
            isSensitive(i) ? report.atSensitive(names[i]) : report.at(names[i]));
      }
    } catch (StackOverflowError e) {
      report.overflowed();
    } catch (RuntimeException e) {
      report.skip(e);
    }
    return report.toException();
  }

  /** Returns the state of a builder that has named nothing. */
  public final Parts expect() {
    return new Parts(PartsCheck.empty(model()));
  }

  /** Returns the state of a builder that expects each component to equal the example's. */
  public final Parts like(T example) {
    return new Parts(PartsCheck.like(model(), Objects.requireNonNull(example, "example")));
  }

  /** Returns the decoder of this type, given those of its type arguments. */
  public final Decoder decoder(Decoder... arguments) {
    RecordReaders known = readers;
    if (known == null) {
      known = new RecordReaders(this);
      readers = known;
    }
    return known.decoder(arguments);
  }

  /** Parses a tree into a value of this type. */
  public final Parsed<T> parse(@Nullable Object tree, ParseOptions options) {
    return new Parser(options, model().catalog()).parse(tree, this);
  }

  /**
   * Returns whether this type, or one of the type arguments that it is given, can hold a secret.
   */
  final boolean mayHoldSecrets(List<Decoder> arguments) {
    return model().catalog().hasSensitive()
        || arguments.stream().anyMatch(argument -> argument.reader().mayHoldSecrets());
  }

  final Model model() {
    Model known = model;
    if (known == null) {
      known = RecordModel.of(this, type, names);
      model = known;
    }
    return known;
  }
}
