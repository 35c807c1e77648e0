package dev.satisfier.expect;

import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Check;
import dev.satisfier.internal.Model;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Sequences;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.Trail;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule about the elements of a collection, an array or any other iterable. */
abstract class ElementRule extends Check {
  /** What the elements must be. */
  final Reason reason;

  /** What single elements are held against. */
  final List<Check> checks;

  ElementRule(Reason reason, List<Check> checks) {
    this.reason = reason;
    this.checks = checks;
  }

  ElementRule(String code, List<Check> checks) {
    this(Reason.of(code, Arguments.described(checks)), checks);
  }

  abstract boolean holds(Collection<?> elements);

  /** Reports on {@code actual}, whose elements these are. */
  abstract void report(Object actual, Collection<?> elements, Trail trail);

  /** Returns this rule with what it holds the elements against put into their slot. */
  abstract Check forElements(Slot elements);

  static @Nullable Collection<?> elementsOf(@Nullable Object value) {
    Collection<?> elements = Sequences.elementsOf(value);
    if (elements == null && value instanceof Iterable<?> iterable) {
      List<@Nullable Object> copy = new ArrayList<>();
      iterable.forEach(copy::add);
      return copy;
    }
    return elements;
  }

  @Override
  public final boolean test(@Nullable Object actual) {
    Collection<?> elements = elementsOf(actual);
    return elements != null && holds(elements);
  }

  @Override
  public final void explain(@Nullable Object actual, Trail trail) {
    Catalog outer = trail.learn(subject());
    Collection<?> elements = elementsOf(actual);
    if (actual == null || elements == null) {
      trail.fail(actual == null ? Reason.REQUIRED : Reason.type("array"), actual);
    } else {
      report(actual, elements, trail);
    }
    trail.setCatalog(outer);
  }

  @Override
  public final Check within(Slot slot) {
    return forElements(slot.elements());
  }

  @Override
  public final @Nullable Model subject() {
    return subjectOf(checks);
  }

  @Override
  public final String describe() {
    return reason.expected();
  }

  /** Returns a message that is more exact than the rule's own, with the rule's terse text. */
  final Reason because(String variant, Object... arguments) {
    return Reason.of(reason.code() + "." + variant, arguments).expecting(this);
  }
}
