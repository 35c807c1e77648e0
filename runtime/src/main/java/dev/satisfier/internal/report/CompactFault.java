package dev.satisfier.internal.report;

import dev.satisfier.internal.message.GeneratedReasons;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.TypeCatalog;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The commonest fault in one object: a generated rule with its usual message, on a path with no
 * secret and no map's key. Its parts are made when they are asked for.
 *
 * <p>Recording one takes so little code that the JIT compiler still inlines {@code Report.check},
 * which makes a rule that holds nearly free.
 */
record CompactFault(
    FaultPlace parent,
    @Nullable Object name,
    int kind,
    String key,
    @Nullable String first,
    @Nullable String second,
    @Nullable Object value,
    TypeCatalog catalog)
    implements Fault {

  @Override
  public FaultPlace place() {
    return kind == FaultPlace.UNSET ? parent : new FaultPlace(parent, name, kind);
  }

  @Override
  public Reason reason() {
    return GeneratedReasons.of(key, first, second);
  }

  @Override
  public ActualValue actual() {
    return new ActualValue(value, null, catalog);
  }

  @Override
  public @Nullable UserWording wording() {
    return null;
  }

  @Override
  public List<Fault> closest() {
    return List.of();
  }
}
