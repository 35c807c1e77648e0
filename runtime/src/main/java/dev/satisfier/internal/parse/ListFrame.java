package dev.satisfier.internal.parse;

import dev.satisfier.internal.report.FaultLog;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the elements of a list, for a collection or an array to be made of. */
abstract class ListFrame extends ParseFrame {
  private final Iterator<?> nodes;
  private final ValueDecoder element;
  private final List<@Nullable Object> values;
  private boolean complete = true;

  ListFrame(Collection<?> nodes, ValueDecoder element, TreeParser parser) {
    this.nodes = nodes.iterator();
    this.element = element;
    this.values = new ArrayList<>(nodes.size());
    parser.log().open();
  }

  /** Returns the container. Unless {@code complete}, some values are {@link ValueReader#FAILED}. */
  abstract Object build(List<@Nullable Object> values, boolean complete, FaultLog log);

  @Override
  final Object resume(TreeParser parser) {
    FaultLog log = parser.log();
    while (nodes.hasNext() && !log.isFull()) {
      log.next();
      Object node = nodes.next();
      ParseFrame part =
          node == null && element.reader().skipsNull() ? null : take(element.decode(node, parser));
      if (part != null) {
        return part;
      }
    }
    log.close();
    return log.isFull() ? ValueReader.FAILED : build(values, complete, log);
  }

  @Override
  final void accept(@Nullable Object value) {
    values.add(value);
    complete &= !ValueReader.FAILED.equals(value);
  }
}
