package dev.satisfier.support;

import dev.satisfier.Expectation;
import dev.satisfier.Result;
import dev.satisfier.SpecOptions;
import dev.satisfier.UnsatisfiedException;
import dev.satisfier.data.Omittable;
import dev.satisfier.data.ParseOptions;
import dev.satisfier.data.Parsed;
import dev.satisfier.data.SpecParser;
import dev.satisfier.internal.Carriers;
import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.check.BuilderCheck;
import dev.satisfier.internal.check.DeclaredRules;
import dev.satisfier.internal.check.SequencedRules;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.parse.DirectParse;
import dev.satisfier.internal.parse.IgnoredKeys;
import dev.satisfier.internal.parse.InputField;
import dev.satisfier.internal.parse.ParseReport;
import dev.satisfier.internal.parse.ParseTarget;
import dev.satisfier.internal.parse.TreeParser;
import dev.satisfier.internal.parse.TreeSpecParser;
import dev.satisfier.internal.parse.TypeDecoders;
import dev.satisfier.internal.parse.TypeInputs;
import dev.satisfier.internal.parse.ValueDecoder;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.OmittableContent;
import dev.satisfier.internal.value.Property;
import dev.satisfier.internal.value.TypeModel;
import dev.satisfier.internal.value.UnreadPart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a satisfier tells the runtime about its record, class or interface.
 *
 * @param <T> that type
 */
public abstract class RecordType<T> {
  private final Class<?> type;
  private final String[] names;

  // These are made on first use, so that a first successful test loads few classes. Two threads
  // may each make one, which does no harm.
  private volatile @Nullable TypeModel model;
  private volatile @Nullable ValueCheck defaultRules;
  private volatile @Nullable TypeDecoders decoders;
  private volatile @Nullable SpecParser<T> defaultParser;
  private boolean hasNoChecks;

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

  /** Returns whether the type is a class, or an interface with properties. */
  protected boolean isClass() {
    return false;
  }

  /** Returns false if reading a property would make an entity load it. */
  protected boolean isLoaded(T value, String property) {
    return true;
  }

  /**
   * Returns the steps of a {@code @GroupSequence} that bears on this type, and none for another
   * group.
   */
  protected List<Class<?>> stepsOf(Class<?> group) {
    return List.of();
  }

  /** Returns the types with satisfiers that this one names. */
  protected List<RecordType<?>> related() {
    return List.of();
  }

  /** What satisfiers of the first release override in place of {@link #fields(Fields)}. */
  protected List<Field> fields(List<Decoder> arguments) {
    throw new UnsupportedOperationException(type.getName() + " cannot be parsed");
  }

  /** Says how to read each component. A type that can be parsed overrides this. */
  protected void fields(Fields fields) {
    List<Field> given = fields(fields.arguments);
    for (int i = 0; i < given.size(); i++) {
      InputField field = given.get(i).inner;
      // There a field has only its key, which is its component's name unless one was chosen.
      fields.inputs.fields.add(discriminator() != null ? field : field.forComponent(names[i]));
    }
  }

  /** Returns what a {@code JsonNullable} holds, if this type names that class. */
  protected @Nullable Omittable<?> open(Object jsonNullable) {
    return null;
  }

  /** Returns the key that tells a sealed interface's records apart, which are then its fields. */
  protected @Nullable String discriminator() {
    return null;
  }

  /** Returns the keys of the input that this type passes over. */
  protected KeyFilter keyFilter() {
    return KeyFilter.NONE;
  }

  /** Takes the components, and makes the record. By default, it calls {@link #create}. */
  protected @Nullable T read(Input input) throws Exception {
    return create(input.all());
  }

  /** Calls the canonical constructor. */
  protected T construct(@Nullable Object[] values) {
    throw new UnsupportedOperationException(type.getName() + " cannot be parsed");
  }

  /** Calls the creator that stands in for the canonical constructor, if there is one. */
  protected @Nullable T create(@Nullable Object[] values) throws Exception {
    return construct(values);
  }

  /** Calls the function that {@link Fields#function} was given this name for. */
  protected @Nullable Object call(String function, @Nullable Object input) throws Exception {
    throw new IllegalArgumentException(function);
  }

  /** Reports the rules of the place that {@link Decoder#checkedBy} gave this number. */
  protected void explainPart(int part, @Nullable Object value, Report report) {}

  /** Reports the rules of a component, or of a place inside one, by its name. */
  protected void explainPlace(String place, @Nullable Object value, Report report) {}

  /** Reports the rules across components. */
  protected void explainChecks(T value, Report report) {
    // A satisfier that gets here has not overridden this, so a parser can save itself the call.
    if (!hasNoChecks) {
      hasNoChecks = true;
    }
  }

  /** Returns the declared rules as an expectation. */
  public final <R extends T> Expectation<R> spec(SpecOptions options) {
    return CoreAccess.expectationOf(rules(options));
  }

