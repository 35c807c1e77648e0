package dev.satisfier.support;

import dev.satisfier.internal.parse.InputField;
import dev.satisfier.internal.parse.TypeInputs;
import java.util.List;

/**
 * Collects how a record's components are read, in their order, or which records a sealed interface
 * has. After {@link #add}, the methods that return this object are about the field just added.
 */
public final class Fields {
  final TypeInputs inputs = new TypeInputs();
  final List<Decoder> arguments;
  private final RecordType<?> owner;

  Fields(RecordType<?> owner, List<Decoder> arguments) {
    this.owner = owner;
    this.arguments = arguments;
  }

  /** Returns the decoder of one of the type's arguments. */
  public Decoder argument(int index) {
    return arguments.get(index);
  }

  /** Returns the function that the owner's {@code call} knows by this name. */
  public Conversion function(String name) {
    return new Conversion(owner, name);
  }

  /**
   * Adds a component that has no rule of its own, or a record of a sealed interface, under its
   * name.
   */
  public Fields add(String name, Decoder decoder) {
    inputs.fields.add(new InputField(name, decoder.inner));
    return this;
  }

  /** Adds a component whose own rules the owner's {@code explainPlace} checks, under its name. */
  public Fields addChecked(String name, Decoder decoder) {
    return add(name, decoder.checkedBy(owner, name));
  }

  /** Says that the owner's {@code read} tests all the component's rules, when its input asks. */
  public Fields tested() {
    last().isTested = true;
    return this;
  }

  /** Gives the key, which no style changes. */
  public Fields key(String key) {
    last().key = key;
    return this;
  }

  /** Gives further names. */
  public Fields aliases(String... aliases) {
    last().aliases = List.of(aliases);
    return this;
  }

  /** Gives the name that Jackson's annotations know the component by, where that is not its key. */
  public Fields filteredAs(String name) {
    last().filteredAs = name;
    return this;
  }

  /** Keeps input from setting the component, or from naming the member. */
  public Fields ignored() {
    last().isIgnored = true;
    return this;
  }

  /** Refuses a missing key, even where null passes. */
  public Fields needingKey() {
    last().needsKey = true;
    return this;
  }

  /** Says that a creator's parameter is for a component that refuses null. */
  public Fields expected() {
    last().isExpected = true;
    return this;
  }

  /** Gives a tree to read, its text converted, when the key is missing. */
  public Fields orElse(Object tree) {
    last().fallback = tree;
    return this;
  }

  /** Like {@link #orElse(Object)}, for a tree that is not written as the input is. */
  public Fields orElse(Object tree, Decoder decoder) {
    last().fallbackDecoder = decoder.inner;
    return orElse(tree);
  }

  /** Reads the component, a record, from keys of this object with these texts around them. */
  public Fields unwrapped(String prefix, String suffix) {
    last().source = InputField.Source.UNWRAPPED;
    last().prefix = prefix;
    last().suffix = suffix;
    return this;
  }

  /** Reads the component, a map, from the keys that name no other. */
  public Fields takingOtherKeys() {
    last().source = InputField.Source.OTHER_KEYS;
    return this;
  }

  /** Takes the name of the component's member from another key of this object. */
  public Fields taggedBy(String key) {
    last().tagKey = key;
    return this;
  }

  /** Reads this member of a sealed interface when the input names none that is known. */
  public Fields asDefault() {
    inputs.defaultMember = last().name;
    return this;
  }

  /** Keeps the style of the call from changing the keys. */
  public void keepKeys() {
    inputs.keepsKeys = true;
  }

  /** Matches the keys whatever their case. */
  public void ignoreCase() {
    inputs.ignoresCase = true;
  }

  /** Reads the one component from the bare input. */
  public void readBare() {
    inputs.isWrapper = true;
  }

  /** Says that the fields are a creator's parameters, whose result is still to be checked. */
  public void useCreator() {
    inputs.hasCreator = true;
  }

  /**
   * Has a factory make the record from one value.
   *
   * @param evenObjects false if an object is read by the fields instead
   */
  public void delegate(Decoder argument, Conversion factory, boolean evenObjects) {
    inputs.delegate = argument.inner.createdBy(owner.model().type(), factory::convert);
    inputs.delegatesOnlyBareValues = !evenObjects;
  }

  /** Says where input names the member. A record gives the names that it goes by. */
  public void tag(TypeTag tag, String... names) {
    inputs.tag = tag.inner;
    inputs.names = List.of(names);
  }

  private InputField last() {
    return inputs.fields.get(inputs.fields.size() - 1);
  }
}
