package dev.satisfier.json;

import dev.satisfier.internal.report.FaultPlace;
import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.Sequences;
import java.io.StringWriter;
import java.net.URI;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.JsonRecyclerPools;

/** Writes a tree as compact JSON that {@link TreeReader} reads back. */
final class TreeWriter {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .recyclerPool(JsonRecyclerPools.nonRecyclingPool())
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .build();

  private final JsonGenerator json;
  private final List<Object> path = new ArrayList<>();

  private TreeWriter(JsonGenerator json) {
    this.json = json;
  }

  static String write(@Nullable Object tree) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(ObjectWriteContext.empty(), text)) {
      new TreeWriter(json).value(tree);
    }
    return withHalfPairsEscaped(text.toString());
  }

  private void value(@Nullable Object node) {
    if (node == null) {
      json.writeNull();
    } else if (node instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else if (node instanceof Number number) {
      json.writeNumber(digitsOf(number));
    } else if (isText(node)) {
      json.writeString(textOf(node));
    } else if (node instanceof Map<?, ?> map) {
      object(map);
    } else {
      array(node);
    }
  }

  private void object(Map<?, ?> map) {
    requireRoom();
    json.writeStartObject();
    Set<String> keys = new HashSet<>();
    map.forEach(
        (key, value) -> {
          if (key == null || !(isText(key) || key instanceof Number || key instanceof Boolean)) {
            throw refusal("has a key that is " + kindOf(key));
          } else if (Encodings.indexOfHalfPair(textOf(key), 0) >= 0) {
            throw refusal("has a key with half of a surrogate pair");
          } else if (!keys.add(textOf(key))) {
            throw refusal("has two keys with the same text");
          }
          json.writeName(textOf(key));
          inside(textOf(key), value);
        });
    json.writeEndObject();
  }

  private void array(Object node) {
    Collection<?> elements = Sequences.elementsOf(node);
    if (elements == null) {
      throw refusal("is " + kindOf(node));
    }
    requireRoom();
    json.writeStartArray();
    int index = 0;
    for (Object element : elements) {
      inside(index++, element);
    }
    json.writeEndArray();
  }

  private void inside(Object segment, @Nullable Object node) {
    path.add(segment);
    value(node);
    path.remove(path.size() - 1);
  }

  private void requireRoom() {
    if (path.size() == Faults.MAX_DEPTH) {
      throw refusal("is nested more than 1,000 levels deep, or holds itself");
    }
  }

  private String digitsOf(Number number) {
    if (!Numbers.isFinite(number)) {
      throw refusal("is " + number.doubleValue() + ", which JSON has no number for");
    } else if (number instanceof Double || number instanceof Float) {
      return number.toString();
    }
    return Numbers.decimal(number).toString();
  }

  /**
   * Beside text, the values that other libraries put in their trees, and that a parser reads from
   * text.
   */
  private static boolean isText(Object node) {
    return node instanceof CharSequence
        || node instanceof Character
        || node instanceof Enum
        || node instanceof UUID
        || node instanceof URI
        || node instanceof ZoneId
        || node instanceof TemporalAccessor
        || node instanceof TemporalAmount;
  }

  private static String textOf(Object node) {
    return node instanceof Enum<?> constant ? constant.name() : node.toString();
  }

  private static String kindOf(@Nullable Object node) {
    return node == null
        ? "null"
        : "a " + node.getClass().getTypeName() + ", which has no form in a tree";
  }

  private IllegalArgumentException refusal(String problem) {
    String place = path.isEmpty() ? "the tree" : FaultPlace.of(path.toArray(), false).label();
    return new IllegalArgumentException("Cannot write JSON: " + place + " " + problem);
  }

  /** No encoding can hold half of a surrogate pair, but an escape can. */
  private static String withHalfPairsEscaped(String text) {
    StringBuilder escaped = new StringBuilder();
    int from = 0;
    for (int half = Encodings.indexOfHalfPair(text, 0);
        half >= 0;
        half = Encodings.indexOfHalfPair(text, from)) {
      escaped.append(text, from, half).append("\\u").append(Integer.toHexString(text.charAt(half)));
      from = half + 1;
    }
    return from == 0 ? text : escaped.append(text, from, text.length()).toString();
  }
}
