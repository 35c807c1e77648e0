package dev.satisfier.blackbox.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Mismatch;
import dev.satisfier.data.Omittable;
import dev.satisfier.data.Parsed;
import dev.satisfier.data.SpecParser;
import dev.satisfier.internal.parse.TreeSpecParser;
import dev.satisfier.json.Json;
import dev.satisfier.json.JsonException;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds {@code Json.parse} to its definition, {@code parser.parse(Json.read(bytes))}. */
public final class BothPaths {
  private BothPaths() {}

  /** Returns whether the first pass alone reads the document. */
  public static boolean isReadDirectly(SpecParser<?> parser, byte[] document) {
    return ((TreeSpecParser<?>) parser).parseDirectly(document, 0, document.length) != null;
  }

  /**
   * Asserts that both give the same value, faults or exception, and returns whether it was a value.
   */
  public static boolean agree(SpecParser<?> parser, byte[] document) {
    String expected = outcome(() -> parser.parse(Json.read(document)));
    String actual = outcome(() -> Json.parse(document, parser));
    if (!actual.equals(expected)) {
      assertThat(actual).as("%s", new String(document, UTF_8)).isEqualTo(expected);
    }
    return expected.startsWith("ok");
  }

  /**
   * Shows what a call gives. A refusal of the reader looks like the mismatch that stands for it.
   */
  static String outcome(Supplier<Parsed<?>> call) {
    Parsed<?> parsed;
    try {
      parsed = call.get();
    } catch (JsonException e) {
      return "syntax " + e.line() + ":" + e.column();
    } catch (RuntimeException e) {
      return "threw " + e;
    }
    if (parsed.ok()) {
      return "ok " + shown(parsed.value());
    }
    List<Mismatch> all = parsed.result().mismatches();
    if (all.size() == 1
        && all.get(0).code().equals("syntax")
        && all.get(0).path().segments().isEmpty()) {
      return "syntax " + all.get(0).position().map(Object::toString).orElse("0:0");
    }
    return all.stream().map(one -> one.code() + " " + one).toList()
        + " "
        + parsed.result().truncated();
  }

  /** Tells apart what {@code equals} may not: classes, the order of keys, and signs of zero. */
  private static String shown(@Nullable Object value) {
    if (value == null) {
      return "null";
    }
    Stream<?> parts;
    if (value instanceof Record) {
      parts = Stream.of(value.getClass().getRecordComponents()).map(part -> read(part, value));
    } else if (value instanceof Map<?, ?> map) {
      parts = map.entrySet().stream().flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()));
    } else if (value instanceof Collection<?> elements) {
      parts = elements.stream();
    } else if (value instanceof Optional<?> optional) {
      parts = optional.stream();
    } else if (value instanceof Omittable<?> omittable) {
      parts = omittable.isOmitted() ? Stream.empty() : Stream.of((Object) omittable.value());
    } else if (value.getClass().isArray()) {
      parts = IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i));
    } else {
      return value.getClass().getSimpleName() + ":" + value;
    }
    StringBuilder text = new StringBuilder(value.getClass().getSimpleName()).append('(');
    for (Object part : parts.toArray()) {
      text.append(shown(part)).append(", ");
    }
    return text.append(')').toString();
  }

  private static Object read(RecordComponent component, Object record) {
    try {
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
