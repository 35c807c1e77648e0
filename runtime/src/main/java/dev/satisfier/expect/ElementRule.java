package dev.satisfier.expect;

import dev.satisfier.internal.check.BuilderSlot;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.Sequences;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.TypeModel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule about the elements of a collection, an array or any other iterable. */
abstract class ElementRule extends ValueCheck {
  /** What the elements must be. */
  final Reason reason;

  /** What single elements are held against. */
  final List<ValueCheck> checks;

  ElementRule(Reason reason, List<ValueCheck> checks) {
    this.reason = reason;
    this.checks = checks;
  }

  ElementRule(String code, List<ValueCheck> checks) {
    this(Reason.of(code, FactoryArguments.described(checks)), checks);
  }

  abstract boolean holds(Collection<?> elements);

  /** Reports on {@code actual}, whose elements these are. */
  abstract void report(Object actual, Collection<?> elements, FaultLog log);

  /** Returns this rule for use in a builder, given the slot of the elements. */
  abstract ValueCheck forElements(BuilderSlot elements);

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
  public final void explain(@Nullable Object actual, FaultLog log) {
    TypeCatalog outer = log.learn(subject());
    Collection<?> elements = elementsOf(actual);
    if (actual == null || elements == null) {
      log.fail(actual == null ? Reason.REQUIRED : Reason.type("array"), actual);
    } else {
      report(actual, elements, log);
    }
    log.setCatalog(outer);
  }

  @Override
  public final ValueCheck within(BuilderSlot slot) {
    return forElements(slot.elements());
  }

  @Override
  public final @Nullable TypeModel subject() {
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
