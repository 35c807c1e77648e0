package app;

import static dev.satisfier.expect.Expectations.inRange;
import static dev.satisfier.expect.Expectations.notBlank;

import dev.satisfier.Mismatch;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** Prints three messages in four locales, under each of three context class loaders. */
public final class Main {
  public static void main(String[] arguments) {
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    Mismatch range = inRange(1, 5).exec(0).mismatches().get(0);
    Mismatch blank = notBlank().exec("").mismatches().get(0);
    Mismatch own = notBlank().withMessage("{sku.unknown}").exec("").mismatches().get(0);
    ClassLoader[] loaders = {
      ClassLoader.getPlatformClassLoader(), null, Main.class.getClassLoader()
    };
    for (ClassLoader loader : loaders) {
      Thread.currentThread().setContextClassLoader(loader);
      out.println(range.message() + " | " + blank.message() + " | " + own.message());
      for (String tag : List.of("fi", "sv-SE", "de-CH")) {
        Locale locale = Locale.forLanguageTag(tag);
        out.println(
            range.message(locale) + " | " + blank.message(locale) + " | " + own.message(locale));
      }
    }
  }
}
