package dev.satisfier.internal.compare;

import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Model;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Confirms the common case, two small equal values, with no bookkeeping. It gives up on anything
 * large, deep or unusual, and {@link Comparison} then decides.
 */
final class Glance {
  private static final int FUEL = 256;
  private static final int UNSURE = -1;

  private Glance() {}

  static boolean isSame(@Nullable Object a, @Nullable Object b, Catalog catalog) {
    return same(a, b, catalog, FUEL) != UNSURE;
  }

  /** Returns the fuel that is left. Every record and list uses one. */
  @SuppressWarnings("ReferenceEquality")
  private static int same(@Nullable Object a, @Nullable Object b, Catalog catalog, int fuel) {
    if (a == b) {
      return fuel;
    } else if (a == null || b == null || fuel == 0) {
      return UNSURE;
    } else if (a instanceof String text) {
      return text.equals(b) ? fuel : UNSURE;
    } else if (a instanceof Number) {
      return a.equals(b) ? fuel : UNSURE;
    } else if (a instanceof Record) {
      Model model = a.getClass() == b.getClass() ? catalog.find(a) : null;
      return model == null ? UNSURE : records(a, b, model, catalog, fuel - 1);
    } else if (a instanceof List<?> as && b instanceof List<?> bs) {
      return lists(as, bs, catalog, fuel - 1);
    }
    return UNSURE;
  }

  private static int records(Object a, Object b, Model model, Catalog catalog, int fuel) {
    if (model.isSurelyEqual(a, b)) {
      return fuel;
    }
    int left = fuel;
    for (int i = 0, size = model.size(); i < size && left != UNSURE; i++) {
      left = same(model.component(a, i), model.component(b, i), catalog, left);
    }
    return left;
  }

  private static int lists(List<?> a, List<?> b, Catalog catalog, int fuel) {
    if (a.size() != b.size()) {
      return UNSURE;
    }
    // Asking for RandomAccess as well would upset the JVM's cache of one interface a class.
    Iterator<?> as = a.iterator();
    Iterator<?> bs = b.iterator();
    int left = fuel;
    Model model = null;
    while (left != UNSURE && as.hasNext() && bs.hasNext()) {
      Object x = as.next();
      Object y = bs.next();
      // The elements are mostly of one class, which is looked up once.
      model = model == null && x instanceof Record ? catalog.find(x) : model;
      if (model == null || !model.isSurelyEqual(x, y)) {
        left = same(x, y, catalog, left);
      }
    }
    return left;
  }
}
