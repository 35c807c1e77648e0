package dev.satisfier.internal.compare;

import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.TypeModel;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Confirms quickly that two small values are equal, without guarding against cycles. It gives up on
 * anything large, deep or unusual, and {@link DeepComparison} then decides.
 */
final class FastEquals {
  private static final int FUEL = 256;
  private static final int UNSURE = -1;

  private FastEquals() {}

  static boolean isSame(@Nullable Object a, @Nullable Object b, TypeCatalog catalog) {
    return same(a, b, catalog, FUEL) != UNSURE;
  }

  /**
   * Returns the fuel that is left if the values are equal, or else UNSURE. Each record and list
   * uses one unit.
   */
  @SuppressWarnings("ReferenceEquality")
  private static int same(@Nullable Object a, @Nullable Object b, TypeCatalog catalog, int fuel) {
    if (a == b) {
      return fuel;
    } else if (a == null || b == null || fuel == 0) {
      return UNSURE;
    } else if (a instanceof String text) {
      return text.equals(b) ? fuel : UNSURE;
    } else if (a instanceof Number) {
      return a.equals(b) ? fuel : UNSURE;
    } else if (a instanceof Record) {
      TypeModel model = a.getClass() == b.getClass() ? catalog.find(a) : null;
      return model == null ? UNSURE : records(a, b, model, catalog, fuel - 1);
    } else if (a instanceof List<?> as && b instanceof List<?> bs) {
      return lists(as, bs, catalog, fuel - 1);
    }
    return UNSURE;
  }

  private static int records(Object a, Object b, TypeModel model, TypeCatalog catalog, int fuel) {
    if (model.isSurelyEqual(a, b)) {
      return fuel;
    }
    int left = fuel;
    for (int i = 0, size = model.size(); i < size && left != UNSURE; i++) {
      left = same(model.property(i).read(a), model.property(i).read(b), catalog, left);
    }
    return left;
  }

  private static int lists(List<?> a, List<?> b, TypeCatalog catalog, int fuel) {
    if (a.size() != b.size()) {
      return UNSURE;
    }
    // Iterators are used because HotSpot caches only one interface test for each class, and
    // testing for RandomAccess after List would evict it every time.
    Iterator<?> as = a.iterator();
    Iterator<?> bs = b.iterator();
    int left = fuel;
    TypeModel model = null;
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