  /** Returns the result of a value whose test has passed. */
  public final Result success() {
    return CoreAccess.success();
  }

  /** Returns the result of a value whose test has failed. */
  public final Result failure(@Nullable T value) {
    return CoreAccess.failure(rules(Scope.DEFAULT), value);
  }

  /** Returns an open report, for components that are not in a record yet. */
  public final Report report() {
    FaultLog log = new FaultLog();
    log.setCatalog(model().catalog());
    log.expectFaults(true);
    return new Report(log.open(), Scope.DEFAULT, false).thorough();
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
    } catch (Exception | AssertionError e) {
      if (!report.skipsRule()) {
        throw e;
      }
    }
    return report.toException();
  }

  /** Returns the state of a builder that has named nothing. */
  public final Parts expect() {
    return new Parts(BuilderCheck.empty(model()));
  }

  /** Returns the state of a builder that expects each component to equal the example's. */
  public final Parts like(T example) {
    return new Parts(BuilderCheck.like(model(), Objects.requireNonNull(example, "example")));
  }

  /** Returns the decoder of this type, given those of its type arguments. */
  public final Decoder decoder(Decoder... arguments) {
    if (arguments.length == 0) {
      return new Decoder(decoders().decoder(List.of()));
    }
    return new Decoder(
        decoders().decoder(Arrays.stream(arguments).map(argument -> argument.inner).toList()));
  }

  /** Parses a tree into a value of this type. */
  public final Parsed<T> parse(@Nullable Object tree, ParseOptions options) {
    Scope scope = allStepsAtOnce(options.specOptions());
    return startParse(options, scope).parse(tree, decoders().decoder(List.of()), rules(scope));
  }

  /** Returns the parser of this type under some options. */
  @SuppressWarnings("ReferenceEquality")
  public final SpecParser<T> parser(ParseOptions options) {
    if (options != ParseOptions.defaults()) {
      return newParser(options);
    }
    SpecParser<T> known = defaultParser;
    if (known == null) {
      known = newParser(options);
      defaultParser = known;
    }
    return known;
  }

  private SpecParser<T> newParser(ParseOptions options) {
    Scope scope = allStepsAtOnce(options.specOptions());
    return new TreeSpecParser<>(
        decoders().decoder(List.of()),
        rules(scope),
        options,
        scope,
        () -> startParse(options, scope));
  }

  private TreeParser startParse(ParseOptions options, Scope scope) {
    FaultLog log = new FaultLog();
    log.setCatalog(model().catalog());
    return new TreeParser(options, log, Report.WhileParsing.create(log, scope));
  }

  final TypeModel model() {
    TypeModel known = model;
    if (known == null) {
      known = ModelAdapter.of(this);
      model = known;
    }
    return known;
  }

  private TypeDecoders decoders() {
    TypeDecoders known = decoders;
    if (known == null) {
      known = new TypeDecoders(ParseAdapter.of(this));
      decoders = known;
    }
    return known;
  }

  private ValueCheck rules(SpecOptions options) {
    List<Class<?>> plain = new ArrayList<>();
    List<List<ValueCheck>> sequences = new ArrayList<>();
    for (Class<?> group : options.chosenGroups()) {
      List<Class<?>> steps = knownStepsOf(group);
      if (steps.isEmpty()) {
        plain.add(group);
      } else {
        sequences.add(steps.stream().map(step -> rules(Scope.of(options.groups(step)))).toList());
      }
    }
    if (sequences.isEmpty()) {
      return rules(Scope.of(options));
    } else if (!plain.isEmpty()) {
      sequences.add(0, List.of(rules(Scope.of(options.groups(plain.toArray(new Class<?>[0]))))));
    }
    return SequencedRules.of(sequences);
  }

  /** A parser checks each value as it reads it, and so cannot wait for a step to pass. */
  private Scope allStepsAtOnce(SpecOptions options) {
    if (options.chosenGroups().isEmpty()) {
      return Scope.of(options);
    }
    List<Class<?>> groups = new ArrayList<>(options.chosenGroups());
    options.chosenGroups().forEach(group -> groups.addAll(knownStepsOf(group)));
    return Scope.of(options.groups(groups.toArray(new Class<?>[0])));
  }

  /** Asks each type within reach, since only those whose constraints it selects know a sequence. */
  private List<Class<?>> knownStepsOf(Class<?> group) {
    List<RecordType<?>> reached = new ArrayList<>(List.of(this));
    Set<RecordType<?>> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      List<Class<?>> steps = reached.get(i).stepsOf(group);
      if (!steps.isEmpty()) {
        return steps;
      }
      reached.get(i).related().stream().filter(seen::add).forEach(reached::add);
    }
    return List.of();
  }

  @SuppressWarnings("ReferenceEquality")
  private ValueCheck rules(Scope scope) {
    if (scope != Scope.DEFAULT) {
      return RulesAdapter.of(this, scope);
    }
    ValueCheck known = defaultRules;
    if (known == null) {
      known = RulesAdapter.of(this, scope);
      defaultRules = known;
    }
    return known;
  }

  @SuppressWarnings("unchecked") // The adapters are given only values of this type.
  private RecordType<Object> untyped() {
    return (RecordType<Object>) this;
  }

  // The internal packages cannot call the protected methods above, so each gets an adapter. The
  // factories return the supertype, because otherwise the JVM would load the adapters to verify
  // this class.

  private static final class ModelAdapter extends TypeModel {
    private final RecordType<Object> owner;

    private ModelAdapter(RecordType<Object> owner, Property[] properties) {
      super(owner.type, properties);
      this.owner = owner;
    }

    static TypeModel of(RecordType<?> owner) {
      Property[] properties = new Property[owner.names.length];
      for (int i = 0; i < properties.length; i++) {
        properties[i] = new Component(owner.untyped(), i);
      }
      return new ModelAdapter(owner.untyped(), properties);
    }

    @Override
    public boolean isSurelyEqual(@Nullable Object a, @Nullable Object b) {
      return a != null
          && b != null
          && a.getClass() == type()
          && b.getClass() == type()
          && owner.isSurelyEqual(a, b);
    }

    @Override
    public List<TypeModel> related() {
      return owner.related().stream().map(RecordType::model).toList();
    }

    @Override
    public @Nullable OmittableContent openJsonNullable(Object value) {
      Omittable<?> opened = owner.open(value);
      return opened == null ? null : Carriers.open(opened);
    }

    @Override
    public boolean hasOwnEquals() {
      return owner.hasOwnEquals() || owner.isClass();
    }

    @Override
    public boolean needsEquals() {
      return owner.isClass() && owner.hasOwnEquals();
    }

    @Override
    public boolean isClass() {
      return owner.isClass();
    }

    @Override
    public boolean hasEnclosedSecret() {
      return owner.hasEnclosedSecret();
    }

    @Override
    public List<Class<?>> enclosingClasses() {
      return owner.enclosingClasses();
    }
  }

  private static final class Component extends Property {
    private final RecordType<Object> owner;
    private final int index;

    Component(RecordType<Object> owner, int index) {
      super(owner.names[index], owner.isSensitive(index));
      this.owner = owner;
      this.index = index;
    }

    @Override
    public @Nullable Object read(Object value) {
      return owner.component(value, index);
    }

    @Override
    public @Nullable Object peek(Object value) {
      if (!owner.isClass()) {
        return read(value);
      }
      try {
        return owner.isLoaded(value, name()) ? read(value) : UnreadPart.NOT_LOADED;
      } catch (RuntimeException e) {
        return UnreadPart.THREW;
      }
    }
  }

  private static final class RulesAdapter extends DeclaredRules {
    private final RecordType<Object> owner;
    private final Scope scope;

    private RulesAdapter(RecordType<Object> owner, Scope scope) {
      super(owner.model());
      this.owner = owner;
      this.scope = scope;
    }

    static ValueCheck of(RecordType<?> owner, Scope scope) {
      return new RulesAdapter(owner.untyped(), scope);
    }

    @Override
    protected boolean testRules(Object value) {
      return owner.testRules(value, scope);
    }

    @Override
    protected void explainRules(Object value, FaultLog log, boolean thorough) {
      Report report = new Report(log, scope, false);
      owner.explainRules(value, thorough ? report.thorough() : report);
    }
  }

  private record ParseAdapter(RecordType<Object> owner) implements ParseTarget {
    static ParseTarget of(RecordType<?> owner) {
      return new ParseAdapter(owner.untyped());
    }

    @Override
    public TypeModel model() {
      return owner.model();
    }

    @Override
    public TypeInputs inputs(List<ValueDecoder> typeArguments) {
      Fields fields = new Fields(owner, typeArguments.stream().map(Decoder::new).toList());
      owner.fields(fields);
      return fields.inputs;
    }

    @Override
    public @Nullable String discriminator() {
      return owner.discriminator();
    }

    @Override
    public IgnoredKeys ignoredKeys() {
      return owner.keyFilter().inner;
    }

    @Override
    public boolean isRecursive() {
      return owner.isRecursive();
    }

    @Override
    public @Nullable Object construct(@Nullable Object[] values) throws Exception {
      return owner.read(new Input(values));
    }

    @Override
    public @Nullable Object read(DirectParse parse) throws Exception {
      return owner.read(Input.of(parse));
    }

    @Override
    public boolean mayHaveChecks() {
      return !owner.hasNoChecks;
    }

    @Override
    public void explainProperty(String name, @Nullable Object value, ParseReport handle) {
      owner.explainPlace(name, value, Report.WhileParsing.behind(handle));
    }

    @Override
    public void explainChecks(Object value, ParseReport handle) {
      Report report = Report.WhileParsing.behind(handle);
      try {
        owner.explainChecks(value, report);
      } finally {
        report.forgetMessage();
      }
    }
  }
}
