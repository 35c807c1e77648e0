package dev.satisfier.support;

import java.util.ArrayList;
import java.util.List;

/**
 * Collects how a record's components are read, in their order, or which records a sealed interface
 * has.
 */
public final class Fields {
  private final RecordType<?> owner;
  private final List<Decoder> arguments;
  private final List<Field> fields = new ArrayList<>();

  Fields(RecordType<?> owner, List<Decoder> arguments) {
    this.owner = owner;
    this.arguments = arguments;
  }

  /** Returns the decoder of one of the type's arguments. */
  public Decoder argument(int index) {
    return arguments.get(index);
  }

  /**
   * Adds a component that has no rule of its own, or a record of a sealed interface, under its
   * name.
   */
  public Fields add(String name, Decoder decoder) {
    fields.add(decoder.at(name));
    return this;
  }

  /** Adds a component whose own rules the owner's {@code explainPlace} checks, under its name. */
  public Fields addChecked(String name, Decoder decoder) {
    return add(name, decoder.checkedBy(owner, name));
  }

  /** Has the last component read from another key than its name. */
  public Fields key(String key) {
    return changeLast(new Field(last().inner.readFrom(key)));
  }

  /**
   * Gives the last component the name that Jackson's annotations know it by, where that is not its
   * key.
   */
  public Fields filteredAs(String name) {
    return changeLast(last().filteredAs(name));
  }

  /** Keeps input from setting the last component. */
  public Fields ignored() {
    return changeLast(last().ignored());
  }

  /** Gives the last component a tree to read, its text converted, when its key is missing. */
  public Fields orElse(Object tree) {
    return changeLast(last().orElse(tree));
  }

  List<Field> toList() {
    return List.copyOf(fields);
  }

  private Field last() {
    return fields.get(fields.size() - 1);
  }

  private Fields changeLast(Field changed) {
    fields.set(fields.size() - 1, changed);
    return this;
  }
}
