package dev.satisfier.spring;

import dev.satisfier.Mismatch;
import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.message.Audience;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.support.StaticMessageSource;

/**
 * Words a mismatch for a request. Under Spring Boot, a key in a constraint's message may name an
 * entry of the application's {@code MessageSource}.
 */
record Wording(MessageSource messages, Locale locale) {
  static final Wording PLAIN_ENGLISH = new Wording(new StaticMessageSource(), Locale.ENGLISH);

  // With no default, a source may be set up to answer with the key itself.
  private static final String MISSING = Wording.class.getName();

  String of(Mismatch mismatch) {
    return CoreAccess.faultOf(mismatch).message(new Audience(locale, this::entry));
  }

  private @Nullable String entry(String key) {
    String entry = messages.getMessage(key, null, MISSING, locale);
    return MISSING.equals(entry) ? null : entry;
  }
}
