package dev.satisfier.internal.parse;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.TextConversions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an enum's constant. */
final class EnumReader extends ValueReader {
  private final EnumSpelling spelling;
  private final Map<Object, Enum<?>> byKey = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  EnumReader(EnumSpelling spelling) {
    this.spelling = spelling;
    for (int i = 0; i < spelling.constants().size(); i++) {
      Object key = normal(spelling.keys().get(i));
      byKey.putIfAbsent(key, spelling.constants().get(i));
      if (key instanceof String name) {
        names.add(name);
      }
    }
    spelling.aliases().forEach(byKey::putIfAbsent);
    for (int i = 0; spelling.takesOrdinals() && i < spelling.constants().size(); i++) {
      byKey.putIfAbsent(normal(i), spelling.constants().get(i));
    }
  }

  /**
   * Returns a reader that has a user's factory pick the constant, and words a refusal as this one.
   */
  ValueReader createdBy(ValueDecoder argument, UserConversion factory) {
    return new ConvertedReader(
        Enum.class,
        argument,
        value ->
            spelling.aliases().containsKey(value)
                ? spelling.aliases().get(value)
                : factory.apply(value),
        (thrown, input, parser) -> refuse(input, parser));
  }

  @Override
  Object read(Object input, TreeParser parser) {
    Object key = normal(input);
    if (input instanceof Enum<?> given && spelling.constants().contains(given)) {
      return given;
    }
    if (!(key instanceof String) && !isOfAKeysType(input)) {
      return names.size() == spelling.keys().size()
          ? parser.refuse(Reason.type("string"), input)
          : refuse(input, parser);
    }
    Enum<?> constant = byKey.get(key);
    if (constant == null && key instanceof String text) {
      constant = loosely(text, parser);
    }
    if (constant != null) {
      return constant;
    }
    return spelling.takesUnknown()
        ? Objects.requireNonNullElse(spelling.unknown(), NULL)
        : refuse(input, parser);
  }

  Map<String, Enum<?>> constantsByName() {
    Map<String, Enum<?>> byName = new HashMap<>();
    byKey.forEach(
        (key, constant) -> {
          if (key instanceof String name) {
            byName.put(name, constant);
          }
        });
    return byName;
  }

  private boolean isOfAKeysType(Object input) {
    return (input instanceof Number || input instanceof Boolean)
        && (spelling.takesOrdinals() || names.size() < spelling.keys().size());
  }

  private @Nullable Enum<?> loosely(String text, TreeParser parser) {
    if (spelling.ignoresCase()) {
      for (String name :
          Stream.concat(names.stream(), spelling.aliases().keySet().stream()).toList()) {
        if (name.equalsIgnoreCase(text)) {
          return byKey.get(name);
        }
      }
    }
    if (!parser.convertsText()) {
      return null;
    }
    Number number = TextConversions.number(text);
    return byKey.get(number != null ? normal(number) : TextConversions.bool(text));
  }

  private Object refuse(Object input, TreeParser parser) {
    return parser.refuse(
        RefusalReasons.notOneOf(input, spelling.keys(), names, parser.log()), input);
  }

  private static Object normal(Object key) {
    if (key instanceof Number number) {
      return Numbers.canonical(number);
    }
    return key instanceof CharSequence || key instanceof Character ? key.toString() : key;
  }
}
