package dev.satisfier.internal.jakarta;

import dev.satisfier.internal.message.Audience;
import dev.satisfier.internal.message.MessageTemplates;
import dev.satisfier.internal.report.Fault;
import dev.satisfier.internal.report.UserWording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The message of a Jakarta constraint: a text with bundle keys and attributes in braces. The text
 * and bundle entries are scanned; an attribute's value never is.
 */
public final class JakartaWording implements UserWording {
  private static final String PREFIX = "jakarta.validation.constraints.";
  private static final String HIBERNATE = "org.hibernate.validator.constraints.";
  private static final String SUFFIX = ".message";

  private final String template;
  private final String[] attributes;

  /** Takes the constraint's attributes as names and values in turn. */
  public JakartaWording(String template, String[] attributes) {
    this.template = template;
    this.attributes = attributes;
  }

  @Override
  public String word(Fault fault, Audience audience) {
    return expand(template, fault, audience, new ArrayList<>());
  }

  @Override
  public SortedMap<String, String> attributes() {
    SortedMap<String, String> byName = new TreeMap<>();
    for (int i = 0; i < attributes.length; i += 2) {
      byName.put(attributes[i], attributes[i + 1]);
    }
    return byName;
  }

  private String expand(String text, Fault fault, Audience audience, List<String> open) {
    StringBuilder out = new StringBuilder();
    int i = 0;
    while (i < text.length()) {
      char c = text.charAt(i);
      int close = c == '{' ? text.indexOf('}', i) : -1;
      String meant =
          close < 0 ? null : resolve(text.substring(i + 1, close), fault, audience, open);
      if (meant != null) {
        out.append(meant);
        i = close + 1;
      } else if (c == '\\' && i + 1 < text.length() && "{}$\\".indexOf(text.charAt(i + 1)) >= 0) {
        out.append(text.charAt(i + 1));
        i += 2;
      } else {
        out.append(c);
        i++;
      }
    }
    return out.toString();
  }

  /** {@code open} has the keys being expanded, so that an entry which names itself ends. */
  private @Nullable String resolve(String name, Fault fault, Audience audience, List<String> open) {
    String entry = open.contains(name) ? null : audience.entry(name);
    if (entry != null) {
      open.add(name);
      String expanded = expand(entry, fault, audience, open);
      open.remove(name);
      return expanded;
    }
    if (name.startsWith(HIBERNATE)
        && name.toLowerCase(Locale.ROOT)
            .endsWith(("." + fault.reason().code() + SUFFIX).toLowerCase(Locale.ROOT))
        && !fault.reason().key().isEmpty()) {
      return fault.message(audience);
    }
    if (name.startsWith(PREFIX)
        && name.endsWith(SUFFIX)
        && name.length() > PREFIX.length() + SUFFIX.length()) {
      String code =
          Character.toLowerCase(name.charAt(PREFIX.length()))
              + name.substring(PREFIX.length() + 1, name.length() - SUFFIX.length());
      return code.equals(fault.reason().code())
          ? fault.message(audience)
          : borrowed(code, audience.locale());
    }
    return attribute(name);
  }

  /** Returns the usual message of another constraint, filled from this one's attributes. */
  private @Nullable String borrowed(String code, Locale locale) {
    List<String> names =
        switch (code) {
          case "size" -> List.of("min", "max");
          case "digits" -> List.of("integer", "fraction");
          case "pattern" -> List.of("regexp");
          default -> List.of("value");
        };
    List<String> arguments = new ArrayList<>();
    for (String name : names) {
      String value = attribute(name);
      arguments.add(value != null ? value : "{" + name + "}");
    }
    return MessageTemplates.exists(code, locale)
        ? MessageTemplates.builtIn(code, arguments.toArray(), locale)
        : null;
  }

  private @Nullable String attribute(String name) {
    for (int i = 0; i < attributes.length; i += 2) {
      if (attributes[i].equals(name)) {
        return attributes[i + 1];
      }
    }
    return null;
  }
}
