package dev.satisfier.internal.report;

import dev.satisfier.internal.message.Audience;
import dev.satisfier.internal.message.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fault of any kind, with all its parts made. */
record GeneralFault(
    FaultPlace place,
    Reason reason,
    ActualValue actual,
    @Nullable UserWording wording,
    List<Fault> closest)
    implements Fault {

  /** A message that replaces that of an earlier fault, and may build on it. */
  record Rewording(Fault before, UserWording next) implements UserWording {
    @Override
    public String word(Fault unused, Audience audience) {
      return next.word(before, audience);
    }
  }
}
