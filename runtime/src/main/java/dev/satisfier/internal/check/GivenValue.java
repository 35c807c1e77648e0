package dev.satisfier.internal.check;

import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.OmittableContent;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.TypeModel;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Checks the value of an {@code Omittable} or a {@code JsonNullable}, which adds nothing to the
 * path.
 */
public final class GivenValue extends ValueCheck {
  private final ValueCheck inner;
  private final TypeCatalog catalog;

  public GivenValue(ValueCheck inner, TypeCatalog catalog) {
    this.inner = inner;
    this.catalog = catalog;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    OmittableContent content = contentOf(actual);
    return content.isGiven() ? inner.test(content.value()) : inner.allowsMissing();
  }

  @Override
  public void explain(@Nullable Object actual, FaultLog log) {
    OmittableContent content = contentOf(actual);
    if (content.isGiven()) {
      inner.explain(content.value(), log);
    } else {
      inner.explainMissing(log);
    }
  }

  private OmittableContent contentOf(@Nullable Object actual) {
    return Objects.requireNonNullElse(
        actual == null ? null : OmittableContent.of(actual, catalog), OmittableContent.OMITTED);
  }

  /** The slot's type is that of the value. */
  @Override
  public ValueCheck within(BuilderSlot slot) {
    return new GivenValue(inner.within(slot), slot.catalog());
  }

  @Override
  public @Nullable TypeModel subject() {
    return inner.subject();
  }

  @Override
  public String describe() {
    return inner.describe();
  }
}
