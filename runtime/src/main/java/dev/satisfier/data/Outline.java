package dev.satisfier.data;

import dev.satisfier.internal.AllOf;
import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Check;
import dev.satisfier.internal.Place;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.ValueText;
import java.util.List;
import java.util.function.Consumer;

/** The description of a shape. It is cut short, since a shape may be huge, shared or cyclic. */
final class Outline {
  private static final int LIMIT = 2 * ValueText.LIMIT;

  private final StringBuilder out = new StringBuilder();
  private final Catalog catalog;
  private int nesting;

  Outline(Catalog catalog) {
    this.catalog = catalog;
  }

  Outline text(String text) {
    out.append(text);
    return this;
  }

  Outline name(String name) {
    return text(Place.isPlain(name) ? name : ValueText.of(name));
  }

  Outline check(Check check) {
    if (isFull()) {
      return text("...");
    }
    if (check instanceof Node node) {
      node.describeTo(this);
      return this;
    }
    List<Check> parts = AllOf.partsOf(check);
    return parts == null
        ? text(Slot.bind(check, catalog).describe())
        : items("allOf(", parts, ")", this::check);
  }

  <E> Outline items(String open, Iterable<E> items, String close, Consumer<E> show) {
    return items(open, items, ", ", close, show);
  }

  <E> Outline items(
      String open, Iterable<E> items, String between, String close, Consumer<E> show) {
    out.append(open);
    nesting++;
    String separator = "";
    for (E item : items) {
      out.append(separator);
      separator = between;
      if (isFull()) {
        out.append("...");
        break;
      }
      show.accept(item);
    }
    nesting--;
    return text(close);
  }

  private boolean isFull() {
    // Each enclosing level still needs room to close.
    return out.length() + 6 * nesting >= LIMIT;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
