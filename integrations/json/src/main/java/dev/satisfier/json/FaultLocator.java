package dev.satisfier.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.report.Fault;
import dev.satisfier.internal.report.PositionedFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the faults' paths in the text that their tree was read from, in one pass over it. */
final class FaultLocator {
  // The text is valid JSON, so nothing here checks it.
  private final byte[] text;
  private int at;
  private long line;

  /** The column of the byte at {@link #at} is that index plus this. */
  private long columnShift;

  /** Once this many ends of paths have been found, the rest of the text is of no interest. */
  private int endsLeft;

  private FaultLocator(byte[] text, int from, Position start, int ends) {
    this.endsLeft = ends;
    this.text = text;
    this.at = from;
    this.line = start.line();
    this.columnShift = start.column() - from;
  }

  /**
   * Returns the result with positions, given UTF-8 whose index {@code from} is at {@code start}.
   */
  static Result locate(Result result, byte[] text, int from, Position start) {
    List<Mismatch> mismatches = result.mismatches();
    PathStep root = new PathStep();
    PathStep[] ends = new PathStep[mismatches.size()];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = CoreAccess.faultOf(mismatches.get(i)).place().follow(root, PathStep::add);
    }
    new FaultLocator(text, from, start, ends.length).visit(root);
    List<Fault> faults = new ArrayList<>(ends.length);
    for (int i = 0; i < ends.length; i++) {
      Fault fault = CoreAccess.faultOf(mismatches.get(i));
      Position key = ends[i].key;
      Position found = key != null && isAboutTheKey(fault) ? key : ends[i].nearestValue();
      faults.add(new PositionedFault(fault, found.line(), found.column()));
    }
    return CoreAccess.resultOf(faults, result.truncated());
  }

  private static boolean isAboutTheKey(Fault fault) {
    return fault.place().isKey() || fault.reason().key().startsWith("unexpected");
  }

  private void visit(PathStep step) {
    byte first = peek();
    step.value = position();
    if (step.isLast() && --endsLeft == 0) {
      return;
    } else if (step.isLast() || (first != '{' && first != '[')) {
      skipValue();
      return;
    }
    at++;
    for (int index = 0; peek() != '}' && text[at] != ']'; index++) {
      PathStep inner = first == '{' ? afterKey(step) : step.to(index);
      if (inner == null) {
        skipValue();
      } else {
        visit(inner);
      }
      if (endsLeft == 0) {
        return;
      }
      if (peek() == ',') {
        at++;
      }
    }
    at++;
  }

  private @Nullable PathStep afterKey(PathStep object) {
    int start = at;
    long column = columnShift + start;
    PathStep step =
        skipText() ? object.to(text, start + 1, at - start - 2) : object.to(textOf(start, at));
    if (step != null) {
      step.key = new Position(line, column, false);
    }
    peek();
    at++;
    return step;
  }

  private Object textOf(int from, int to) {
    return Objects.requireNonNull(Json.read(new String(text, from, to - from, UTF_8)));
  }

  private void skipValue() {
    int depth = 0;
    do {
      byte next = peek();
      if (next == '"') {
        skipText();
      } else if (next == '{' || next == '[') {
        depth++;
        at++;
      } else if (next == '}' || next == ']') {
        depth--;
        at++;
      } else if (next == ',' || next == ':') {
        at++;
      } else {
        skipWord();
      }
    } while (depth > 0);
  }

  private void skipWord() {
    int next = at;
    while (next < text.length && !ValueEnd.follows(text[next])) {
      next++;
    }
    at = next;
  }

  /** Returns whether each byte of the text stood for one character. */
  private boolean skipText() {
    boolean isPlain = true;
    int next = at + 1;
    for (byte b = text[next]; b != '"'; b = text[++next]) {
      if (b == '\\') {
        isPlain = false;
        next++;
      } else if (b < (byte) 0xC0) {
        // It continues a character.
        isPlain = false;
        columnShift--;
      }
    }
    at = next + 1;
    return isPlain;
  }

  private byte peek() {
    for (byte b = text[at]; b <= ' '; b = text[++at]) {
      if (b == '\r' || b == '\n') {
        line += b == '\n' && at > 0 && text[at - 1] == '\r' ? 0 : 1;
        columnShift = -at;
      }
    }
    return text[at];
  }

  private Position position() {
    return new Position(line, columnShift + at, false);
  }
}
