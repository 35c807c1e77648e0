package dev.satisfier;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.ActualValue;
import dev.satisfier.internal.report.Fault;
import dev.satisfier.internal.report.FaultPlace;
import dev.satisfier.internal.report.ReportFormatter;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * A value did not satisfy an expectation. The message has paths and messages but no values, so it
 * is safe to log.
 *
 * <p>Serialization keeps each mismatch's path, code, expected text and English message, and drops
 * the actual values.
 */
public final class UnsatisfiedException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;
  private static final int MAX_LISTED = 100;

  private transient Result result;

  /**
   * Creates the exception for a result that is not ok.
   *
   * @throws IllegalArgumentException if the result is ok
   */
  public UnsatisfiedException(Result result) {
    if (result.ok()) {
      throw new IllegalArgumentException("The result has no mismatch");
    }
    this.result = result;
  }

  /** Returns every mismatch that was found. */
  public Result result() {
    return result;
  }

  @Override
  public String getMessage() {
    List<Mismatch> all = result.mismatches();
    if (all.size() == 1) {
      return all.get(0).toString();
    }
    StringJoiner text =
        new StringJoiner("; ", ReportFormatter.count(all.size(), result.truncated()) + ": ", "");
    all.stream().limit(MAX_LISTED).forEach(mismatch -> text.add(mismatch.toString()));
    return all.size() > MAX_LISTED ? text.add("...").toString() : text.toString();
  }

  /**
   * Writes the mismatches without their values.
   *
   * @serialData whether the result is truncated, the number of mismatches, and for each its
   *     segments, whether it is in a key, its code, its expected text and its message
   */
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeBoolean(result.truncated());
    out.writeInt(result.mismatches().size());
    for (Mismatch mismatch : result.mismatches()) {
      out.writeObject(mismatch.path().segments().toArray());
      out.writeBoolean(mismatch.path().isKey());
      out.writeObject(mismatch.code());
      out.writeObject(mismatch.expected());
      out.writeObject(mismatch.message());
    }
  }

  /** Reads what {@code writeObject} wrote. */
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    boolean truncated = in.readBoolean();
    List<Fault> faults = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      FaultPlace place = FaultPlace.of((Object[]) in.readObject(), in.readBoolean());
      Reason reason = Reason.foreign((String) in.readObject(), (String) in.readObject());
      String message = (String) in.readObject();
      faults.add(
          Fault.of(place, reason, ActualValue.DROPPED).reworded((fault, audience) -> message));
    }
    result = new Result(faults, truncated);
  }
}
