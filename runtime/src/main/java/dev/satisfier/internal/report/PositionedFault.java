package dev.satisfier.internal.report;

import dev.satisfier.internal.message.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fault with the place in a text that its value was read from. Lines and columns count from 1.
 */
public record PositionedFault(Fault fault, long line, long column) implements Fault {
  /** Returns a position such as "4:15", or nothing if the fault has none. */
  public static String labelOf(Fault fault) {
    return fault instanceof PositionedFault at ? at.line + ":" + at.column : "";
  }

  @Override
  public FaultPlace place() {
    return fault.place();
  }

  @Override
  public Reason reason() {
    return fault.reason();
  }

  @Override
  public ActualValue actual() {
    return fault.actual();
  }

  @Override
  public @Nullable UserWording wording() {
    return fault.wording();
  }

  @Override
  public List<Fault> closest() {
    return fault.closest();
  }

  @Override
  public Fault reworded(UserWording next) {
    return new PositionedFault(fault.reworded(next), line, column);
  }
}
