package dev.satisfier.benchmarks;

import dev.satisfier.benchmarks.peers.Records;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Allocates a record and all its parts anew, and nothing else, to measure the size of the record
 * itself.
 */
final class Copies {
  private Copies() {}

  static Records.Order of(Records.Order order) {
    Records.Address to = order.shipTo();
    return new Records.Order(
        of(order.id()),
        of(order.email()),
        order.priority(),
        new Records.Address(of(to.street()), of(to.zip()), of(to.country())),
        of(order.lines(), line -> new Records.Line(of(line.sku()), line.quantity(), line.cents())));
  }

  static Records.Feed of(Records.Feed feed) {
    return new Records.Feed(
        of(
            feed.features(),
            event ->
                new Records.Feature(
                    of(event.id()),
                    of(event.properties()),
                    new Records.Point(event.geometry().coordinates().clone()))));
  }

  private static Records.Details of(Records.Details it) {
    return new Records.Details(
        it.mag(),
        of(it.place()),
        it.time(),
        of(it.url()),
        it.felt(),
        of(it.status()),
        of(it.rms()),
        of(it.gap()),
        of(it.type()));
  }

  private static <T> List<T> of(List<T> list, UnaryOperator<T> copy) {
    List<T> copies = new ArrayList<>(list.size());
    for (int i = 0; i < list.size(); i++) {
      copies.add(copy.apply(list.get(i)));
    }
    return Collections.unmodifiableList(copies);
  }

  /** The constructor of {@code String} would share the bytes. */
  private static String of(String text) {
    return text.replace(text.charAt(0), '#');
  }

  private static @Nullable Double of(@Nullable Double number) {
    return number == null ? null : Double.valueOf(number + 1);
  }
}
