package dev.satisfier.sample;

import dev.satisfier.sample.orders.OrderTour;
import dev.satisfier.sample.quakes.FeedChecker;
import dev.satisfier.sample.quakes.FeedException;
import java.io.PrintStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Checks the feed file that it is given. Given none, it runs the tour and a small example feed. */
public final class Main {
  private Main() {}

  public static void main(@Nullable String[] args) {
    String file = args.length == 0 ? null : args[0];
    int status = run(file == null ? "" : file, System.out, System.err);
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Returns 0 if the feed could be checked, whatever was found in it, and 2 if not. */
  static int run(String file, PrintStream out, PrintStream err) {
    try {
      if (file.isEmpty()) {
        OrderTour.print(out);
        out.println("== An earthquake feed");
      }
      (file.isEmpty() ? FeedChecker.checkExample() : FeedChecker.check(Path.of(file))).print(out);
      return 0;
    } catch (FeedException e) {
      err.println(e.getMessage());
      return 2;
    }
  }
}
