package dev.satisfier.support;

import dev.satisfier.internal.Trail;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the elements of a list, for a collection or an array to be made of. */
abstract class ListReading extends Reading {
  private final Iterator<?> nodes;
  private final Decoder element;
  private final List<@Nullable Object> values;
  private boolean complete = true;

  ListReading(Collection<?> nodes, Decoder element, Parser parser) {
    this.nodes = nodes.iterator();
    this.element = element;
    this.values = new ArrayList<>(nodes.size());
    parser.trail().open();
  }

  /** Returns the container. Unless {@code complete}, some values are {@link Reader#FAILED}. */
  abstract Object build(List<@Nullable Object> values, boolean complete, Trail trail);

  @Override
  final Object resume(Parser parser) {
    Trail trail = parser.trail();
    while (nodes.hasNext() && !trail.isFull()) {
      trail.next();
      Reading part = take(element.decode(nodes.next(), parser));
      if (part != null) {
        return part;
      }
    }
    trail.close();
    return trail.isFull() ? Reader.FAILED : build(values, complete, trail);
  }

  @Override
  final void accept(@Nullable Object value) {
    values.add(value);
    complete &= !Reader.FAILED.equals(value);
  }
}
