package dev.satisfier.expect;

import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Check;
import dev.satisfier.internal.Leaf;
import dev.satisfier.internal.Not;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.compare.Equal;
import dev.satisfier.internal.compare.Members;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A rule about a value of any type. */
final class Values extends Leaf {
  static final Check IS_NULL = new Values(Reason.of("isNull"), Objects::isNull);
  static final Check NOT_NULL = new Values(Reason.REQUIRED, Objects::nonNull);

  private final Reason reason;
  private final Predicate<@Nullable Object> rule;

  private Values(Reason reason, Predicate<@Nullable Object> rule) {
    this.reason = reason;
    this.rule = rule;
  }

  static Check notEqualTo(@Nullable Object value) {
    return new Not(new Equal(value, Catalog.EMPTY), Reason.of("notEqualTo", Reason.shown(value)));
  }

  static Check oneOf(List<?> values) {
    Members members = new Members(values);
    return new Values(
        Reason.of("oneOf", Arguments.shown(values)), actual -> members.indexOf(actual) >= 0);
  }

  static Check noneOf(List<?> values) {
    return new Not(oneOf(values), Reason.of("noneOf", Arguments.shown(values)));
  }

  @SuppressWarnings("ReferenceEquality")
  static Check sameAs(@Nullable Object value) {
    return new Values(Reason.of("sameAs", Reason.shown(value)), actual -> actual == value);
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return rule.test(actual);
  }

  @Override
  public Reason reason() {
    return reason;
  }
}
