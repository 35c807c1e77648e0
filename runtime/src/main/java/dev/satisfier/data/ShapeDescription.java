package dev.satisfier.data;

import dev.satisfier.internal.check.AllOf;
import dev.satisfier.internal.check.BuilderSlot;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.report.PathText;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.ValueText;
import java.util.List;
import java.util.function.Consumer;

/** The description of a shape. It is cut short, since a shape may be huge, shared or cyclic. */
final class ShapeDescription {
  private static final int LIMIT = 2 * ValueText.LIMIT;

  private final StringBuilder out = new StringBuilder();
  private final TypeCatalog catalog;
  private int nesting;

  ShapeDescription(TypeCatalog catalog) {
    this.catalog = catalog;
  }

  ShapeDescription text(String text) {
    out.append(text);
    return this;
  }

  ShapeDescription name(String name) {
    return text(PathText.ofName(name));
  }

  ShapeDescription check(ValueCheck check) {
    if (isFull()) {
      return text("...");
    }
    if (check instanceof NestedShape node) {
      node.describeTo(this);
      return this;
    }
    List<ValueCheck> parts = AllOf.partsOf(check);
    return parts == null
        ? text(BuilderSlot.bind(check, catalog).describe())
        : items("allOf(", parts, ")", this::check);
  }

  <E> ShapeDescription items(String open, Iterable<E> items, String close, Consumer<E> show) {
    return items(open, items, ", ", close, show);
  }

  <E> ShapeDescription items(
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
