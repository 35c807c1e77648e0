package dev.satisfier;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.ActualValue;
import dev.satisfier.internal.report.Fault;
import dev.satisfier.internal.report.FaultPlace;
import dev.satisfier.internal.report.PositionedFault;
import dev.satisfier.internal.report.ReportFormatter;
import java.io.EOFException;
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
 * <p>Serialization keeps each mismatch's path, position, code, expected text and English message,
 * and drops the actual values.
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
      return describe(all.get(0));
    }
    StringJoiner text =
        new StringJoiner("; ", ReportFormatter.count(all.size(), result.truncated()) + ": ", "");
    all.stream().limit(MAX_LISTED).forEach(mismatch -> text.add(describe(mismatch)));
    return all.size() > MAX_LISTED ? text.add("...").toString() : text.toString();
  }

  private static String describe(Mismatch mismatch) {
    return mismatch.position().map(at -> at + " ").orElse("") + mismatch;
  }

  /**
   * Writes the mismatches without their values.
   *
   * @serialData whether the result is truncated, the number of mismatches, and for each its
   *     segments, whether it is in a key, its code, its expected text and its message; then each
   *     one's line and column, or zeros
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
    for (Mismatch mismatch : result.mismatches()) {
      out.writeLong(mismatch.position().map(SourcePosition::line).orElse(0L));
      out.writeLong(mismatch.position().map(SourcePosition::column).orElse(0L));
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
    readPositions(in, faults);
    result = new Result(faults, truncated);
  }

  private static void readPositions(ObjectInputStream in, List<Fault> faults) throws IOException {
    try {
      for (int i = 0; i < faults.size(); i++) {
        long line = in.readLong();
        long column = in.readLong();
        faults.set(i, line == 0 ? faults.get(i) : new PositionedFault(faults.get(i), line, column));
      }
    } catch (EOFException e) {
      // The first release wrote no positions.
    }
  }
}
