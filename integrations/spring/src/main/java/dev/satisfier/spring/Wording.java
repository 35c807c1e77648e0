package dev.satisfier.spring;

import dev.satisfier.Mismatch;
import java.lang.annotation.Annotation;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.core.annotation.AnnotationUtils;

/**
 * Words a mismatch for a request. Under Spring Boot, a constraint's {@code message = "{key}"} may
 * name an entry of the application's {@code MessageSource}.
 */
record Wording(MessageSource messages, Locale locale) {
  static final Wording PLAIN_ENGLISH = new Wording(new StaticMessageSource(), Locale.ENGLISH);

  private static final Pattern BRACED = Pattern.compile("\\{([^{}]+)}");

  String of(Mismatch mismatch, @Nullable Annotation constraint) {
    String message = mismatch.message(locale);
    Matcher key = BRACED.matcher(message);
    String entry = key.matches() ? messages.getMessage(key.group(1), null, null, locale) : null;
    if (entry == null) {
      return message;
    }
    Map<String, @Nullable Object> attributes =
        constraint == null ? Map.of() : AnnotationUtils.getAnnotationAttributes(constraint);
    return BRACED
        .matcher(entry)
        .replaceAll(
            name ->
                Matcher.quoteReplacement(
                    Objects.toString(attributes.get(name.group(1)), name.group())));
  }
}
